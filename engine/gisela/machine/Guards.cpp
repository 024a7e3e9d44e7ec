#include "engine/gisela/machine/Guards.h"

namespace medview::gisela {

bool GuardEvaluator::holds(const Guard &guard, const Instance &instance, std::span<const Equation> state,
                           std::vector<std::size_t> &witnesses)
{
    const std::size_t before = witnesses.size();
    bool result = false;
    switch (guard.kind) {
    case Guard::Kind::Some:
        for (std::size_t i = 0; i < state.size(); ++i) {
            if (holds(guard.test, instance, state[i]))
                witnesses.push_back(i);
        }
        return witnesses.size() > before;
    case Guard::Kind::All:
        return std::ranges::all_of(
            state, [&](const Equation &equation) { return holds(guard.test, instance, equation); });
    case Guard::Kind::Both:
        result = std::ranges::all_of(
            guard.parts, [&](const Guard &part) { return holds(part, instance, state, witnesses); });
        if (!result)
            witnesses.resize(before);
        break;
    case Guard::Kind::Either:
        // No short cut: every part that holds has witnesses to give.
        for (const Guard &part : guard.parts)
            result |= holds(part, instance, state, witnesses);
        break;
    }
    return result;
}

bool GuardEvaluator::holds(const Test &test, const Instance &instance, const Equation &equation)
{
    const Term side = test.side == Side::Left ? equation.left : equation.right;
    const auto operand = [&]() -> const Operand & { return *instance.operands[test.definition]; };
    const auto partHolds = [&](const Test &part) { return holds(part, instance, equation); };
    switch (test.kind) {
    case Test::Kind::True:
        return true;
    case Test::Kind::False:
        return false;
    case Test::Kind::Identity:
        return m_heap.identical(equation.left, equation.right);
    case Test::Kind::InDomain:
        return operand().inDomain(side);
    case Test::Kind::DefiniensInDomain:
        return m_definiens.anyOf(operand(), side, [&](Term element) { return operand().inDomain(element); });
    case Test::Kind::InCodomain:
        return inCodomain(operand(), side);
    case Test::Kind::DefiniensInCodomain:
        return m_definiens.anyOf(operand(), side,
                                 [&](Term element) { return inCodomain(operand(), element); });
    case Test::Kind::Matches:
        return terms::fitPatterns<terms::Binding::Match>(m_heap, &test.pattern, &side, 1,
                                                         m_definiens.slotValues(test.patternSlots));
    case Test::Kind::Variable:
        return side.isVariable();
    case Test::Kind::NonVariable:
        return !side.isVariable();
    case Test::Kind::Not:
        return !std::ranges::all_of(test.parts, partHolds);
    case Test::Kind::And:
        return std::ranges::all_of(test.parts, partHolds);
    case Test::Kind::Or:
        return std::ranges::any_of(test.parts, partHolds);
    case Test::Kind::Primitive:
        return test.primitive(equation);
    }
    return false;
}

bool GuardEvaluator::inCodomain(const Operand &operand, Term condition)
{
    return std::ranges::any_of(
        operand.parts, [&](const DefinitionPtr &part) { return part->inCodomain(condition, m_heap); });
}

} // namespace medview::gisela
