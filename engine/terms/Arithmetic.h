#pragma once

#include "engine/terms/Heap.h"

#include <optional>

namespace medview::terms {

bool isArithmeticOperator(const Symbol *functor);
bool isComparison(const Symbol *functor);

/// The value of nested `+ - * /` over numbers. `/` gives an integer where integers divide exactly.
///
/// Empty for anything else in the expression, or a division by zero.
/// Throws EvaluationError on overflow.
std::optional<Term> evaluate(Term expression, Heap &heap);

/// Whether a comparison holds between its evaluated sides; empty if either has no value.
std::optional<bool> evaluateComparison(Term comparison, Heap &heap);

} // namespace medview::terms
