#include "engine/terms/Reader.h"

#include "engine/terms/Utf8.h"

#include <charconv>
#include <limits>

namespace medview::terms {

std::optional<Term> readNumber(std::string_view text, TermFactory &factory)
{
    const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
    if (digits.empty() || numeralLength(digits) != digits.size())
        return std::nullopt;

    // from_chars leaves a value that is out of range as it was, which the factory then refuses.
    const char *const begin = std::to_address(text.begin());
    const char *const end = std::to_address(text.end());
    if (digits.find_first_of(".eE") == std::string_view::npos) {
        std::int64_t value = std::numeric_limits<std::int64_t>::max();
        std::from_chars(begin, end, value);
        return TermFactory::integer(value);
    }
    double value = std::numeric_limits<double>::infinity();
    std::from_chars(begin, end, value);
    return factory.real(value);
}

Reader::Reader(std::string_view text, std::string file, TermArena &arena, Dialect dialect)
    : m_lexer(text, std::move(file), dialect)
    , m_arena(arena)
    , m_token(m_lexer.next())
{}

void Reader::advance()
{
    // Enough for any sentence written by hand, without a second copy of a huge one.
    constexpr std::size_t mostSpellings = 2000;
    if (m_spellings.size() < mostSpellings)
        m_spellings.emplace_back(std::move(m_token.text), m_token.offset);
    m_token = m_lookAhead ? std::move(*m_lookAhead) : m_lexer.next();
    m_lookAhead.reset();
}

const Token &Reader::lookAhead()
{
    if (!m_lookAhead)
        m_lookAhead = m_lexer.next();
    return *m_lookAhead;
}

void Reader::beginSentence()
{
    m_sentenceOffset = m_token.offset;
    m_spellings.clear();
    m_variableNames.clear();
    m_slots = {};
}

bool Reader::acceptKeyword(std::string_view word)
{
    if (m_token.kind != Token::Kind::Name || m_token.text != word)
        return false;
    const Token &next = lookAhead();
    const bool isWord = next.kind == Token::Kind::Name && isLowerCase(next.text.front());
    if (!isWord && next.kind != Token::Kind::QuotedName && next.kind != Token::Kind::Variable)
        return false;
    advance();
    return true;
}

bool Reader::acceptPunctuation(char c)
{
    if (!m_token.isPunctuation(c))
        return false;
    advance();
    return true;
}

bool Reader::acceptFullStop()
{
    if (m_token.kind != Token::Kind::FullStop)
        return false;
    advance();
    return true;
}

void Reader::expectFullStop()
{
    if (!acceptFullStop())
        failHere("an operator or a full stop");
}

SourceLocation Reader::locate(std::string_view name) const
{
    for (const auto &[spelling, offset] : m_spellings) {
        if (!name.empty() && spelling == name)
            return m_lexer.locate(offset);
    }
    return m_lexer.locate(m_sentenceOffset);
}

SourceLocation Reader::locate(Term term) const
{
    if (term.isVariable())
        return locate(m_variableNames.at(term.slot()));
    return term.functor() != nullptr ? locate(term.text()) : locate();
}

void Reader::failHere(const std::string &expected) const
{
    std::string found = '`' + m_token.text + '`';
    if (atEnd())
        found = "the end of the text";
    else if (m_token.kind == Token::Kind::FullStop)
        found = "a full stop";
    m_lexer.fail(m_token.offset, "expected " + expected + ", found " + found);
}

Term Reader::readTerm(const Syntax &syntax)
{
    m_groups.clear();
    m_operands.clear();
    m_operators.clear();
    open(Group::Kind::Whole);
    for (;;) {
        while (!readOperand(syntax)) {
        }
        while (!acceptInfix(syntax)) {
            while (m_operators.size() > m_groups.back().firstOperator)
                reduce();
            if (m_groups.size() == 1)
                return m_operands.back();
            if (acceptSeparator())
                break;
            closeGroup();
        }
    }
}

void Reader::open(Group::Kind kind, std::string functor)
{
    m_groups.push_back({kind, std::move(functor), m_operands.size(), m_operators.size()});
}

/// False if it read only an opening bracket or a prefix operator, so an operand is still due.
bool Reader::readOperand(const Syntax &syntax)
{
    if (m_token.isName())
        return readName(syntax);
    if (m_token.kind == Token::Kind::Number) {
        pushNumber({});
    } else if (m_token.kind == Token::Kind::Variable) {
        pushVariable();
    } else if (m_token.kind == Token::Kind::String) {
        pushString();
    } else if (acceptPunctuation('(')) {
        open(Group::Kind::Parentheses);
        return false;
    } else if (acceptPunctuation('[')) {
        if (!acceptPunctuation(']')) {
            open(Group::Kind::List);
            return false;
        }
        m_operands.push_back(m_arena.list({}));
    } else if (acceptPunctuation('{')) {
        if (!acceptPunctuation('}')) {
            open(Group::Kind::Braces, "{}");
            return false;
        }
        m_operands.push_back(m_arena.atom("{}"));
    } else {
        failHere("a term");
    }
    return true;
}

bool Reader::readName(const Syntax &syntax)
{
    Token name = m_token;
    advance();
    const bool touches = m_token.offset == name.end;
    const bool isBare = name.kind == Token::Kind::Name;
    if (touches && acceptPunctuation('(')) {
        open(Group::Kind::Arguments, std::move(name.text));
        return false;
    }
    if (touches && isBare && name.text == "-" && m_token.kind == Token::Kind::Number) {
        pushNumber(name.text);
        return true;
    }
    if (const Operator *prefix = syntax.prefix(name.text);
        prefix != nullptr && isBare && startsOperand(syntax)) {
        m_operators.push_back(prefix);
        return false;
    }
    m_operands.push_back(m_arena.atom(name.text));
    return true;
}

bool Reader::startsOperand(const Syntax &syntax)
{
    if (m_token.kind == Token::Kind::Punctuation)
        return m_token.isPunctuation('(') || m_token.isPunctuation('[') || m_token.isPunctuation('{');
    if (m_token.kind == Token::Kind::Name && m_lexer.dialect() == Dialect::Prolog
        && syntax.infix(m_token.text) != nullptr)
        return syntax.prefix(m_token.text) != nullptr
            || (lookAhead().isPunctuation('(') && lookAhead().offset == m_token.end);
    if (m_token.kind == Token::Kind::Name)
        return syntax.infix(m_token.text) == nullptr;
    return m_token.kind != Token::Kind::FullStop && !atEnd();
}

void Reader::pushNumber(const std::string &sign)
{
    try {
        m_operands.push_back(readNumber(sign + m_token.text, m_arena).value_or(Term()));
    } catch (const EvaluationError &error) {
        m_lexer.fail(m_token.offset, error.what());
    }
    advance();
}

void Reader::pushString()
{
    std::vector<Term> codes;
    for (const char32_t code :
         m_lexer.dialect() == Dialect::Prolog ? decodeUtf8(m_token.text) : std::u32string())
        codes.push_back(Term::fromInteger(code));
    m_operands.push_back(m_lexer.dialect() == Dialect::Prolog ? m_arena.list(codes)
                                                              : m_arena.string(m_token.text));
    advance();
}

void Reader::pushVariable()
{
    std::size_t slot = m_variableNames.size();
    if (m_token.text != "_")
        slot = m_slots.try_emplace(m_token.text, slot).first->second;
    if (slot == m_variableNames.size())
        m_variableNames.push_back(m_token.text);
    m_operands.push_back(TermArena::variable(slot));
    advance();
}

bool Reader::acceptInfix(const Syntax &syntax)
{
    const Group &group = m_groups.back();
    const bool holdsOneTerm = group.kind == Group::Kind::Whole || group.kind == Group::Kind::Parentheses;
    const bool isSeparator = m_token.isPunctuation(',') || m_token.isPunctuation('|');
    if (m_token.kind != Token::Kind::Name && !(isSeparator && holdsOneTerm))
        return false;
    const Operator *const infix = syntax.infix(m_token.text);
    if (infix == nullptr)
        return false;

    while (m_operators.size() > group.firstOperator && m_operators.back()->priority <= infix->leftPriority())
        reduce();
    if (m_operators.size() > group.firstOperator && m_operators.back()->rightPriority() < infix->priority)
        m_lexer.fail(m_token.offset,
                     '`' + m_token.text + "` cannot follow `" + std::string(m_operators.back()->name)
                         + "` without brackets; is a full stop missing?");
    m_operators.push_back(infix);
    advance();
    return true;
}

void Reader::reduce()
{
    const Operator &applied = *m_operators.back();
    m_operators.pop_back();
    const std::size_t count = applied.kind == Operator::Kind::Prefix ? 1 : 2;
    const Term term = m_arena.compound(applied.name, std::span(m_operands).last(count));
    m_operands.resize(m_operands.size() - count);
    m_operands.push_back(term);
}

bool Reader::acceptSeparator()
{
    Group &group = m_groups.back();
    if (group.kind == Group::Kind::List && acceptPunctuation('|')) {
        group.kind = Group::Kind::ListTail;
        return true;
    }
    return group.kind != Group::Kind::ListTail && acceptPunctuation(',');
}

void Reader::closeGroup()
{
    const Group &group = m_groups.back();
    const bool isList = group.kind == Group::Kind::List || group.kind == Group::Kind::ListTail;
    char bracket = isList ? ']' : ')';
    if (group.kind == Group::Kind::Braces)
        bracket = '}';
    if (!acceptPunctuation(bracket))
        failHere(std::string("an operator or `") + bracket + '`');

    const auto items = std::span(m_operands).subspan(group.firstOperand);
    Term term = items.back();
    if (group.kind == Group::Kind::List)
        term = m_arena.list(items);
    else if (group.kind == Group::Kind::ListTail)
        term = m_arena.list(items.first(items.size() - 1), items.back());
    else if (group.kind != Group::Kind::Parentheses)
        term = m_arena.compound(group.functor, items);
    m_operands.resize(group.firstOperand);
    m_operands.push_back(term);
    m_groups.pop_back();
}

} // namespace medview::terms
