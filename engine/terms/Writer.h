#pragma once

#include "engine/terms/Syntax.h"
#include "engine/terms/Term.h"

#include <string>
#include <unordered_map>

namespace medview::terms {

/// The name as an atom: in quotes, where it would not read back without them.
std::string quotedName(std::string_view name);
std::string numberText(Term number);
/// In double quotes, with JSON's escapes.
std::string jsonString(std::string_view text);

/// Writes terms, stored or live, so that a Reader with the same syntax reads them back.
///
/// Variables are `_1`, `_2`... by first appearance, over all that one writer writes.
class Writer
{
public:
    /// A term that shares its parts can spell out to far more than it occupies.
    static constexpr std::size_t maxBytes = std::size_t{64} << 20U;

    /// `-(a)`, or `-a`.
    enum class Prefixes : std::uint8_t { AsFunctors, AsOperators };

    explicit Writer(const Syntax &syntax, Prefixes prefixes = Prefixes::AsFunctors)
        : m_syntax(syntax)
        , m_prefixes(prefixes)
    {}

    /// Throws EvaluationError past maxBytes.
    std::string write(Term term);
    /// For display: ends with an ellipsis once past `mostBytes`.
    std::string abbreviate(Term term, std::size_t mostBytes);

private:
    struct Item
    {
        enum class Kind : std::uint8_t { Argument, Operand, ListRest, Text };
        Kind kind;
        Term term;
        int priority = 0;
        std::string_view text;
    };

    bool spell(Term term, std::size_t mostBytes);
    void append(std::string_view text);
    void pushText(std::string_view text);
    void pushArgument(Term term);
    void writeTerm(const Item &item);
    void writeCompound(Term term, int priority);
    void writeListRest(Term rest);

    const Syntax &m_syntax;
    Prefixes m_prefixes;
    std::unordered_map<std::uintptr_t, std::size_t> m_variableNumbers;
    std::vector<Item> m_pending;
    std::string m_text;
};

} // namespace medview::terms
