#pragma once

#include "engine/terms/Syntax.h"
#include "engine/terms/Term.h"

namespace medview::gisela {

using terms::Term;

/// An equation of a state or result definition.
struct Equation
{
    Term left;
    Term right;
};

/// `(A, B)` or `(A -> B)`.
inline bool isConstructed(Term condition)
{
    return condition.is(terms::symbols::comma) || condition.is(terms::symbols::arrow);
}

/// A term, as opposed to `true`, `false` and the constructed conditions.
inline bool isTerm(Term condition)
{
    return !condition.is(terms::symbols::truth) && !condition.is(terms::symbols::falsity)
        && !isConstructed(condition);
}

/// An atom in the thesis's sense: what a definition can define.
inline bool isDefinable(Term condition)
{
    return !condition.isVariable() && isTerm(condition);
}

/// The operators of data definitions, queries and answers.
const terms::Syntax &dataSyntax();
/// Those, and the operators of words and guards.
const terms::Syntax &methodSyntax();

} // namespace medview::gisela
