#pragma once

#include "engine/terms/Writer.h"

/// GCLA II, after Aronsson, Eriksson, Hallnäs and Kreuger: a definition, and the user's own rules for
/// reasoning with it. docs/gcla.md teaches the language.
namespace medview::gcla {

using terms::Symbol;
using terms::Term;

const terms::Syntax &syntax();

inline terms::Writer makeWriter()
{
    return terms::Writer(syntax(), terms::Writer::Prefixes::AsOperators);
}

/// `a, b \- c`, of a list and a conclusion. Each condition is cut at `mostBytes`.
std::string sequentText(terms::Writer &writer, Term assumptions, Term conclusion, std::size_t mostBytes);
/// `append/3`
std::string indicatorOf(Term atom);

} // namespace medview::gcla
