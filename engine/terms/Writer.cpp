#include "engine/terms/Writer.h"

#include "engine/terms/Errors.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace medview::terms {
namespace {

constexpr int loosestPriority = 1200;
constexpr int argumentPriority = 999;

std::string inQuotes(std::string_view text, char quote)
{
    std::string result(1, quote);
    for (const char c : text) {
        if (c == '\n') {
            result += "\\n";
        } else if (c == '\t') {
            result += "\\t";
        } else {
            if (c == quote || c == '\\')
                result += '\\';
            result += c;
        }
    }
    return result + quote;
}

bool readsBare(std::string_view name)
{
    if (name.empty())
        return false;
    if (isLowerCase(name.front()))
        return std::ranges::all_of(name, isWordCharacter);
    return std::ranges::all_of(name, isSignCharacter) && name.back() != '.'
        && name.find("//") == std::string_view::npos && name.find("/*") == std::string_view::npos;
}

} // namespace

std::string quotedName(std::string_view name)
{
    return readsBare(name) ? std::string(name) : inQuotes(name, '\'');
}

std::string jsonString(std::string_view text)
{
    constexpr std::string_view hexDigits = "0123456789abcdef";
    std::string json = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte < 0x20) {
            json += {'\\', 'u', '0', '0', hexDigits[byte >> 4U], hexDigits[byte & 0xFU]};
            continue;
        }
        if (c == '"' || c == '\\')
            json += '\\';
        json += c;
    }
    return json + '"';
}

std::string numberText(Term number)
{
    if (number.isInteger())
        return std::to_string(number.integer());

    const double magnitude = std::abs(number.real());
    const bool isPlain = magnitude == 0 || (magnitude >= 1e-4 && magnitude < 1e15);
    std::array<char, 40> buffer{};
    const auto written = std::to_chars(buffer.data(), buffer.data() + buffer.size(), number.real(),
                                       isPlain ? std::chars_format::fixed : std::chars_format::scientific);
    std::string text(buffer.data(), written.ptr);
    if (text.find('.') == std::string::npos)
        text.insert(std::min(text.find('e'), text.size()), ".0");
    return text;
}

std::string Writer::write(Term term)
{
    if (!spell(term, maxBytes))
        throw EvaluationError(EvaluationError::Kind::MemoryLimit,
                              "a term is too long to print: the limit is 64 MB");
    return std::move(m_text);
}

std::string Writer::abbreviate(Term term, std::size_t mostBytes)
{
    if (!spell(term, mostBytes))
        m_text += "…";
    return std::move(m_text);
}

bool Writer::spell(Term term, std::size_t mostBytes)
{
    m_text.clear();
    m_pending.assign(1, {Item::Kind::Argument, term, loosestPriority, {}});
    // Each pending item is worth at least a byte, which bounds a cycle that has printed none yet.
    while (!m_pending.empty() && m_text.size() <= mostBytes && m_pending.size() <= mostBytes) {
        const Item item = m_pending.back();
        m_pending.pop_back();
        if (item.kind == Item::Kind::Text)
            append(item.text);
        else if (item.kind == Item::Kind::ListRest)
            writeListRest(item.term.resolved());
        else
            writeTerm(item);
    }
    return m_pending.empty();
}

void Writer::append(std::string_view text)
{
    if (!m_text.empty()) {
        const char last = m_text.back();
        // Without a space, `a <- 1` would read as `a < -1`.
        const bool endsLongOperator =
            last == '-' && m_text.size() > 1 && isSignCharacter(m_text[m_text.size() - 2]);
        if ((isSignCharacter(last) && isSignCharacter(text.front()))
            || (isWordCharacter(last) && isWordCharacter(text.front()))
            || (endsLongOperator && isDigit(text.front())))
            m_text += ' ';
    }
    m_text += text;
}

void Writer::pushText(std::string_view text)
{
    m_pending.push_back({Item::Kind::Text, {}, 0, text});
}

void Writer::pushArgument(Term term)
{
    m_pending.push_back({Item::Kind::Argument, term, argumentPriority, {}});
}

void Writer::writeTerm(const Item &item)
{
    const Term term = item.term.resolved();
    if (term.isVariable()) {
        const std::uintptr_t identity =
            term.isReference() ? std::bit_cast<std::uintptr_t>(term.cells()) : term.slot();
        const auto entry = m_variableNumbers.try_emplace(identity, m_variableNumbers.size() + 1).first;
        append('_' + std::to_string(entry->second));
    } else if (term.isNumber()) {
        append(numberText(term));
    } else if (term.isString()) {
        append(inQuotes(term.text(), '"'));
    } else if (term.isCompound()) {
        writeCompound(term, item.priority);
    } else if (term.text() == "[]" || term.text() == "{}") {
        append(term.text());
    } else {
        const std::string name = quotedName(term.text());
        const bool looksLikeOperator = isSignCharacter(name.front()) || m_syntax.prefix(name) != nullptr;
        append(item.kind == Item::Kind::Operand && looksLikeOperator ? '(' + name + ')' : name);
    }
}

void Writer::writeCompound(Term term, int priority)
{
    if (term.is(symbols::cons)) {
        append("[");
        m_pending.push_back({Item::Kind::ListRest, term.argument(1), 0, {}});
        pushArgument(term.argument(0));
        return;
    }
    if (const Operator *infix = term.arity() == 2 ? m_syntax.infix(term.text()) : nullptr) {
        if (infix->priority > priority) {
            append("(");
            pushText(")");
        }
        m_pending.push_back({Item::Kind::Operand, term.argument(1), infix->rightPriority(), {}});
        pushText(infix->name);
        m_pending.push_back({Item::Kind::Operand, term.argument(0), infix->leftPriority(), {}});
        return;
    }
    // `-(1)` is not the number `-1`.
    if (const Operator *prefix =
            m_prefixes == Prefixes::AsOperators && term.arity() == 1 ? m_syntax.prefix(term.text()) : nullptr;
        prefix != nullptr && !term.argument(0).isNumber()) {
        if (prefix->priority > priority) {
            append("(");
            pushText(")");
        }
        append(prefix->name);
        // A bracket straight after the name would start its arguments.
        if (term.argument(0).isCompound() && m_syntax.infix(term.argument(0).text()) != nullptr)
            append(" ");
        m_pending.push_back({Item::Kind::Operand, term.argument(0), prefix->rightPriority(), {}});
        return;
    }

    const bool isBraces = term.text() == "{}";
    append(isBraces ? "{" : quotedName(term.text()) + '(');
    pushText(isBraces ? "}" : ")");
    for (std::size_t i = term.arity(); i-- > 0;) {
        pushArgument(term.argument(i));
        if (i > 0)
            pushText(",");
    }
}

void Writer::writeListRest(Term rest)
{
    if (rest.is(symbols::emptyList)) {
        append("]");
    } else if (rest.is(symbols::cons)) {
        append(",");
        m_pending.push_back({Item::Kind::ListRest, rest.argument(1), 0, {}});
        pushArgument(rest.argument(0));
    } else {
        append("|");
        pushText("]");
        pushArgument(rest);
    }
}

} // namespace medview::terms
