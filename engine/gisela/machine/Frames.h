#pragma once

#include "engine/gisela/Notation.h"

/// The machine keeps its own structures on the heap as compounds, so that backtracking and
/// the collector treat them like any other term. Their functors are in no symbol table.
namespace medview::gisela {

/// The functor of a frame: a goal that waits in the continuation or behind a choice point.
/// Every frame's first argument is the frame to go on with.
struct FrameFunctor : terms::Symbol
{
    enum class Kind : std::uint8_t {
        Goal,         ///< Extra: `none`, or its label in a full result.
        NextClause,   ///< Extra: where `r:D` takes up the equations again.
        Substitution, ///< Extra: the clauses that make one a-sufficient substitution for `l:D`.
        Call,         ///< The functor is a Procedure. Arguments: next, left-hand side, the call's own.
    };

    Kind kind;
};

namespace frames {

/// Arguments: next, step, instance, returns, state, selection, depth, extra.
inline constexpr FrameFunctor goal{{"$goal", 8}, FrameFunctor::Kind::Goal};
inline constexpr FrameFunctor nextClause{{"$next_clause", 8}, FrameFunctor::Kind::NextClause};
inline constexpr FrameFunctor substitution{{"$substitution", 8}, FrameFunctor::Kind::Substitution};

/// The lists below end in `none`.
inline constexpr terms::Symbol noneSymbol{"$none", 0};
/// A state. Arguments: left, right, rest.
inline constexpr terms::Symbol equation{"$equation", 3};
/// The words to go back to. Arguments: step, instance, rest.
inline constexpr terms::Symbol returnTo{"$return", 3};
/// The result so far, latest first. Arguments: kind, depth, content, earlier.
inline constexpr terms::Symbol resultEntry{"$result", 4};
/// Labels a branch with the Method::Rule that it runs.
inline constexpr terms::Symbol wordLabel{"$word", 1};
/// Arguments: the part of a sum, and the place among that part's candidates.
inline constexpr terms::Symbol cursor{"$cursor", 2};

inline Term none()
{
    return Term::fromSymbol(&noneSymbol);
}

inline Term count(std::size_t value)
{
    return Term::fromInteger(static_cast<std::int64_t>(value));
}

inline std::size_t countOf(Term term)
{
    return static_cast<std::size_t>(term.integer());
}

} // namespace frames
} // namespace medview::gisela
