#include "engine/gisela/definitions/Clause.h"

#include "engine/terms/Errors.h"

#include <algorithm>

namespace medview::gisela {

bool Clause::fitsAsItIs(terms::Heap &heap, const Term *arguments, Term *slots) const
{
    const std::span<const Term> patterns = head.arguments();
    if (!terms::fitPatterns<terms::Binding::Match>(heap, patterns.data(), arguments, patterns.size(), slots))
        return false;
    return std::ranges::none_of(guards, [&](const Equation &guard) {
        // Built before the trial, since the body may use variables that first occur here.
        const Term left = terms::instantiate(heap, guard.left, slots);
        const Term right = terms::instantiate(heap, guard.right, slots);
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
            clause.calls.push_back({goal, callee});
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

    std::size_t open = 0;
    std::vector<std::uint32_t> sizes{0};
    for (const Clause *clause : m_clauses) {
        if (const std::uint64_t key = clause->head.argument(0).key(); key == 0) {
            ++open;
        } else {
            const std::uint32_t bucket = m_firstKeys.insert(key) + 1;
            sizes.resize(m_firstKeys.size() + 1);
            ++sizes[bucket];
        }
    }
    // A clause with an open first argument stands in every bucket; past this, that costs too much.
    constexpr std::size_t mostCopiesPerClause = 32;
    if (m_firstKeys.size() == 0 || open * sizes.size() > mostCopiesPerClause * m_clauses.size())
        return;

    m_bucketStarts.push_back(0);
    for (const std::uint32_t size : sizes)
        m_bucketStarts.push_back(m_bucketStarts.back() + size + static_cast<std::uint32_t>(open));
    m_buckets.resize(m_bucketStarts.back());
    std::vector<std::uint32_t> next(m_bucketStarts.begin(), m_bucketStarts.end() - 1);
    for (const Clause *clause : m_clauses) {
        if (const std::uint64_t key = clause->head.argument(0).key(); key != 0) {
            m_buckets[next[m_firstKeys.find(key) + 1]++] = clause;
        } else {
            for (std::uint32_t &place : next)
                m_buckets[place++] = clause;
        }
    }
}

} // namespace medview::gisela
