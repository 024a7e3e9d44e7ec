#include "engine/terms/Lexer.h"

#include "engine/terms/Syntax.h"
#include "engine/terms/Utf8.h"

#include <algorithm>

namespace medview::terms {
namespace {

bool isLayout(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

} // namespace

std::size_t numeralLength(std::string_view text)
{
    const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
    const auto skipDigits = [&](std::size_t i) {
        while (isDigit(at(i)))
            ++i;
        return i;
    };
    std::size_t end = skipDigits(0);
    if (end == 0)
        return 0;
    if (at(end) == '.' && isDigit(at(end + 1)))
        end = skipDigits(end + 1);
    if (at(end) == 'e' || at(end) == 'E') {
        const std::size_t exponent = end + (at(end + 1) == '-' || at(end + 1) == '+' ? 2 : 1);
        if (isDigit(at(exponent)))
            end = skipDigits(exponent);
    }
    return end;
}

Lexer::Lexer(std::string_view text, std::string file, Dialect dialect)
    : m_text(text)
    , m_file(std::move(file))
    , m_dialect(dialect)
{
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    if (m_text.starts_with(byteOrderMark))
        m_text.remove_prefix(byteOrderMark.size());
    if (const auto offset = firstMalformedByte(m_text))
        fail(*offset, "the text is not UTF-8; save the file in that encoding");
}

SourceLocation Lexer::locate(std::size_t offset) const
{
    const auto [from, to] = std::minmax(offset, m_locatedOffset);
    const auto breaks = static_cast<std::size_t>(std::ranges::count(m_text.substr(from, to - from), '\n'));
    m_locatedLine = offset < m_locatedOffset ? m_locatedLine - breaks : m_locatedLine + breaks;
    m_locatedOffset = offset;

    const std::string_view before = m_text.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    return {m_file, m_locatedLine,
            static_cast<std::size_t>(std::ranges::count_if(line, startsCodePoint)) + 1};
}

void Lexer::fail(std::size_t offset, const std::string &cause) const
{
    throw SourceError(locate(offset), cause);
}

bool Lexer::commentStartsAt(std::size_t offset) const
{
    return at(offset) == '%'
        || (at(offset) == '/'
            && ((at(offset + 1) == '/' && m_dialect == Dialect::Gisela) || at(offset + 1) == '*'));
}

bool Lexer::fullStopAt(std::size_t offset) const
{
    return at(offset) == '.'
        && (offset + 1 == m_text.size() || isLayout(at(offset + 1)) || commentStartsAt(offset + 1));
}

void Lexer::skipLayout()
{
    for (;;) {
        if (isLayout(at(m_offset))) {
            ++m_offset;
        } else if (!commentStartsAt(m_offset)) {
            return;
        } else if (m_text.substr(m_offset, 2) == "/*") {
            const std::size_t close = m_text.find("*/", m_offset + 2);
            if (close == std::string_view::npos)
                fail(m_offset, "this comment is never closed with */");
            m_offset = close + 2;
        } else {
            m_offset = std::min(m_text.find_first_of("\r\n", m_offset), m_text.size());
        }
    }
}

std::size_t Lexer::endOfSigns() const
{
    std::size_t end = m_offset + 1;
    // A minus before a digit is left for the number, so that `a=-1` reads as it looks.
    while (isSignCharacter(at(end)) && !commentStartsAt(end) && !fullStopAt(end)
           && (at(end) != '-' || !isDigit(at(end + 1))))
        ++end;
    return end;
}

Token Lexer::take(Token::Kind kind, std::size_t end)
{
    Token token{kind, std::string(m_text.substr(m_offset, end - m_offset)), m_offset, end};
    m_offset = end;
    return token;
}

Token Lexer::takeQuoted()
{
    const char quote = at(m_offset);
    Token token{quote == '"' ? Token::Kind::String : Token::Kind::QuotedName, {}, m_offset, 0};
    for (++m_offset;; ++m_offset) {
        if (m_offset >= m_text.size() || at(m_offset) == '\n')
            fail(token.offset, "this quote is not closed on its line");
        char c = at(m_offset);
        if (c == quote && at(++m_offset) != quote)
            break;
        if (c == '\\') {
            constexpr std::string_view written = "\\'\"nt";
            constexpr std::string_view meant = "\\'\"\n\t";
            const std::size_t escape = written.find(at(++m_offset));
            if (escape == std::string_view::npos)
                fail(m_offset - 1, R"(unknown escape; the escapes are \\ \' \" \n \t)");
            c = meant[escape];
        }
        token.text += c;
    }
    token.end = m_offset;
    return token;
}

Token Lexer::next()
{
    skipLayout();
    if (m_offset == m_text.size())
        return take(Token::Kind::End, m_offset);

    const char first = at(m_offset);
    if (isDigit(first))
        return take(Token::Kind::Number, m_offset + numeralLength(m_text.substr(m_offset)));
    if (isWordCharacter(first)) {
        std::size_t end = m_offset;
        while (isWordCharacter(at(end)))
            ++end;
        return take(startsVariable(first) ? Token::Kind::Variable : Token::Kind::Name, end);
    }
    if (first == '\'' || first == '"')
        return takeQuoted();
    if (fullStopAt(m_offset))
        return take(Token::Kind::FullStop, m_offset + 1);
    if (isSignCharacter(first))
        return take(Token::Kind::Name, endOfSigns());
    if (first == ';')
        return take(Token::Kind::Name, m_offset + 1);
    if (std::string_view("()[]{},|").find(first) != std::string_view::npos)
        return take(Token::Kind::Punctuation, m_offset + 1);
    if (static_cast<unsigned char>(first) >= 0x80)
        fail(m_offset, "a name with letters outside a-z needs 'single quotes'");
    fail(m_offset, "this character has no meaning outside quotes");
}

} // namespace medview::terms
