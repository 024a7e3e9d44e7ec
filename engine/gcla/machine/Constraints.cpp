#include "engine/gcla/machine/Prover.h"

#include "engine/terms/Patterns.h"

#include <algorithm>
#include <ranges>

// What waits for object variables to be bound: disequalities, and frozen provisos.
namespace medview::gcla {

std::pair<Term, Term> Prover::sidesOf(const Disequality &guard, Term outer)
{
    m_guardSlots.resize(std::max(m_guardSlots.size(), guard.slotCount + guard.otherSlotCount));
    std::ranges::copy(outer.arguments(), m_guardSlots.begin());
    const Term left = terms::instantiate(m_object, guard.left, m_guardSlots.data());
    return {left,
            terms::instantiate(m_object, guard.right,
                               m_guardSlots.data() + (guard.otherSlotCount > 0 ? guard.slotCount : 0))};
}

Prover::Verdict Prover::judge(const Disequality &guard, Term outer)
{
    const terms::Heap::Trial trial(m_object);
    const Term *const universals = m_object.top();
    const auto [left, right] = sidesOf(guard, outer);
    if (m_object.unifyFrom(universals, left, right))
        return Verdict::Broken;
    try {
        return m_object.unify(left, right) ? Verdict::Open : Verdict::Holds;
    } catch (const terms::EvaluationError &error) {
        // `X \= s(X)` holds.
        if (error.kind() != terms::EvaluationError::Kind::CyclicTerm)
            throw;
        return Verdict::Holds;
    }
}

bool Prover::impose(const Disequality &guard, Term outer)
{
    const Verdict verdict = judge(guard, outer);
    if (verdict == Verdict::Open)
        m_registers.disequalities =
            m_levels.record(Term::fromOpaque(&guard), outer, m_registers.disequalities);
    return verdict != Verdict::Broken;
}

bool Prover::recheckDisequalities()
{
    // The list is shared with choice points, so what stands before a settled one is made again.
    std::vector<Term> open;
    std::size_t toRemake = 0;
    Term shared = m_registers.disequalities;
    for (Term rest = shared; rest != none; rest = rest.argument(2)) {
        m_object.noteWork(open.size() + 1);
        const Verdict verdict = judge(*rest.argument(0).opaque<const Disequality>(), rest.argument(1));
        if (verdict == Verdict::Broken)
            return false;
        if (verdict == Verdict::Open) {
            open.push_back(rest);
        } else {
            toRemake = open.size();
            shared = rest.argument(2);
        }
    }
    for (const Term entry : std::span(open).first(toRemake) | std::views::reverse)
        shared = m_levels.record(entry.argument(0), entry.argument(1), shared);
    m_registers.disequalities = shared;
    return true;
}

void Prover::wakeFrozen()
{
    std::vector<Term> waiting;
    std::size_t toRemake = 0;
    Term shared = m_registers.frozen;
    for (Term rest = shared; rest != none; rest = rest.argument(3)) {
        if (rest.argument(0).isVariable()) {
            waiting.push_back(rest);
        } else {
            queue(Kind::Prove, rest.argument(1), rest.argument(2));
            toRemake = waiting.size();
            shared = rest.argument(3);
        }
    }
    for (const Term entry : std::span(waiting).first(toRemake) | std::views::reverse)
        shared = m_levels.record(entry.argument(0), entry.argument(1), entry.argument(2), shared);
    m_registers.frozen = shared;
}

} // namespace medview::gcla
