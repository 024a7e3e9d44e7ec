#include "engine/gcla/machine/Prover.h"

#include "engine/terms/Patterns.h"

// Looking things up: one clause of the definition, or all that fit, on either level.
namespace medview::gcla {
namespace {

const Term falsity = Term::fromSymbol(&terms::symbols::falsity);

Term indexTerm(std::size_t place)
{
    return Term::fromInteger(static_cast<std::int64_t>(place));
}

} // namespace

/// There must be a choice point just before it, so that each binding shows on the trail.
Term Prover::resolve(const Clause &clause, Term atom)
{
    m_slots.resize(std::max<std::size_t>(m_slots.size(), clause.frame.arity));
    Term *const slots = m_slots.data();
    const std::size_t trailSize = m_object.mark().trailSize;
    if (!terms::fitPatterns<terms::Binding::Unify>(m_object, &clause.head, &atom, 1, slots))
        return {};
    for (const Term guard : clause.guards) {
        const Term equation = terms::instantiate(m_object, guard, slots);
        if (!m_object.unify(equation.argument(0), equation.argument(1)))
            return {};
    }
    if (m_object.mark().trailSize != trailSize && !recheckDisequalities())
        return {};
    for (const Disequality &guard : clause.disequalities) {
        if (!impose(guard, terms::instantiate(m_object, guard.outer, slots)))
            return {};
    }
    return terms::instantiate(m_object, clause.body, slots);
}

bool Prover::findClause(Term atom, const Clauses &clauses, std::size_t from, bool hasFoundOne)
{
    Term body;
    for (std::size_t place = nextFitting(clauses, from, atom); place < clauses.size() && body.isNull();) {
        const Clause &clause = *clauses[place];
        place = nextFitting(clauses, place + 1, atom);
        const bool isLast = place == clauses.size();
        pushChoice(
            isLast ? none
                   : stored({Kind::RetryClause, atom, m_task.frame, m_task.subject,
                             m_levels.record(Term::fromOpaque(&clauses), indexTerm(place)), m_task.next}));
        body = resolve(clause, atom);
        if (body.isNull())
            undoChoice();
        else if (isLast)
            dropChoice();
    }
    if ((body.isNull() && hasFoundOne)
        || !m_levels.match(m_task.subject.argument(1), m_task.frame, body.isNull() ? falsity : body))
        return false;
    wakeFrozen();
    return proceed();
}

bool Prover::findSufficient(Suff suff, bool isOfRules)
{
    const Clauses &clauses = *suff.clauses;
    const Term call = m_task.term;
    const auto fit = [&](const Clause &clause) {
        return isOfRules ? enter(clause, call) : resolve(clause, call);
    };
    for (std::size_t place = nextFitting(clauses, suff.place, call); place < clauses.size();) {
        const Clause &clause = *clauses[place];
        place = nextFitting(clauses, place + 1, call);
        // Leaving it out is of use only if a later clause can then rule it out.
        const bool isLast = place == clauses.size();
        const auto omitting = [&] {
            const Term omitted = m_levels.record(Term::fromOpaque(&clause), suff.omitted);
            return m_levels.record(Term::fromOpaque(&clauses), indexTerm(place), suff.taken, omitted,
                                   isOfRules ? falsity : none);
        };
        pushChoice(
            isLast ? none
                   : stored({Kind::RetrySuff, call, m_task.frame, m_task.subject, omitting(), m_task.next}));
        const Term result = fit(clause);
        if (result.isNull()) {
            undoChoice();
            continue;
        }
        // Nothing can rule out one that fitted without narrowing the call.
        const Choice &before = m_choices.back();
        if (isLast
            || (before.object.trailSize == m_object.mark().trailSize
                && before.meta.trailSize == m_meta.mark().trailSize
                && before.registers.disequalities == m_registers.disequalities))
            dropChoice();
        suff.taken = m_levels.record(result, clause.body, suff.taken);
    }
    for (Term rest = suff.omitted; rest != none; rest = rest.argument(1)) {
        const Clause &clause = *rest.argument(0).opaque<const Clause>();
        if (clause.mayFit(call) && wouldSucceed([&] { return !fit(clause).isNull(); }))
            return false;
    }
    return isOfRules ? applyBodies(suff.taken) : giveDefiniens(suff.taken);
}

bool Prover::applyBodies(Term taken)
{
    for (Term rest = taken; rest != none; rest = rest.argument(2))
        queue(Kind::Apply, rest.argument(1), rest.argument(0), m_task.subject);
    return taken != none && proceed();
}

bool Prover::giveDefiniens(Term taken)
{
    Term sum = falsity;
    std::size_t count = 0;
    for (Term rest = taken; rest != none; rest = rest.argument(2))
        sum = count++ == 0 ? rest.argument(0) : m_object.compound(*m_semicolon, {rest.argument(0), sum});
    const Term proviso = m_task.subject;
    if ((proviso.arity() == 3 && !m_levels.match(proviso.argument(2), m_task.frame, indexTerm(count)))
        || !m_levels.match(proviso.argument(1), m_task.frame, sum))
        return false;
    wakeFrozen();
    return proceed();
}

void Prover::removeClauses(Term atom)
{
    if (atom.isVariable())
        return;
    Clauses unwanted;
    for (const Clause *clause : m_definition.candidatesFor(atom)) {
        if (clause->mayFit(atom) && wouldSucceed([&] { return !resolve(*clause, atom).isNull(); }))
            unwanted.push_back(clause);
    }
    m_definition.remove(atom, unwanted);
}

} // namespace medview::gcla
