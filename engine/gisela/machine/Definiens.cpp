#include "engine/gisela/machine/Definiens.h"

#include "engine/terms/Errors.h"

namespace medview::gisela {

using terms::Heap;

bool Definiens::unifyHead(const Clause &clause, Term atom)
{
    return clause.fits(m_heap, atom.arguments().data(), slotValues(clause.slotCount));
}

Definiens::Survey Definiens::survey(const Operand &operand, Term atom)
{
    Survey result;
    std::uint64_t partStart = 1;
    for (const DefinitionPtr &part : operand.parts) {
        const Predicate *predicate = part->inDomain(atom) ? part->predicate(atom) : nullptr;
        for (const Clause *clause :
             predicate != nullptr ? predicate->candidates(atom.arguments().data()) : Candidates()) {
            if (clause->binding == terms::Binding::Match)
                break;
            m_heap.noteWork(++m_turns);
            const Heap::Trial trial(m_heap);
            if (clause->fitsAsItIs(m_heap, atom.arguments().data(), slotValues(clause->slotCount)))
                result.entailed.push_back(partStart + clause->position);
            else if (unifyHead(*clause, atom))
                result.binding.push_back({partStart + clause->position, clause});
        }
        partStart += std::uint64_t{1} << 32U;
    }
    return result;
}

/// A set is maximal when no further head can bind anything. Each such set is reached once: by
/// taking heads in order, and giving up as soon as one that was passed over comes in anyway.
void Definiens::extend(const Operand &operand, Term atom, const Survey &current, std::uint64_t after)
{
    constexpr std::size_t mostHeadsTaken = 1000;
    constexpr std::size_t mostSubstitutions = 1'000'000;
    // Partial ones count too, since dead ends can outnumber the sets found many times over.
    if (m_taken.size() > mostHeadsTaken || m_tried++ > mostSubstitutions)
        throw terms::EvaluationError(
            terms::EvaluationError::Kind::MemoryLimit,
            "too many overlapping heads for l: on " + std::string(atom.text())
                + ": the limits are 1,000 in one substitution and 1,000,000 substitutions tried");
    if (current.binding.empty())
        m_found.push_back(m_taken);

    for (const Head &head : current.binding) {
        if (head.position <= after)
            continue;
        const Heap::Trial trial(m_heap);
        unifyHead(*head.clause, atom);
        const Survey next = survey(operand, atom);
        const auto entailedBefore = [&head](const Survey &state) {
            return std::ranges::lower_bound(state.entailed, head.position) - state.entailed.begin();
        };
        if (entailedBefore(next) > entailedBefore(current))
            continue;
        m_taken.push_back(head.clause);
        extend(operand, atom, next, head.position);
        m_taken.pop_back();
    }
}

std::vector<Definiens::Substitution> Definiens::sufficientSubstitutions(const Operand &operand, Term atom)
{
    m_taken.clear();
    m_found.clear();
    m_tried = 0;
    extend(operand, atom, survey(operand, atom), 0);
    return std::move(m_found);
}

bool Definiens::collect(const Operand &operand, Term atom, std::vector<Term> &conditions)
{
    conditions.clear();
    bool defaultsToFalse = false;
    bool suitsAPart = false;
    const Term *const arguments = atom.arguments().data();
    for (const DefinitionPtr &part : operand.parts) {
        if (!part->inDomain(atom))
            continue;
        defaultsToFalse |= part->defaultsToFalse();
        const Predicate *predicate = part->predicate(atom);
        if (predicate == nullptr) {
            suitsAPart |= part->compute(atom, m_heap, conditions);
            continue;
        }
        suitsAPart = true;
        Term *const frame = slotValues(predicate->mostSlots());
        for (const Clause *clause : predicate->candidates(arguments)) {
            if (clause->fitsAsItIs(m_heap, arguments, frame))
                conditions.push_back(terms::instantiate(m_heap, clause->body, frame));
        }
    }
    if (conditions.empty() && defaultsToFalse)
        conditions.push_back(Term::fromSymbol(&terms::symbols::falsity));
    return suitsAPart;
}

bool Definiens::anyOf(const Operand &operand, Term condition, const std::function<bool(Term)> &test)
{
    if (isConstructed(condition))
        return test(condition.argument(0)) || test(condition.argument(1));
    if (!operand.inDomain(condition))
        return false;

    std::vector<Term> conditions;
    for (const Substitution &substitution : sufficientSubstitutions(operand, condition)) {
        const Heap::Trial trial(m_heap);
        for (const Clause *clause : substitution)
            unifyHead(*clause, condition);
        collect(operand, condition, conditions);
        if (std::ranges::any_of(conditions, [&test](Term element) { return test(element.resolved()); }))
            return true;
    }
    return false;
}

} // namespace medview::gisela
