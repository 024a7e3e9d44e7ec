#pragma once

#include "engine/gisela/Notation.h"
#include "engine/terms/Errors.h"
#include "engine/terms/TermArena.h"

#include <functional>

/// A method as it is written, with names not yet resolved. The loader reads text into these
/// types, and a C++ caller can build them directly and hand them to Program::add().
namespace medview::gisela {

enum class Side : std::uint8_t { Left, Right };

/// A name in a method, and where it was written.
struct Name
{
    // NOLINTNEXTLINE(google-explicit-constructor): a string stands for a name with no place
    Name(const char *spelling = "") : text(spelling) {}
    Name(std::string spelling, terms::SourceLocation place)
        : text(std::move(spelling))
        , location(std::move(place))
    {}

    std::string text;
    terms::SourceLocation location;
};

/// A caller's own test of one equation. It must bind nothing, and be safe on several threads.
using GuardPrimitive = std::function<bool(const Equation &)>;

/// A test of one equation.
struct Test
{
    enum class Kind : std::uint8_t {
        True,
        False,
        Identity,
        InDomain,
        DefiniensInDomain,
        InCodomain,
        DefiniensInCodomain,
        Matches,
        Variable,
        NonVariable,
        Not,
        And,
        Or,
        /// Named in text and registered with Program::addGuardPrimitive(), or given here.
        Primitive,
    };

    static Test identity() { return {.kind = Kind::Identity}; }
    static Test inDomain(Side side, Name definition)
    {
        return {.kind = Kind::InDomain, .side = side, .name = std::move(definition)};
    }
    /// Copies the stored term.
    static Test matches(Side side, Term pattern, std::shared_ptr<terms::SymbolTable> symbols);
    static Test negation(Test test) { return {.kind = Kind::Not, .parts = {std::move(test)}}; }
    static Test custom(GuardPrimitive primitive)
    {
        return {.kind = Kind::Primitive, .primitive = std::move(primitive)};
    }

    Kind kind = Kind::True;
    Side side = Side::Left;
    /// The definition, or the primitive.
    Name name{};
    std::vector<Test> parts{};
    GuardPrimitive primitive{};
    Term pattern{};
    std::size_t patternSlots = 0;
    std::shared_ptr<const terms::TermArena> patternArena{};
    /// Filled in by linking: the definition's place among those of an instance.
    std::size_t definition = 0;
};

/// A test of the whole state. The default one always holds.
struct Guard
{
    enum class Kind : std::uint8_t { Some, All, Both, Either };

    static Guard some(Test test) { return {.kind = Kind::Some, .test = std::move(test)}; }
    static Guard all(Test test) { return {.kind = Kind::All, .test = std::move(test)}; }
    static Guard both(std::vector<Guard> parts) { return {.kind = Kind::Both, .parts = std::move(parts)}; }
    static Guard either(std::vector<Guard> parts)
    {
        return {.kind = Kind::Either, .parts = std::move(parts)};
    }

    Kind kind = Kind::All;
    Test test{};
    std::vector<Guard> parts{};
};

/// A computation condition. The default one is the empty word.
struct Word
{
    enum class Kind : std::uint8_t {
        Sequence, ///< Runs from its last part to its first.
        Choice,
        Left,
        Right,
        Named, ///< A method if there is one of that name, or else identity in a definition.
    };

    static Word sequence(std::vector<Word> parts) { return {.parts = std::move(parts)}; }
    static Word choice(std::vector<Word> parts) { return {.kind = Kind::Choice, .parts = std::move(parts)}; }
    static Word left(Name definition) { return {.kind = Kind::Left, .name = std::move(definition)}; }
    static Word right(Name definition) { return {.kind = Kind::Right, .name = std::move(definition)}; }
    static Word named(Name name) { return {.kind = Kind::Named, .name = std::move(name)}; }

    /// As it is written: `[m,r:D]`.
    std::string text() const;

    Kind kind = Kind::Sequence;
    Name name{};
    std::vector<Word> parts{};
};

struct MethodSource
{
    /// `name = instance(method, [arguments])`
    struct Instantiation
    {
        Name name;
        Name method;
        std::vector<Name> arguments;
    };
    struct GuardedWord
    {
        Word word;
        Guard guard{};
    };

    Name name;
    std::vector<Name> parameters{};
    std::vector<Instantiation> instantiations{};
    std::vector<GuardedWord> equations{};
};

} // namespace medview::gisela
