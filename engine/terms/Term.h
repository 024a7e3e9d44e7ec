#pragma once

#include "engine/terms/Symbol.h"

#include <bit>
#include <cstdint>
#include <span>
#include <string_view>

namespace medview::terms {

/// One tagged 64-bit cell: a handle on a term that a Heap or a TermArena owns.
///
/// A *stored* term lives in an arena and never changes; its variables are numbered slots.
/// A *live* term lives on a heap; its variables are cells that can be bound. A stored term
/// with no slot in it is also a valid live term, so ground data is shared and never copied.
///
/// Layouts: a compound is [functor][argument]...; a box is [header][bytes]...
class Term
{
public:
    enum class Tag : std::uint8_t {
        Reference, ///< A live variable; unbound while its cell refers to itself.
        Compound,
        Symbol, ///< An atom, or the functor cell of a compound.
        Integer,
        Box, ///< A real or a string.
        Slot,
        Pattern, ///< A stored compound with a slot somewhere inside.
        BoxHeader,
    };

    static constexpr std::int64_t maxInteger = (std::int64_t{1} << 60) - 1;
    static constexpr std::int64_t minInteger = -maxInteger - 1;

    /// No term at all. It has no accessor but isNull().
    constexpr Term() = default;

    static Term fromSymbol(const Symbol *symbol) { return {symbol, Tag::Symbol}; }
    /// Requires minInteger <= value <= maxInteger.
    static constexpr Term fromInteger(std::int64_t value)
    {
        return {static_cast<std::uint64_t>(value), Tag::Integer};
    }
    /// `first` marks the slot's first occurrence, so a frame of slots needs no clearing.
    static constexpr Term fromSlot(std::size_t index, bool first = false)
    {
        return {(index << 1U) | (first ? 1U : 0U), Tag::Slot};
    }
    static Term fromCells(const Term *cells, Tag tag) { return {cells, tag}; }
    static constexpr Term boxHeader(std::size_t bytes, bool isString)
    {
        return {(bytes << 1U) | (isString ? 1U : 0U), Tag::BoxHeader};
    }
    /// Lets a machine keep a C++ pointer on its heap. The collector sees an integer.
    static Term fromOpaque(const void *pointer) { return {pointer, Tag::Integer}; }

    Tag tag() const { return static_cast<Tag>(m_bits & tagMask); }
    bool isNull() const { return m_bits == 0; }
    bool isReference() const { return tag() == Tag::Reference; }
    bool isVariable() const { return isReference() || tag() == Tag::Slot; }
    bool isAtom() const { return tag() == Tag::Symbol; }
    bool isCompound() const { return tag() == Tag::Compound || tag() == Tag::Pattern; }
    bool isInteger() const { return tag() == Tag::Integer; }
    bool isReal() const { return tag() == Tag::Box && !cells()->lowFlag(); }
    bool isNumber() const { return isInteger() || isReal(); }
    bool isString() const { return tag() == Tag::Box && cells()->lowFlag(); }
    bool hasSlots() const { return tag() == Tag::Slot || tag() == Tag::Pattern; }
    bool is(const Symbol &symbol) const { return functor() == &symbol; }
    bool is(std::string_view name, std::size_t arity) const
    {
        const Symbol *symbol = functor();
        return symbol != nullptr && symbol->arity == arity && symbol->name == name;
    }

    /// Follows bindings to the value, or to the unbound variable at their end.
    Term resolved() const
    {
        Term term = *this;
        while (term.isReference()) {
            const Term next = *term.cells();
            if (next == term)
                break;
            term = next;
        }
        return term;
    }

    /// The symbol of an atom or compound, and null for any other term.
    const Symbol *functor() const
    {
        if (isCompound())
            return cells()->symbol();
        return isAtom() ? symbol() : nullptr;
    }
    std::size_t arity() const { return isCompound() ? cells()->symbol()->arity : 0; }
    Term argument(std::size_t index) const { return cells()[index + 1].resolved(); }
    /// The arguments as they lie, with bindings not yet followed.
    std::span<const Term> arguments() const
    {
        return isCompound() ? std::span<const Term>(cells() + 1, arity()) : std::span<const Term>();
    }

    std::int64_t integer() const { return static_cast<std::int64_t>(m_bits) >> tagBits; }
    double real() const { return std::bit_cast<double>(cells()[1].m_bits); }
    /// The value of an integer or a real.
    double number() const { return isInteger() ? static_cast<double>(integer()) : real(); }
    /// The name of an atom or functor, or the characters of a string.
    std::string_view text() const { return tag() == Tag::Box ? boxBytes() : functor()->name; }

    std::size_t slot() const { return m_bits >> (tagBits + 1); }
    bool isFirstOccurrence() const { return lowFlag(); }

    /// Equal for terms with the same principal functor or constant; 0 for a variable.
    /// Two different boxes can share a key, so a key selects candidates and proves nothing of them.
    std::uint64_t key() const
    {
        if (isCompound())
            return cells()->m_bits;
        if (tag() == Tag::Box)
            return Term(std::hash<std::string_view>{}(boxBytes()), Tag::Box).m_bits;
        return isVariable() ? 0 : m_bits;
    }

    const Symbol *symbol() const { return opaque<const Symbol>(); }
    Term *cells() const { return opaque<Term>(); }
    template<typename T>
    T *opaque() const
    {
        return std::bit_cast<T *>(m_bits & ~tagMask);
    }
    /// Of a box header: how many cells of raw bytes follow it.
    std::size_t payloadCells() const { return (slot() + sizeof(Term) - 1) / sizeof(Term); }
    std::string_view boxBytes() const
    {
        return {reinterpret_cast<const char *>(cells() + 1), cells()->slot()};
    }
    bool isSameBox(Term other) const
    {
        return tag() == Tag::Box && other.tag() == Tag::Box && *cells() == *other.cells()
            && boxBytes() == other.boxBytes();
    }

    /// Compares the handles. Heap::identical() compares the terms.
    bool operator==(const Term &) const = default;

private:
    static constexpr unsigned tagBits = 3;
    static constexpr std::uint64_t tagMask = (1U << tagBits) - 1;

    constexpr Term(std::uint64_t payload, Tag tag)
        : m_bits((payload << tagBits) | static_cast<std::uint64_t>(tag))
    {}
    Term(const void *pointer, Tag tag)
        : m_bits(std::bit_cast<std::uint64_t>(pointer) | static_cast<std::uint64_t>(tag))
    {}
    bool lowFlag() const { return (m_bits & (1U << tagBits)) != 0; }

    std::uint64_t m_bits = 0;
};

} // namespace medview::terms
