#include "engine/terms/Arithmetic.h"

#include <compare>
#include <limits>

namespace medview::terms {
namespace {

std::int64_t saturatedProduct(std::int64_t a, std::int64_t b)
{
    constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
    return b != 0 && std::abs(a) > largest / std::abs(b) ? largest : a * b;
}

std::optional<Term> apply(const Symbol *operation, Term a, Term b, Heap &heap)
{
    if (operation == &symbols::divide && b.number() == 0)
        return std::nullopt;
    if (a.isInteger() && b.isInteger()) {
        // Terms hold 61 bits, so only a product can overflow 64.
        if (operation == &symbols::plus)
            return Heap::integer(a.integer() + b.integer());
        if (operation == &symbols::minus)
            return Heap::integer(a.integer() - b.integer());
        if (operation == &symbols::times)
            return Heap::integer(saturatedProduct(a.integer(), b.integer()));
        if (a.integer() % b.integer() == 0)
            return Heap::integer(a.integer() / b.integer());
    }
    if (operation == &symbols::plus)
        return heap.real(a.number() + b.number());
    if (operation == &symbols::minus)
        return heap.real(a.number() - b.number());
    return heap.real(operation == &symbols::times ? a.number() * b.number() : a.number() / b.number());
}

std::optional<Term> evaluateNested(Term expression, Heap &heap)
{
    struct Task
    {
        Term term;
        bool operandsReady;
    };
    std::vector<Task> tasks{{expression, false}};
    std::vector<Term> values;
    for (std::size_t turns = 1; !tasks.empty(); ++turns) {
        heap.noteWork(turns, {expression});
        const auto [term, operandsReady] = tasks.back();
        tasks.pop_back();
        if (term.isNumber()) {
            values.push_back(term);
        } else if (!isArithmeticOperator(term.functor())) {
            return std::nullopt;
        } else if (!operandsReady) {
            tasks.insert(tasks.end(), {{term, true}, {term.argument(1), false}, {term.argument(0), false}});
        } else {
            const Term right = values.back();
            values.pop_back();
            const auto value = apply(term.functor(), values.back(), right, heap);
            if (!value)
                return std::nullopt;
            values.back() = *value;
        }
    }
    return values.back();
}

std::partial_ordering compare(Term a, Term b)
{
    if (a.isInteger() && b.isInteger())
        return a.integer() <=> b.integer();
    const std::partial_ordering order = a.number() <=> b.number();
    if (order != 0 || a.isInteger() == b.isInteger())
        return order;
    // A large integer can round to a real that it does not equal.
    const auto whole = [](Term n) {
        return n.isInteger() ? n.integer() : static_cast<std::int64_t>(n.real());
    };
    return whole(a) <=> whole(b);
}

} // namespace

bool isArithmeticOperator(const Symbol *functor)
{
    using namespace symbols;
    return functor == &plus || functor == &minus || functor == &times || functor == &divide;
}

bool isComparison(const Symbol *functor)
{
    using namespace symbols;
    return functor == &less || functor == &greater || functor == &atMost || functor == &atLeast
        || functor == &equalValue || functor == &unequalValue;
}

std::optional<Term> evaluate(Term expression, Heap &heap)
{
    if (expression.isNumber())
        return expression;
    if (isArithmeticOperator(expression.functor()) && expression.argument(0).isNumber()
        && expression.argument(1).isNumber())
        return apply(expression.functor(), expression.argument(0), expression.argument(1), heap);
    return evaluateNested(expression, heap);
}

std::optional<bool> evaluateComparison(Term comparison, Heap &heap)
{
    const auto left = evaluate(comparison.argument(0), heap);
    const auto right = evaluate(comparison.argument(1), heap);
    if (!left || !right)
        return std::nullopt;

    const std::partial_ordering order = compare(*left, *right);
    if (comparison.is(symbols::less))
        return order < 0;
    if (comparison.is(symbols::greater))
        return order > 0;
    if (comparison.is(symbols::atMost))
        return order <= 0;
    if (comparison.is(symbols::atLeast))
        return order >= 0;
    return (order == 0) == comparison.is(symbols::equalValue);
}

} // namespace medview::terms
