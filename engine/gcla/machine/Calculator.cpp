#include "engine/gcla/machine/Calculator.h"

#include "engine/terms/Errors.h"

#include <algorithm>
#include <cmath>

namespace medview::gcla {

namespace symbols = terms::symbols;

Calculator::Calculator(terms::Heap &heap)
    : m_heap(heap)
    , m_symbols{&symbols::plus,
                &symbols::minus,
                &symbols::times,
                &symbols::divide,
                heap.symbols()->intern("//", 2),
                heap.symbols()->intern("mod", 2),
                heap.symbols()->intern("-", 1),
                heap.symbols()->intern("integer", 1)}
{}

Calculator::Operation Calculator::operationOf(Term term) const
{
    return static_cast<Operation>(std::ranges::find(m_symbols, term.functor()) - m_symbols.begin());
}

std::optional<Term> Calculator::apply(Operation operation, Term a, Term b)
{
    using terms::Heap;
    // A whole number that is certainly out of range, and that a term refuses.
    const auto clamped = [](double value) {
        return static_cast<std::int64_t>(std::clamp(value, -0x1p62, 0x1p62));
    };
    const bool areWhole = a.isInteger() && b.isInteger();
    switch (operation) {
    case Operation::Add:
        return areWhole ? Heap::integer(a.integer() + b.integer()) : m_heap.real(a.number() + b.number());
    case Operation::Subtract:
        return areWhole ? Heap::integer(a.integer() - b.integer()) : m_heap.real(a.number() - b.number());
    case Operation::Multiply: {
        const double product = a.number() * b.number();
        if (!areWhole)
            return m_heap.real(product);
        return Heap::integer(std::abs(product) < 0x1p62 ? a.integer() * b.integer() : clamped(product));
    }
    case Operation::Divide:
        return b.number() == 0 ? std::nullopt : std::optional(m_heap.real(a.number() / b.number()));
    case Operation::Negate:
        return a.isInteger() ? Heap::integer(-a.integer()) : m_heap.real(-a.real());
    case Operation::Truncate:
        return a.isInteger() ? a : Heap::integer(clamped(a.real()));
    default:
        break;
    }
    if (!areWhole || b.integer() == 0)
        return std::nullopt;
    if (operation == Operation::Quotient)
        return Heap::integer(a.integer() / b.integer());
    // With the sign of the divisor.
    return Heap::integer(((a.integer() % b.integer()) + b.integer()) % b.integer());
}

std::optional<Term> Calculator::valueOf(Term expression, Term frame)
{
    m_tasks.assign(1, {expression, Operation::None});
    m_values.clear();
    for (std::size_t turns = 1; !m_tasks.empty(); ++turns) {
        m_heap.noteWork(turns, {Levels::look(expression, frame)});
        const auto [given, ready] = m_tasks.back();
        m_tasks.pop_back();
        const Term term = Levels::look(given, frame);
        if (ready != Operation::None) {
            const Term last = m_values.back();
            m_values.resize(m_values.size() + 1 - term.arity());
            const auto value = apply(ready, m_values.back(), last);
            if (!value)
                return std::nullopt;
            m_values.back() = *value;
        } else if (term.isNumber()) {
            m_values.push_back(term);
        } else if (const Operation operation = operationOf(term); operation != Operation::None) {
            // Only a cycle nests deeper than the heap is large.
            if (m_tasks.size() > m_heap.capacityBytes() / (4 * sizeof(Term)))
                throw terms::EvaluationError::cyclicTerm();
            m_tasks.emplace_back(term, operation);
            for (std::size_t place = term.arity(); place-- > 0;)
                m_tasks.emplace_back(term.argument(place), Operation::None);
        } else {
            return std::nullopt;
        }
    }
    return m_values.back();
}

} // namespace medview::gcla
