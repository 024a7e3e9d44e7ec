#include "engine/gcla/machine/Prover.h"

// Proving a proviso. Its task's subject is the sequent that it is a proviso for.
namespace medview::gcla {

namespace symbols = terms::symbols;

void Prover::namePrimitives()
{
    using enum Primitive;
    const auto all = std::to_array<std::pair<Symbol, Primitive>>({
        {{"true", 0}, True},
        {{"false", 0}, False},
        {{"fail", 0}, False},
        {{",", 2}, And},
        {{";", 2}, Or},
        {{"->", 2}, Arrow},
        {{"not", 1}, Not},
        {{R"(\+)", 1}, Not},
        {{"var", 1}, Var},
        {{"nonvar", 1}, Nonvar},
        {{"number", 1}, Number},
        {{"atom", 1}, Atom},
        {{"term", 1}, IsTerm},
        {{"functor", 3}, Functor},
        {{"=", 2}, Match},
        {{R"(\=)", 2}, Mismatch},
        {{"==", 2}, Identical},
        {{R"(\==)", 2}, Distinct},
        {{"unify", 2}, Unify},
        {{"is", 2}, Is},
        {{"<", 2}, Less},
        {{">", 2}, Greater},
        {{"=<", 2}, AtMost},
        {{">=", 2}, AtLeast},
        {{"=:=", 2}, Equal},
        {{R"(=\=)", 2}, Unequal},
        {{"clause", 2}, Clause},
        {{"definiens", 2}, Definiens},
        {{"definiens", 3}, Definiens},
        {{"inst", 3}, Inst},
        {{"def", 1}, Add},
        {{"add", 1}, Add},
        {{"rem", 1}, Remove},
        {{"freeze", 2}, Freeze},
        {{"write", 1}, Write},
        {{"print", 1}, Write},
        {{"writeq", 1}, WriteQuoted},
        {{"nl", 0}, NewLine},
        {{"format", 1}, Format},
        {{"format", 2}, Format},
        {{"ttyflush", 0}, Flush},
    });
    for (const auto &[name, primitive] : all) {
        // A program's own proviso of the same name goes first.
        const Symbol *symbol = m_program.symbols()->intern(name.name, name.arity);
        if (m_program.provisoFor(Term::fromSymbol(symbol)) == nullptr)
            m_primitives.emplace(symbol, primitive);
    }
}

bool Prover::prove()
{
    const Term call = Levels::look(m_task.term, m_task.frame);
    if (call.is(symbols::comma))
        return runPrimitive(Primitive::And, call);
    if (const auto primitive = m_primitives.find(call.functor()); primitive != m_primitives.end())
        return runPrimitive(primitive->second, call);
    if (const Procedure *proviso = m_program.provisoFor(call)) {
        const Term live = m_levels.live(call, m_task.frame);
        return callProviso(live, proviso->candidatesFor(live), 0);
    }
    if (call.functor() != nullptr)
        m_undefined.insert(call.functor());
    return false;
}

bool Prover::callProviso(Term call, const Clauses &clauses, std::size_t from)
{
    const std::size_t place = nextFitting(clauses, from, call);
    if (place == clauses.size())
        return false;
    if (const std::size_t later = nextFitting(clauses, place + 1, call); later < clauses.size())
        pushChoice(stored(
            {Kind::RetryProviso, call, none, m_task.subject,
             m_levels.record(Term::fromOpaque(&clauses), Term::fromInteger(static_cast<std::int64_t>(later))),
             m_task.next}));
    const Term frame = enter(*clauses[place], call);
    m_task = {Kind::Prove, clauses[place]->body, frame, m_task.subject, none, m_task.next};
    return !frame.isNull() && (!m_task.term.is(symbols::truth) || proceed());
}

bool Prover::runPrimitive(Primitive primitive, Term call)
{
    const Term frame = m_task.frame;
    switch (primitive) {
    case Primitive::Arrow:
        if (const Term right = argumentOf(call, 1); isSequent(right))
            return beginPremise(call.argument(0), right);
        [[fallthrough]];
    case Primitive::And:
        queue(Kind::Prove, call.argument(1), frame, m_task.subject);
        m_task.term = call.argument(0);
        return true;
    case Primitive::Or:
        pushChoice(stored({Kind::Prove, call.argument(1), frame, m_task.subject, none, m_task.next}));
        m_task.term = call.argument(0);
        return true;
    case Primitive::Not:
        pushChoice(m_task.next);
        m_task.next = stored({.kind = Kind::Refute, .state = Term::fromInteger(std::ssize(m_choices) - 1)});
        m_task.term = call.argument(0);
        return true;
    case Primitive::Freeze:
        if (const Term variable = m_levels.toObject(call.argument(0), frame); variable.isVariable()) {
            m_registers.frozen = m_levels.record(variable, call.argument(1), frame, m_registers.frozen);
            return proceed();
        }
        m_task.term = call.argument(1);
        return true;
    case Primitive::Clause:
    case Primitive::Definiens: {
        // The task now keeps the proviso as its subject, to give the results to.
        const Term atom = m_task.term = m_levels.toObject(call.argument(0), frame);
        m_task.subject = call;
        if (atom.isVariable())
            return false;
        const Clauses &clauses = m_definition.candidatesFor(atom);
        return primitive == Primitive::Clause ? findClause(atom, clauses, 0, false)
                                              : findSufficient({&clauses}, false);
    }
    default:
        return holds(primitive, call) && proceed();
    }
}

bool Prover::holds(Primitive primitive, Term call)
{
    const Term frame = m_task.frame;
    const Term first = call.arity() > 0 ? argumentOf(call, 0) : none;
    const auto live = [&](std::size_t place) { return m_levels.live(call.argument(place), frame); };
    const auto gives = [&](std::size_t place, Term value) {
        return m_levels.match(call.argument(place), frame, value);
    };
    switch (primitive) {
    case Primitive::True:
    case Primitive::False:
        return primitive == Primitive::True;
    case Primitive::Var:
    case Primitive::Nonvar:
        return first.isVariable() == (primitive == Primitive::Var);
    case Primitive::Number:
        return first.isNumber();
    case Primitive::Atom:
    case Primitive::IsTerm:
        return first.isVariable() ? primitive == Primitive::IsTerm
                                  : !m_program.isConstructor(first.functor());
    case Primitive::Functor:
        return !first.isVariable() && gives(2, Term::fromInteger(static_cast<std::int64_t>(first.arity())))
            && gives(1, first.isCompound() ? m_object.atom(first.text()) : first);
    case Primitive::Match:
        return gives(0, live(1));
    case Primitive::Mismatch:
        return !wouldSucceed([&] { return gives(0, live(1)); });
    case Primitive::Identical:
    case Primitive::Distinct: {
        const Term left = live(0);
        return m_meta.identical(left, live(1)) == (primitive == Primitive::Identical);
    }
    case Primitive::Unify:
        return unify(first, argumentOf(call, 1));
    case Primitive::Is: {
        const auto value = m_calculator.valueOf(call.argument(1), frame);
        return value && unify(first, *value);
    }
    case Primitive::Inst: {
        const Term variables = m_levels.toObject(first, frame);
        return gives(2, m_levels.withFresh(variables, m_levels.toObject(call.argument(1), frame)));
    }
    case Primitive::Add:
        return m_definition.add(m_levels.toObject(first, frame));
    case Primitive::Remove:
        removeClauses(m_levels.toObject(first, frame));
        return !first.isVariable();
    default:
        return primitive >= Primitive::Write ? print(primitive, call) : compare(primitive, call);
    }
}

bool Prover::compare(Primitive primitive, Term call)
{
    const auto a = m_calculator.valueOf(call.argument(0), m_task.frame);
    const auto b = m_calculator.valueOf(call.argument(1), m_task.frame);
    if (!a || !b)
        return false;
    const std::partial_ordering order =
        a->isInteger() && b->isInteger() ? a->integer() <=> b->integer() : a->number() <=> b->number();
    switch (primitive) {
    case Primitive::Less:
        return order < 0;
    case Primitive::Greater:
        return order > 0;
    case Primitive::AtMost:
        return order <= 0;
    case Primitive::AtLeast:
        return order >= 0;
    default:
        return (order == 0) == (primitive == Primitive::Equal);
    }
}

bool Prover::unify(Term a, Term b)
{
    const Term left = m_levels.toObject(a, m_task.frame);
    if (!m_object.unify(left, m_levels.toObject(b, m_task.frame)) || !recheckDisequalities())
        return false;
    wakeFrozen();
    return true;
}

} // namespace medview::gcla
