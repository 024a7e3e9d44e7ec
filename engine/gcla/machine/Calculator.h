#pragma once

#include "engine/gcla/machine/Levels.h"

#include <optional>

namespace medview::gcla {

/// The arithmetic of provisos: `+ - * / // mod`, a sign, and `integer`.
class Calculator
{
public:
    explicit Calculator(terms::Heap &heap);

    /// Empty for anything that is no number, and for a division by zero. Throws on overflow.
    std::optional<Term> valueOf(Term expression, Term frame);

private:
    enum class Operation : std::uint8_t {
        Add,
        Subtract,
        Multiply,
        Divide,
        Quotient,
        Modulo,
        Negate,
        Truncate,
        None
    };

    Operation operationOf(Term term) const;
    std::optional<Term> apply(Operation operation, Term a, Term b);

    terms::Heap &m_heap;
    /// In the order of Operation.
    std::array<const Symbol *, 8> m_symbols;
    /// Terms to evaluate, and operations whose operands are then on the stack of values.
    std::vector<std::pair<Term, Operation>> m_tasks;
    std::vector<Term> m_values;
};

} // namespace medview::gcla
