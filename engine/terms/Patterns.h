#pragma once

#include "engine/terms/Heap.h"

/// Instantiating and matching stored terms that were copied as TermCopier::Purpose::Pattern.
///
/// Both walk depth first, left to right: the order in which first occurrences were marked.
/// They recurse for speed while a pattern is shallow, and use explicit stacks below that.
namespace medview::terms {

enum class Binding : std::uint8_t {
    Unify, ///< May bind the variables of the live term.
    Match, ///< Fills slots only.
};

namespace detail {

inline constexpr int deepestRecursion = 48;

Term buildCompound(Heap &heap, Term pattern, Term *slots, int depth);

inline void buildInto(Term *cell, Heap &heap, Term pattern, Term *slots, int depth)
{
    if (pattern.tag() == Term::Tag::Slot) {
        Term &slot = slots[pattern.slot()];
        if (pattern.isFirstOccurrence())
            slot = Term::fromCells(cell, Term::Tag::Reference);
        *cell = slot;
    } else {
        *cell = pattern.tag() == Term::Tag::Pattern ? buildCompound(heap, pattern, slots, depth) : pattern;
    }
}

template<Binding binding>
bool fitLive(Heap &heap, Term a, Term b)
{
    if (a == b)
        return true;
    return binding == Binding::Unify ? heap.unify(a, b) : heap.identical(a, b);
}

bool fitDeepPattern(Heap &heap, Term pattern, Term value, Term *slots, Binding binding);

} // namespace detail

/// Fills a heap cell with an instance of the pattern. A new variable lives in that very cell.
inline void instantiateInto(Term *cell, Heap &heap, Term pattern, Term *slots)
{
    detail::buildInto(cell, heap, pattern, slots, 0);
}

inline Term instantiate(Heap &heap, Term pattern, Term *slots)
{
    if (pattern.tag() == Term::Tag::Slot) {
        Term &slot = slots[pattern.slot()];
        if (pattern.isFirstOccurrence())
            slot = heap.variable();
        return slot;
    }
    return pattern.tag() == Term::Tag::Pattern ? detail::buildCompound(heap, pattern, slots, 0) : pattern;
}

/// Fits each pattern to its value, building only what an unbound variable has to be given.
template<Binding binding>
// NOLINTNEXTLINE(readability-function-cognitive-complexity): the engine's innermost loop
bool fitPatterns(Heap &heap, const Term *patterns, const Term *values, std::size_t count, Term *slots,
                 int depth = 0)
{
    while (count-- > 0) {
        const Term pattern = *patterns++;
        const Term given = *values++;
        if (pattern.tag() == Term::Tag::Slot) {
            if (pattern.isFirstOccurrence())
                slots[pattern.slot()] = given;
            else if (!detail::fitLive<binding>(heap, slots[pattern.slot()], given))
                return false;
            continue;
        }

        const Term value = given.resolved();
        if (value.isReference()) {
            if (binding == Binding::Match)
                return false;
            if (pattern.tag() == Term::Tag::Pattern)
                heap.bindChecked(value, detail::buildCompound(heap, pattern, slots, 0));
            else
                heap.bind(value, pattern);
        } else if (pattern.tag() == Term::Tag::Pattern) {
            if (value.tag() != Term::Tag::Compound || *value.cells() != *pattern.cells())
                return false;
            const std::size_t arity = pattern.cells()->symbol()->arity;
            if (count == 0) {
                patterns = pattern.cells() + 1;
                values = value.cells() + 1;
                count = arity;
            } else if (depth > detail::deepestRecursion) {
                if (!detail::fitDeepPattern(heap, pattern, value, slots, binding))
                    return false;
            } else if (!fitPatterns<binding>(heap, pattern.cells() + 1, value.cells() + 1, arity, slots,
                                             depth + 1)) {
                return false;
            }
        } else if (pattern != value) {
            if (pattern.isAtom() || pattern.isInteger() || !detail::fitLive<binding>(heap, pattern, value))
                return false;
        }
    }
    return true;
}

} // namespace medview::terms
