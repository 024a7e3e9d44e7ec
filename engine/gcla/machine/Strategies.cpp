#include "engine/gcla/machine/Prover.h"

// Applying a proof term to a sequent, which is a record of its assumptions, its conclusion and its depth.
namespace medview::gcla {

namespace symbols = terms::symbols;

bool Prover::apply()
{
    const Term term = Levels::look(m_task.term, m_task.frame);
    const Symbol *const functor = term.functor();
    if (functor == &symbols::comma) {
        m_task.term = argumentOf(term, 0);
        if (m_task.term.functor() == m_conditional)
            return applyConditional(m_task.term, term.argument(1));
        pushChoice(stored({Kind::Apply, term.argument(1), m_task.frame, m_task.subject, none, m_task.next}));
        return true;
    }
    if (functor == &symbols::arrow) {
        if (const Term right = argumentOf(term, 1); isSequent(right))
            return matchSequent(right, term.argument(0));
        queue(Kind::Apply, term.argument(1), m_task.frame, m_task.subject);
        m_task.kind = Kind::Prove;
        m_task.term = term.argument(0);
        return true;
    }
    if (functor == m_semicolon || functor == m_conditional) {
        queue(functor == m_semicolon ? Kind::Apply : Kind::Prove, term.argument(1), m_task.frame,
              m_task.subject);
        m_task.term = term.argument(0);
        return true;
    }
    if (isSequent(term))
        return matchSequent(term, {});
    return functor != nullptr && applyNamed(term);
}

bool Prover::applyConditional(Term conditional, Term otherwise)
{
    pushChoice(stored({Kind::Apply, otherwise, m_task.frame, m_task.subject, none, m_task.next}));
    queue(Kind::Prove, conditional.argument(1), m_task.frame, m_task.subject);
    queue(Kind::DropElse, none, none, none, Term::fromInteger(std::ssize(m_choices) - 1));
    m_task.term = conditional.argument(0);
    return true;
}

bool Prover::applyNamed(Term proofTerm)
{
    const Procedure *const rule = m_program.ruleFor(proofTerm);
    if (rule == nullptr) {
        if (!proofTerm.is(symbols::falsity))
            m_undefined.insert(proofTerm.functor());
        return false;
    }
    const Term call = m_task.term = m_levels.live(proofTerm, m_task.frame);
    if (!m_options.observers.empty())
        observeCall(call);
    if (m_options.keepsProof)
        m_registers.proof =
            m_levels.record(m_task.subject, Term::fromSymbol(call.functor()), m_registers.proof);
    const Clauses &clauses = rule->candidatesFor(call);
    if (clauses.size() != 1)
        return findSufficient({&clauses}, true);
    m_task.frame = enter(*clauses.front(), call);
    m_task.term = clauses.front()->body;
    return !m_task.frame.isNull();
}

Term Prover::enter(const Clause &clause, Term call)
{
    const Term frame = m_levels.newFrame(clause.frame);
    if (!m_levels.match(clause.head, frame, call))
        return {};
    for (const Term guard : clause.guards) {
        const auto matches = [&] {
            return m_levels.match(guard.argument(0), frame, m_levels.live(guard.argument(1), frame));
        };
        if (guard.text() == "=" ? !matches() : wouldSucceed(matches))
            return {};
    }
    return frame;
}

bool Prover::matchSequent(Term sequent, Term proviso)
{
    const Term subject = m_task.subject;
    if (!m_levels.match(sequent.arguments().back(), m_task.frame, subject.argument(1)))
        return false;
    if (!proviso.isNull())
        queue(Kind::Prove, proviso, m_task.frame, subject);
    m_task.term = sequent.arity() == 2 ? sequent.argument(0) : none;
    m_task.subject = subject.argument(0);
    return matchList();
}

bool Prover::matchList()
{
    Term pattern = Levels::look(m_task.term, m_task.frame);
    Term list = m_task.subject;
    for (std::size_t turns = 1; pattern.is(symbols::cons) && list.is(symbols::cons); ++turns) {
        m_object.noteWork(turns, {list});
        if (!m_levels.match(pattern.argument(0), m_task.frame, list.argument(0)))
            return false;
        pattern = argumentOf(pattern, 1);
        list = list.argument(1);
    }
    if (!m_levels.isJoin(pattern))
        return m_levels.match(pattern, m_task.frame, list) && proceed();
    m_task = {Kind::Split, pattern, m_task.frame, list, list, m_task.next};
    return true;
}

bool Prover::split()
{
    // A glance at the first condition after the split spares most choice points.
    const Term back = argumentOf(m_task.term, 1);
    const Term wanted = back.is(symbols::cons) ? argumentOf(back, 0) : Term();
    std::size_t turns = 0;
    const auto nextPlace = [&](Term rest) {
        for (; !wanted.isNull() && rest.is(symbols::cons); rest = rest.argument(1)) {
            m_object.noteWork(++turns, {rest});
            if (wanted.isVariable() || wanted.key() == rest.argument(0).key())
                return rest;
        }
        return wanted.isNull() ? rest : Term();
    };
    const Term place = nextPlace(m_task.state);
    if (place.isNull())
        return false;
    if (const Term later = place.is(symbols::cons) ? nextPlace(place.argument(1)) : Term(); !later.isNull())
        pushChoice(stored({Kind::Split, m_task.term, m_task.frame, m_task.subject, later, m_task.next}));

    Term front = none;
    Term *end = &front;
    for (Term rest = m_task.subject; rest != place; rest = rest.argument(1)) {
        *end = m_object.compound(symbols::cons, {rest.argument(0), none});
        end = end->cells() + 2;
    }
    if (!m_levels.match(m_task.term.argument(0), m_task.frame, front))
        return false;
    m_task = {Kind::MatchList, back, m_task.frame, place, none, m_task.next};
    return true;
}

bool Prover::beginPremise(Term proofTerm, Term sequent)
{
    const Term assumptions =
        sequent.arity() == 2 ? m_levels.toAssumptions(sequent.argument(0), m_task.frame) : none;
    if (assumptions.isNull())
        return false;
    const Term conclusion = m_levels.toObject(sequent.arguments().back(), m_task.frame);
    // A proviso that was frozen has no sequent, and its premises count as the query's own.
    const std::int64_t below = m_task.subject != none ? m_task.subject.argument(2).integer()
                                                      : -static_cast<std::int64_t>(m_registers.proof == none);
    m_task = {Kind::Apply,  proofTerm,
              m_task.frame, m_levels.record(assumptions, conclusion, Term::fromInteger(below + 1)),
              none,         m_task.next};
    if (m_options.keepsProof)
        m_registers.proof = m_levels.record(m_task.subject, none, m_registers.proof);
    return true;
}

void Prover::observeCall(Term proofTerm)
{
    const Term parent = m_registers.application;
    const Term application = m_levels.record(
        Term::fromInteger(++m_applications), parent == none ? Term::fromInteger(0) : parent.argument(0),
        Term::fromInteger(parent == none ? 0 : parent.argument(2).integer() + 1), proofTerm, m_task.subject);
    tell(Observer::Port::Call, application);
    pushChoice(stored({Kind::Fail, application}));
    queue(Kind::Exit, application, none, parent);
    m_registers.application = application;
}

void Prover::tell(Observer::Port port, Term application)
{
    const Term sequent = application.argument(4);
    for (Observer *observer : m_options.observers)
        observer->onPort({port, application.argument(0).integer(), application.argument(1).integer(),
                          application.argument(2).integer(), application.argument(3), sequent.argument(0),
                          sequent.argument(1)});
}

} // namespace medview::gcla
