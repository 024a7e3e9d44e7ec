#pragma once

#include "engine/terms/Errors.h"

#include <string_view>

namespace medview::terms {

struct Token
{
    enum class Kind : std::uint8_t { Name, QuotedName, Variable, Number, String, Punctuation, FullStop, End };

    Kind kind = Kind::End;
    /// With quotes removed and escapes decoded.
    std::string text;
    std::size_t offset = 0;
    std::size_t end = 0;

    bool isPunctuation(char c) const { return kind == Kind::Punctuation && text.front() == c; }
    bool isName() const { return kind == Kind::Name || kind == Kind::QuotedName; }
};

/// In Prolog's, `//` is an operator and starts no comment, and a string is a list of character codes.
enum class Dialect : std::uint8_t { Gisela, Prolog };

/// The length of the unsigned numeral that `text` starts with, or 0.
std::size_t numeralLength(std::string_view text);

/// Cuts UTF-8 text into tokens, skipping layout and comments. Throws SourceError.
class Lexer
{
public:
    /// The text must outlive the lexer.
    Lexer(std::string_view text, std::string file, Dialect dialect = Dialect::Gisela);

    Dialect dialect() const { return m_dialect; }

    Token next();

    SourceLocation locate(std::size_t offset) const;
    [[noreturn]] void fail(std::size_t offset, const std::string &cause) const;

private:
    char at(std::size_t offset) const { return offset < m_text.size() ? m_text[offset] : '\0'; }
    bool commentStartsAt(std::size_t offset) const;
    bool fullStopAt(std::size_t offset) const;
    void skipLayout();
    std::size_t endOfSigns() const;
    Token take(Token::Kind kind, std::size_t end);
    Token takeQuoted();

    std::string_view m_text;
    std::string m_file;
    Dialect m_dialect;
    std::size_t m_offset = 0;
    // Counting lines from the place last located keeps a long file linear.
    mutable std::size_t m_locatedOffset = 0;
    mutable std::size_t m_locatedLine = 1;
};

} // namespace medview::terms
