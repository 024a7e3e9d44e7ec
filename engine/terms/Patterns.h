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

Term buildCompound(Heap &heap, Term pattern, Term *slotValues, int depth);

inline void buildInto(Term *cell, Heap &heap, Term pattern, Term *slotValues, int depth)
{
    if (pattern.tag() == Term::Tag::Slot) {
        Term &slot = slotValues[pattern.slot()];
        if (pattern.isFirstOccurrence())
            slot = Term::fromCells(cell, Term::Tag::Reference);
        *cell = slot;
    } else {
        *cell =
            pattern.tag() == Term::Tag::Pattern ? buildCompound(heap, pattern, slotValues, depth) : pattern;
    }
}

template<Binding binding>
[[gnu::always_inline]] inline bool fitLive(Heap &heap, Term a, Term b)
{
    a = a.resolved();
    b = b.resolved();
    if (a == b)
        return true;
    // A constant on either side settles it without a call.
    if (b.isAtom() || b.isInteger())
        std::swap(a, b);
    if (a.isAtom() || a.isInteger()) {
        if (binding == Binding::Match || !b.isReference())
            return false;
        heap.bind(b, a);
        return true;
    }
    return binding == Binding::Unify ? heap.unify(a, b) : heap.identical(a, b);
}

/// Binds the variable to an instance of a compound pattern.
[[gnu::always_inline]] inline void bindToInstance(Heap &heap, Term variable, Term pattern, Term *slotValues)
{
    const Term *const source = pattern.cells();
    const std::size_t arity = source->symbol()->arity;
    Term *const cells = heap.allocate(arity + 1);
    cells[0] = source[0];
    // New variables and constants cannot close a cycle.
    bool mayCycle = false;
    for (std::size_t i = 1; i <= arity; ++i) {
        const Term argument = source[i];
        if (argument.tag() == Term::Tag::Slot && !argument.isFirstOccurrence()) {
            const Term value = cells[i] = slotValues[argument.slot()].resolved();
            mayCycle |= value == variable || value.tag() == Term::Tag::Compound;
        } else {
            buildInto(cells + i, heap, argument, slotValues, 0);
            mayCycle |= argument.tag() == Term::Tag::Pattern;
        }
    }
    const Term instance = Term::fromCells(cells, Term::Tag::Compound);
    if (mayCycle)
        heap.bindChecked(variable, instance);
    else
        heap.bind(variable, instance);
}

bool fitDeepPattern(Heap &heap, Term pattern, Term value, Term *slotValues, Binding binding);

} // namespace detail

/// Fills a heap cell with an instance of the pattern. A new variable lives in that very cell.
inline void instantiateInto(Term *cell, Heap &heap, Term pattern, Term *slotValues)
{
    detail::buildInto(cell, heap, pattern, slotValues, 0);
}

inline Term instantiate(Heap &heap, Term pattern, Term *slotValues)
{
    if (pattern.tag() == Term::Tag::Slot) {
        Term &slot = slotValues[pattern.slot()];
        if (pattern.isFirstOccurrence())
            slot = heap.variable();
        return slot;
    }
    return pattern.tag() == Term::Tag::Pattern ? detail::buildCompound(heap, pattern, slotValues, 0)
                                               : pattern;
}

namespace detail {

template<Binding binding>
bool fitNested(Heap &heap, Term pattern, Term value, Term *slotValues, int depth);

/// Fits one pattern. `descend` gets a compound pattern and a value with the same functor.
template<Binding binding, typename Descend>
[[gnu::always_inline]] inline bool fitOne(Heap &heap, Term pattern, Term given, Term *slotValues,
                                          Descend descend)
{
    if (pattern.tag() == Term::Tag::Slot) {
        if (!pattern.isFirstOccurrence())
            return fitLive<binding>(heap, slotValues[pattern.slot()], given);
        slotValues[pattern.slot()] = given;
        return true;
    }
    if (pattern.tag() != Term::Tag::Pattern)
        return fitLive<binding>(heap, pattern, given);

    const Term value = given.resolved();
    if (value.tag() == Term::Tag::Compound)
        return *value.cells() == *pattern.cells() && descend(pattern, value);
    if (binding == Binding::Match || !value.isReference())
        return false;
    bindToInstance(heap, value, pattern, slotValues);
    return true;
}

template<Binding binding>
[[gnu::always_inline]] inline bool fitArguments(Heap &heap, Term pattern, Term value, Term *slotValues,
                                                int depth)
{
    const auto descend = [&](Term inner, Term innerValue) {
        return fitNested<binding>(heap, inner, innerValue, slotValues, depth + 1);
    };
    const Term *const patterns = pattern.cells();
    const Term *const values = value.cells();
    for (std::size_t i = 1, arity = patterns->symbol()->arity; i <= arity; ++i) {
        if (!fitOne<binding>(heap, patterns[i], values[i], slotValues, descend))
            return false;
    }
    return true;
}

template<Binding binding>
[[gnu::noinline]] bool fitNested(Heap &heap, Term pattern, Term value, Term *slotValues, int depth)
{
    return depth > deepestRecursion ? fitDeepPattern(heap, pattern, value, slotValues, binding)
                                    : fitArguments<binding>(heap, pattern, value, slotValues, depth);
}

} // namespace detail

/// Fits each pattern to its value, building only what an unbound variable has to be given.
/// Two levels, which cover most heads, run in line.
template<Binding binding>
[[gnu::always_inline]] inline bool fitPatterns(Heap &heap, const Term *patterns, const Term *values,
                                               std::size_t count, Term *slotValues)
{
    const auto descend = [&](Term pattern, Term value) {
        return detail::fitArguments<binding>(heap, pattern, value, slotValues, 0);
    };
    for (std::size_t i = 0; i < count; ++i) {
        if (!detail::fitOne<binding>(heap, patterns[i], values[i], slotValues, descend))
            return false;
    }
    return true;
}

} // namespace medview::terms
