#include "engine/gisela/definitions/Clause.h"

#include "engine/terms/Errors.h"

#include <algorithm>

namespace medview::gisela {

bool Clause::fitsAsItIs(terms::Heap &heap, const Term *arguments, Term *slotValues) const
{
    const std::span<const Term> patterns = head.arguments();
    if (!terms::fitPatterns<terms::Binding::Match>(heap, patterns.data(), arguments, patterns.size(),
                                                   slotValues))
        return false;
    return std::ranges::none_of(guards, [&](const Equation &guard) {
        // Built before the trial, since the body may use variables that first occur here.
        const Term left = terms::instantiate(heap, guard.left, slotValues);
        const Term right = terms::instantiate(heap, guard.right, slotValues);
        const terms::Heap::Trial trial(heap);
        try {
            return heap.unify(left, right);
        } catch (const terms::EvaluationError &error) {
            if (error.kind() != terms::EvaluationError::Kind::CyclicTerm)
                throw;
            return false; // No finite term solves X = f(X).
        }
    });
}

void Predicate::add(Clause &clause)
{
    m_clauses.push_back(&clause);
    m_mostSlots = std::max<std::size_t>(m_mostSlots, clause.slotCount);
    const std::span<const Term> arguments = clause.head.arguments();
    clause.arity = static_cast<std::uint32_t>(arguments.size());
    clause.hasLaterKeys =
        arguments.size() > 1 && !std::ranges::all_of(arguments.subspan(1), &Term::isVariable);

    std::vector<Term> later;
    for (Term goal = clause.body;;) {
        if (goal.is(terms::symbols::comma)) {
            later.push_back(goal.argument(1));
            goal = goal.argument(0);
            continue;
        }
        if (!goal.is(terms::symbols::truth)) {
            // Variables and literals have no functor to call, so they share one callee.
            const std::uint32_t callee = m_calleeKeys.insert(goal.functor() != nullptr ? goal.key() : 1);
            if (callee == m_callees.size())
                m_callees.push_back(goal);
            clause.calls.push_back(
                {goal, callee, goal.isCompound() && goal.functor() == clause.head.functor()});
        }
        if (later.empty())
            return;
        goal = later.back();
        later.pop_back();
    }
}

void Predicate::buildIndex()
{
    if (sampleHead().arity() == 0 || m_clauses.size() < 2)
        return;

    const auto firstKey = [](const Clause *clause) { return clause->head.argument(0).key(); };
    KeyMap<Bucket> buckets;
    std::vector<std::uint64_t> keys;
    for (const Clause *clause : m_clauses) {
        if (firstKey(clause) == 0)
            m_open.push_back(clause);
        else if (buckets[firstKey(clause)].size++ == 0)
            keys.push_back(firstKey(clause));
    }
    // Past this, copying the open clauses into every bucket costs too much.
    constexpr std::size_t mostCopiesPerClause = 32;
    if (m_open.size() * keys.size() > mostCopiesPerClause * m_clauses.size())
        return;

    for (const std::uint64_t key : keys) {
        const std::size_t size = buckets[key].size + m_open.size();
        buckets[key] = {nullptr, static_cast<std::uint32_t>(m_bucketed.size()), 0};
        m_bucketed.resize(m_bucketed.size() + size);
    }
    for (const Clause *clause : m_clauses) {
        const std::uint64_t own = firstKey(clause);
        for (const std::uint64_t key : own == 0 ? std::span<const std::uint64_t>(keys) : std::span(&own, 1)) {
            Bucket &bucket = buckets[key];
            m_bucketed[bucket.start + bucket.size++] = bucket.only = clause;
        }
    }
    m_byFirstKey = std::move(buckets);
}

} // namespace medview::gisela
