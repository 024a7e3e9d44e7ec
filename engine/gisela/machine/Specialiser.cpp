#include "engine/gisela/machine/Specialiser.h"

#include <array>

namespace medview::gisela::specialiser {
namespace {

/// Ordered so that `and` is the minimum and `or` the maximum.
enum class Verdict : std::uint8_t { No, Depends, Yes };

Verdict verdict(bool holds)
{
    return holds ? Verdict::Yes : Verdict::No;
}

/// All that a decision may depend on. Literals count by kind alone, or there would be no end to them.
/// A slot stands for whatever it will be filled with.
std::uint64_t shapeOf(Term term)
{
    if (term.functor() != nullptr)
        return term.key();
    if (term.tag() == Term::Tag::Slot)
        return 1;
    if (term.isReference())
        return 2;
    return term.isString() ? 3 : 4;
}

bool isLiteral(Term term)
{
    return term.isNumber() || term.isString();
}

Verdict matches(Term pattern, Term side)
{
    if (pattern.isVariable())
        return Verdict::Yes;
    if (isLiteral(pattern) && isLiteral(side))
        return Verdict::Depends;
    if (pattern.functor() == nullptr || pattern.functor() != side.functor())
        return Verdict::No;
    const auto takesAnything = [](Term argument) {
        return argument.isVariable() && argument.isFirstOccurrence();
    };
    return std::ranges::all_of(pattern.arguments(), takesAnything) ? Verdict::Yes : Verdict::Depends;
}

Verdict inDomain(const Operand &operand, Term side)
{
    if (!isDefinable(side))
        return Verdict::No;
    return isLiteral(side) || !operand.hasDomainByFunctor() ? Verdict::Depends
                                                            : verdict(operand.inDomain(side));
}

Verdict judge(const Test &test, const Instance &instance, const Equation &equation)
{
    const Term side = test.side == Side::Left ? equation.left : equation.right;
    Verdict joined = verdict(test.kind != Test::Kind::Or);
    for (const Test &part : test.parts) {
        const Verdict next = judge(part, instance, equation);
        joined = test.kind == Test::Kind::Or ? std::max(joined, next) : std::min(joined, next);
    }

    switch (test.kind) {
    case Test::Kind::True:
    case Test::Kind::False:
        return verdict(test.kind == Test::Kind::True);
    case Test::Kind::Identity:
        if (shapeOf(equation.left) != shapeOf(equation.right))
            return Verdict::No;
        return equation.left.isAtom() ? Verdict::Yes : Verdict::Depends;
    case Test::Kind::InDomain:
        return inDomain(*instance.operands[test.definition], side);
    case Test::Kind::Matches:
        return matches(test.pattern, side);
    case Test::Kind::Variable:
    case Test::Kind::NonVariable:
        return verdict(side.isVariable() == (test.kind == Test::Kind::Variable));
    case Test::Kind::Not:
        return joined == Verdict::Depends ? joined : verdict(joined == Verdict::No);
    case Test::Kind::And:
    case Test::Kind::Or:
        return joined;
    default:
        return Verdict::Depends;
    }
}

/// On one equation, `some` and `all` are the same.
Verdict judge(const Guard &guard, const Instance &instance, const Equation &equation)
{
    if (guard.kind == Guard::Kind::Some || guard.kind == Guard::Kind::All)
        return judge(guard.test, instance, equation);
    Verdict joined = verdict(guard.kind == Guard::Kind::Both);
    for (const Guard &part : guard.parts) {
        const Verdict next = judge(part, instance, equation);
        joined = guard.kind == Guard::Kind::Both ? std::min(joined, next) : std::max(joined, next);
    }
    return joined;
}

Decision judgeRules(const Instance &instance, const Equation &equation)
{
    Decision decision;
    if (equation.right.tag() == Term::Tag::Slot)
        return decision;
    for (const Method::Rule &rule : instance.method->rules) {
        const Verdict holds = judge(rule.guard, instance, equation);
        if (holds == Verdict::Depends)
            return {};
        if (holds == Verdict::Yes)
            decision.rules.push_back(&rule);
    }
    decision.isSettled = true;
    return decision;
}

/// The `r:D` of a decision that is exactly `[itself, r:D]`, or null.
const Step *rightThenAgain(const Decision &decision)
{
    if (decision.rules.size() != 1)
        return nullptr;
    const Step *first = decision.rules.front()->word;
    if (first == nullptr || first->kind != Step::Kind::Right)
        return nullptr;
    const Step *second = first->next;
    const bool repeats = second != nullptr && second->kind == Step::Kind::Call
        && second->target == Method::self && second->next == nullptr;
    return repeats ? first : nullptr;
}

bool provesBodiesInOrder(const Instance &instance, Term left)
{
    const Term truth = Term::fromSymbol(&terms::symbols::truth);
    const std::array cells{Term::fromSymbol(&terms::symbols::comma), truth, truth};
    const Decision atTruth = judgeRules(instance, {left, truth});
    const Decision atConjunction =
        judgeRules(instance, {left, Term::fromCells(cells.data(), Term::Tag::Compound)});
    return atTruth.rules.size() == 1 && atTruth.rules.front()->word == nullptr
        && rightThenAgain(atConjunction) != nullptr;
}

const Predicate *resolvingPredicate(const Instance &instance, const Decision &decision,
                                    const Equation &equation)
{
    // An unbound left-hand side may change its functor on the way.
    const Step *step = rightThenAgain(decision);
    if (step == nullptr || equation.left.isVariable() || equation.right.functor() == nullptr
        || !isDefinable(equation.right))
        return nullptr;
    const Operand &operand = *instance.operands[step->target];
    if (!operand.hasDomainByFunctor() || !provesBodiesInOrder(instance, equation.left))
        return nullptr;

    const auto defines = [&equation](const DefinitionPtr &part) { return part->inDomain(equation.right); };
    if (std::ranges::count_if(operand.parts, defines) != 1)
        return nullptr;
    return (*std::ranges::find_if(operand.parts, defines))->predicate(equation.right);
}

} // namespace

const Decision &decide(Instance &instance, Term left, Term right)
{
    const std::uint64_t pair = ((std::uint64_t{instance.leftKeys.insert(shapeOf(left))} + 1) << 32U)
        | instance.rightKeys.insert(shapeOf(right));
    const std::uint32_t index = instance.keyPairs.insert(pair);
    if (index < instance.decisions.size())
        return instance.decisions[index];

    Decision &decision = instance.decisions.emplace_back(judgeRules(instance, {left, right}));
    const Predicate *predicate = resolvingPredicate(instance, decision, {left, right});
    const auto arguments = static_cast<std::uint32_t>(predicate != nullptr ? right.arity() : 1);
    const FrameFunctor functor{{"$call", Procedure::leadingArguments + arguments}, FrameFunctor::Kind::Call};
    decision.procedure = std::make_unique<Procedure>(Procedure{functor, &instance, predicate});
    return decision;
}

void link(Procedure &procedure, Term left)
{
    for (const Term goal : procedure.predicate->callees()) {
        const Term sample = goal.functor() != nullptr ? goal : Term::fromSlot(0);
        procedure.callees.push_back(decide(*procedure.instance, left, sample).procedure.get());
    }
    procedure.isLinked = true;
}

} // namespace medview::gisela::specialiser
