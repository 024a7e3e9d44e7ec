#include "engine/gisela/machine/Computation.h"
#include "engine/gisela/machine/Specialiser.h"

#include <numeric>

// The numbers are those of the rewrite rules in the thesis.
namespace medview::gisela {
namespace {

void fillWithPositions(std::vector<std::size_t> &order, std::size_t count)
{
    order.resize(count);
    std::iota(order.begin(), order.end(), 0);
}

Term truth()
{
    return Term::fromSymbol(&terms::symbols::truth);
}

} // namespace

Computation::Next Computation::step()
{
    if (m_goal.step == nullptr)
        return finishWord();
    loadState();
    switch (m_goal.step->kind) {
    case Step::Kind::Call:
        return callMethod();
    case Step::Kind::Choice:
        return chooseWord();
    case Step::Kind::Left:
        return selectEquation() ? applyLeft() : Next::Backtrack;
    case Step::Kind::Right:
        return selectEquation() ? applyRight() : Next::Backtrack;
    case Step::Kind::Identity:
        return selectEquation() ? applyIdentity() : Next::Backtrack;
    }
    return Next::Backtrack;
}

/// Rule 4, or back to the rest of a calling word.
Computation::Next Computation::finishWord()
{
    if (m_goal.returns != frames::none()) {
        m_goal.step = m_goal.returns.argument(0).opaque<const Step>();
        m_goal.instance = m_goal.returns.argument(1).opaque<Instance>();
        m_goal.returns = m_goal.returns.argument(2);
        m_goal.selection = frames::none();
        return Next::Step;
    }
    if (m_options.observer != nullptr) {
        loadState();
        notify(Observer::Rule::Done);
    }
    if (m_options.resultType != ResultType::Empty)
        record(ResultLine::Kind::Equation, m_goal.depth, m_goal.state);
    return Next::Proceed;
}

/// Rule 7: every word whose guard holds must succeed.
Computation::Next Computation::callMethod()
{
    notify(Observer::Rule::Method);
    if (m_goal.step->next != nullptr)
        m_goal.returns = m_heap.compound(
            frames::returnTo,
            {Term::fromOpaque(m_goal.step->next), Term::fromOpaque(m_goal.instance), m_goal.returns});
    Instance &instance = m_instances.callee(*m_goal.instance, m_goal.step->target);
    m_goal.instance = &instance;

    const Decision *decision = nullptr;
    if (m_state.size() == 1 && instance.timesCalled++ >= m_callsBeforeTuning)
        decision = &specialiser::decide(instance, m_state.front().left, m_state.front().right);

    m_branches.clear();
    if (decision != nullptr && decision->isSettled) {
        if (decision->procedure->predicate != nullptr && m_goal.returns == frames::none()
            && m_options.resultType == ResultType::Empty)
            return enterProcedure(*decision->procedure, m_state.front().left,
                                  m_state.front().right.arguments());
        for (const Method::Rule *rule : decision->rules)
            addWord(*rule, frames::none());
    } else {
        for (const Method::Rule &rule : instance.method->rules) {
            m_order.clear();
            if (m_guards.holds(rule.guard, instance, m_state, m_order))
                addWord(rule, witnessesAsSelection());
        }
    }
    return m_branches.empty() ? Next::Backtrack : split();
}

void Computation::addWord(const Method::Rule &rule, Term selection)
{
    Branch branch{m_goal, frames::none()};
    branch.goal.step = rule.word;
    branch.goal.selection = selection;
    if (m_options.resultType == ResultType::Full)
        branch.label = m_heap.compound(frames::wordLabel, {Term::fromOpaque(&rule)});
    m_branches.push_back(branch);
}

Term Computation::witnessesAsSelection()
{
    if (m_order.empty() || m_state.size() == 1)
        return frames::none();
    std::ranges::sort(m_order, std::greater());
    Term list = frames::none();
    for (std::size_t i = 0; i < m_order.size(); ++i) {
        if (i == 0 || m_order[i] != m_order[i - 1])
            list = m_heap.compound(terms::symbols::cons, {frames::count(m_order[i]), list});
    }
    return list;
}

/// Rule 6.
Computation::Next Computation::chooseWord()
{
    notify(Observer::Rule::Choice);
    const std::vector<const Step *> &words = m_goal.step->alternatives;
    fillWithPositions(m_order, words.size());
    if (m_options.observer != nullptr) {
        m_options.observer->orderWords(m_order);
        keepValidOrder(words.size());
    }
    for (std::size_t i = m_order.size(); i-- > 0;) {
        m_goal.step = words[m_order[i]];
        if (i > 0)
            pushAlternative(m_goal);
    }
    return m_order.empty() ? Next::Backtrack : Next::Step;
}

void Computation::keepValidOrder(std::size_t count)
{
    std::erase_if(m_order, [count](std::size_t position) { return position >= count; });
}

/// Rules 8, 13 and 18. Equations that would fail at once (rules 12 and 17) leave no choice point.
bool Computation::selectEquation()
{
    if (m_goal.selection.isInteger())
        return true;
    if (m_state.size() == 1 && m_options.observer == nullptr) {
        m_goal.selection = frames::count(0);
        return canApplyTo(m_state.front());
    }

    fillWithPositions(m_order, m_goal.selection == frames::none() ? m_state.size() : 0);
    for (Term rest = m_goal.selection; rest != frames::none(); rest = rest.argument(1))
        m_order.push_back(frames::countOf(rest.argument(0)));
    if (m_options.observer != nullptr) {
        m_options.observer->orderEquations(m_state, m_order);
        keepValidOrder(m_state.size());
    }
    std::erase_if(m_order, [this](std::size_t position) { return !canApplyTo(m_state[position]); });
    for (std::size_t i = m_order.size(); i-- > 0;) {
        m_goal.selection = frames::count(m_order[i]);
        if (i > 0)
            pushAlternative(m_goal);
    }
    return !m_order.empty();
}

bool Computation::canApplyTo(const Equation &equation) const
{
    if (m_goal.step->kind == Step::Kind::Identity)
        return isTerm(equation.left) && isTerm(equation.right);
    const Term side = m_goal.step->kind == Step::Kind::Left ? equation.left : equation.right;
    return isConstructed(side) || operand().inDomain(side);
}

/// Rules 9 and 10.
Computation::Next Computation::applyLeft()
{
    notify(Observer::Rule::Left);
    const Term condition = selected().left;
    if (condition.is(terms::symbols::arrow))
        return splitArrowLeft(condition);

    if (condition.is(terms::symbols::comma)) {
        fillWithPositions(m_order, 2);
        if (m_options.observer != nullptr) {
            m_options.observer->orderParts(condition, m_order);
            keepValidOrder(2);
        }
        if (m_order.empty())
            return Next::Backtrack;
        for (std::size_t i = m_order.size() - 1; i > 0; --i)
            pushAlternative(successor(replaced(Side::Left, condition.argument(m_order[i]))));
        return goOnWith(replaced(Side::Left, condition.argument(m_order.front())));
    }

    const auto substitutions = m_definiens.sufficientSubstitutions(operand(), condition);
    Term clauses = frames::none();
    for (std::size_t i = substitutions.size(); i-- > 0;) {
        clauses = frames::none();
        for (const Clause *clause : substitutions[i])
            clauses = m_heap.compound(terms::symbols::cons, {Term::fromOpaque(clause), clauses});
        if (i > 0)
            pushAlternative(m_goal, frames::substitution, clauses);
    }
    return substituteLeft(clauses);
}

Computation::Next Computation::substituteLeft(Term clauses)
{
    const Term atom = selected().left;
    for (; clauses != frames::none(); clauses = clauses.argument(1))
        m_definiens.unifyHead(*clauses.argument(0).opaque<const Clause>(), atom);
    if (!m_definiens.collect(operand(), atom, m_conditions))
        return Next::Backtrack;

    m_branches.clear();
    for (const Term condition : m_conditions)
        m_branches.push_back({successor(replaced(Side::Left, condition)), condition});
    return split();
}

/// Rule 11: prove the premise from the other assumptions, then go on with the conclusion.
Computation::Next Computation::splitArrowLeft(Term arrow)
{
    const Term premise = arrow.argument(0);
    Term premiseState = frames::none();
    for (std::size_t i = m_state.size(); i-- > 0;) {
        if (!m_heap.identical(m_state[i].left, arrow))
            premiseState = m_heap.compound(frames::equation, {m_state[i].left, premise, premiseState});
    }
    if (premiseState == frames::none())
        premiseState = m_heap.compound(frames::equation, {truth(), premise, frames::none()});

    m_branches.clear();
    m_branches.push_back({successor(premiseState), premise});
    m_branches.push_back({successor(replaced(Side::Left, arrow.argument(1))), arrow.argument(1)});
    return split();
}

/// Rules 14 to 16.
Computation::Next Computation::applyRight()
{
    notify(Observer::Rule::Right);
    const Term condition = selected().right;
    if (condition.is(terms::symbols::arrow))
        return assumeRight(condition);
    if (!condition.is(terms::symbols::comma))
        return replaceRightByClause(0, 0);

    m_branches.clear();
    for (const Term conjunct : condition.arguments())
        m_branches.push_back({successor(replaced(Side::Right, conjunct)), conjunct});
    return split();
}

Computation::Next Computation::replaceRightByClause(std::size_t firstPart, std::size_t firstClause)
{
    if (firstClause > 0)
        return tryPart(firstPart, firstClause);

    const auto &parts = operand().parts;
    const auto nextDefining = [&](std::size_t part) {
        while (part < parts.size() && !parts[part]->inDomain(selected().right))
            ++part;
        return part;
    };
    const std::size_t part = parts.size() == 1 ? 0 : nextDefining(firstPart);
    if (const std::size_t later = nextDefining(part + 1); later < parts.size())
        pushAlternative(m_goal, frames::nextClause,
                        m_heap.compound(frames::cursor, {frames::count(later), frames::count(0)}));
    return tryPart(part, 0);
}

Computation::Next Computation::tryPart(std::size_t part, std::size_t firstClause)
{
    const Definition &definition = *operand().parts[part];
    const Term atom = selected().right;
    const Predicate *predicate = definition.predicate(atom);
    if (predicate == nullptr) {
        m_conditions.clear();
        if (!definition.compute(atom, m_heap, m_conditions) || m_conditions.empty())
            return Next::Backtrack;
        for (std::size_t i = m_conditions.size() - 1; i > 0; --i)
            pushAlternative(successor(replaced(Side::Right, m_conditions[i])));
        return goOnWith(replaced(Side::Right, m_conditions.front()));
    }

    const Term *const arguments = atom.arguments().data();
    const Candidates clauses = predicate->candidates(arguments);
    const auto nextPossible = [&](std::size_t position) {
        while (position < clauses.size() && clauses[position]->clashes(arguments))
            ++position;
        return position;
    };
    const std::size_t position = nextPossible(firstClause);
    if (position == clauses.size())
        return Next::Backtrack;
    if (const std::size_t later = nextPossible(position + 1); later < clauses.size())
        pushAlternative(m_goal, frames::nextClause,
                        m_heap.compound(frames::cursor, {frames::count(part), frames::count(later)}));

    const Clause &clause = *clauses[position];
    Term *const slotValues = m_definiens.slotValues(clause.slotCount);
    if (!clause.fits(m_heap, arguments, slotValues))
        return Next::Backtrack;
    return goOnWith(replaced(Side::Right, instantiate(m_heap, clause.body, slotValues)));
}

/// Rule 16: the assumption comes first, once for each distinct right-hand side.
Computation::Next Computation::assumeRight(Term arrow)
{
    m_goal.state = replaced(Side::Right, arrow.argument(1));
    loadState();

    std::vector<Equation> equations;
    for (const Equation &equation : m_state) {
        const auto isAssumed = [&](const Equation &known) {
            return m_heap.identical(known.right, equation.right);
        };
        if (std::ranges::none_of(equations, isAssumed))
            equations.push_back({arrow.argument(0), equation.right});
    }
    for (const Equation &equation : m_state) {
        if (equation.left != truth())
            equations.push_back(equation);
    }
    return goOnWith(stateOf(equations));
}

/// Rule 19.
Computation::Next Computation::applyIdentity()
{
    notify(Observer::Rule::Identity);
    return m_heap.unify(selected().left, selected().right) ? goOnWith(m_goal.state) : Next::Backtrack;
}

Computation::Next Computation::goOnWith(Term state)
{
    m_goal = successor(state);
    return Next::Step;
}

Computation::Goal Computation::successor(Term state) const
{
    return {m_goal.step->next, m_goal.instance, m_goal.returns, state, frames::none(), m_goal.depth};
}

void Computation::loadState()
{
    m_state.clear();
    for (Term rest = m_goal.state; rest != frames::none(); rest = rest.cells()[3])
        m_state.push_back({rest.argument(0), rest.argument(1)});
}

Term Computation::stateOf(std::span<const Equation> equations)
{
    Term state = frames::none();
    for (std::size_t i = equations.size(); i-- > 0;)
        state = m_heap.compound(frames::equation, {equations[i].left, equations[i].right, state});
    return state;
}

/// The state with the selected equation's side replaced, and every side identical to it.
Term Computation::replaced(Side side, Term replacement)
{
    Term Equation::*const member = side == Side::Left ? &Equation::left : &Equation::right;
    const Term old = selected().*member;
    Term state = frames::none();
    for (std::size_t i = m_state.size(); i-- > 0;) {
        Equation equation = m_state[i];
        if (equation.*member == old || m_heap.identical(equation.*member, old))
            equation.*member = replacement;
        state = m_heap.compound(frames::equation, {equation.left, equation.right, state});
    }
    return state;
}

} // namespace medview::gisela
