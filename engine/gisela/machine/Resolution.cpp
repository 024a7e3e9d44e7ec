#include "engine/gisela/machine/Computation.h"
#include "engine/gisela/machine/Specialiser.h"

// The loop for procedures. One turn of it stands for rules 7, 13, 14 and 15 as they would apply
// to the state {m_left = goal}, without building the state, the goal or the clause's body.
namespace medview::gisela {
namespace {

[[gnu::always_inline]] inline const Clause *const *
skipClashing(const Clause *const *next, const Clause *const *end, const Term *arguments)
{
    while (next != end && (*next)->clashes(arguments))
        ++next;
    return next;
}

void copyTerms(const Term *from, std::size_t count, Term *to)
{
    // These are a few cells each time, for which a call to memmove costs more than the copying.
    while (count-- > 0) {
        *to++ = *from++;
        std::atomic_signal_fence(std::memory_order_relaxed);
    }
}

} // namespace

Computation::Next Computation::enterProcedure(Procedure &procedure, Term left,
                                              std::span<const Term> arguments)
{
    if (m_arguments.size() < arguments.size())
        m_arguments.resize(arguments.size());
    m_procedure = &procedure;
    m_left = left;
    copyTerms(arguments.data(), arguments.size(), m_arguments.data());
    return Next::Call;
}

void Computation::prepare(Procedure &procedure)
{
    specialiser::link(procedure, m_left);
    m_slots.resize(std::max(m_slots.size(), procedure.predicate->mostSlots()));
    for (const Procedure *callee : procedure.callees)
        m_arguments.resize(std::max(m_arguments.size(), callee->argumentCount()));
}

void Computation::pushClauses(const terms::Heap::Mark &mark, Candidates clauses)
{
    m_choices.push_back({mark, m_continuation, m_result, m_procedure, clauses, m_saved.size()});
    m_saved.push_back(m_left);
    for (std::size_t i = 0; i < m_procedure->argumentCount(); ++i)
        m_saved.push_back(m_arguments[i]);
}

/// Tries clauses until one fits. A choice point is made, or kept, only if a later one might too.
[[gnu::always_inline]] inline const Clause *Computation::fitClause(Candidates clauses, bool hasChoicePoint)
{
    const Term *const arguments = m_arguments.data();
    const Clause *const *next = clauses.data();
    const Clause *const *const end = next + clauses.size();
    while (next != end) {
        const Clause *const clause = *next;
        next = skipClashing(next + 1, end, arguments);
        terms::Heap::Mark mark;
        if (next != end) {
            mark = m_heap.mark();
            m_heap.setBoundary(mark.top);
        } else if (hasChoicePoint) {
            popChoice();
        } else if (clauses.size() > 1) {
            restoreBoundary();
        }

        const bool fits = clause->fits(m_heap, arguments, m_slots.data());
        if (next == end)
            return fits ? clause : nullptr;
        if (!fits) {
            m_heap.undo(mark);
            continue;
        }
        if (hasChoicePoint)
            m_choices.back().clauses = {next, end};
        else
            pushClauses(mark, {next, end});
        return clause;
    }
    return nullptr;
}

/// Puts the body's first call in the registers, and the others in the continuation.
[[gnu::always_inline]] inline void Computation::pushBody(const Clause &clause)
{
    Term *const slotValues = m_slots.data();
    Procedure *const *const callees = m_procedure->callees.data();
    const auto patternsOf = [](const Clause::Call &call, const Procedure &callee) {
        return callee.predicate != nullptr ? call.goal.cells() + 1 : &call.goal;
    };

    const Clause::Call &first = clause.calls.front();
    // A branch here lets the processor start on the next turn without waiting for a chain of loads.
    if (!first.isRecursive)
        m_procedure = callees[first.callee];
    const Term *patterns = patternsOf(first, *m_procedure);
    Term *const arguments = m_arguments.data();
    for (std::size_t i = 0, count = m_procedure->argumentCount(); i < count; ++i)
        arguments[i] = instantiate(m_heap, patterns[i], slotValues);
    if (clause.calls.size() == 1)
        return;

    const Term after = m_continuation;
    Term *link = &m_continuation;
    for (const Clause::Call &call : std::span(clause.calls).subspan(1)) {
        const Procedure &callee = *callees[call.callee];
        Term *const cells = m_heap.allocate(callee.arity + 1);
        cells[0] = Term::fromSymbol(&callee);
        cells[2] = m_left;
        patterns = patternsOf(call, callee);
        for (std::size_t i = 0, count = callee.argumentCount(); i < count; ++i)
            instantiateInto(cells + 3 + i, m_heap, patterns[i], slotValues);
        *link = Term::fromCells(cells, Term::Tag::Compound);
        link = cells + 1;
    }
    *link = after;
}

Computation::Next Computation::retryClauses()
{
    const Choice &choice = m_choices.back();
    m_procedure = choice.procedure;
    m_left = m_saved[choice.firstSaved];
    copyTerms(m_saved.data() + choice.firstSaved + 1, m_procedure->argumentCount(), m_arguments.data());
    const Clause *clause = fitClause(choice.clauses, true);
    if (clause == nullptr)
        return Next::Backtrack;
    if (clause->calls.empty())
        return Next::Proceed;
    pushBody(*clause);
    return Next::Call;
}

Computation::Next Computation::resolve()
{
    while (m_procedure->predicate != nullptr) {
        countStep();
        if (!m_procedure->isLinked) [[unlikely]]
            prepare(*m_procedure);
        const Clause *clause = fitClause(m_procedure->predicate->candidates(m_arguments.data()), false);
        if (clause == nullptr)
            return Next::Backtrack;
        if (clause->calls.empty())
            return Next::Proceed;
        pushBody(*clause);
    }
    return leaveResolution();
}

Computation::Next Computation::leaveResolution()
{
    const Term state = m_heap.compound(frames::equation, {m_left, m_arguments.front(), frames::none()});
    m_goal = {&m_callOfSelf, m_procedure->instance, frames::none(), state, frames::none()};
    return Next::Step;
}

} // namespace medview::gisela
