#pragma once

#include "engine/terms/Lexer.h"
#include "engine/terms/Syntax.h"
#include "engine/terms/TermArena.h"

#include <optional>

namespace medview::terms {

/// The number that all of `text` spells, or empty. Throws EvaluationError if it is out of range.
std::optional<Term> readNumber(std::string_view text, TermFactory &factory);

/// Reads terms into an arena, on explicit stacks, so nesting has no limit. Throws SourceError.
///
/// A *sentence* is the scope of variable names. `{a, b}` reads as the compound '{}'(a, b).
class Reader
{
public:
    /// The text must outlive the reader.
    Reader(std::string_view text, std::string file, TermArena &arena, Dialect dialect = Dialect::Gisela);

    void beginSentence();
    /// Takes the word if it stands before a name, as in `definition drugs`.
    bool acceptKeyword(std::string_view word);
    /// Reads up to the first token that cannot continue the term.
    Term readTerm(const Syntax &syntax);
    bool acceptFullStop();
    void expectFullStop();
    bool atEnd() const { return m_token.kind == Token::Kind::End; }
    bool atBrace() const { return m_token.isPunctuation('{'); }

    /// The sentence's variables, by slot. Each `_` has a slot of its own.
    const std::vector<std::string> &variableNames() const { return m_variableNames; }
    /// Where the sentence first spells `name`; where it starts, if it does not.
    SourceLocation locate(std::string_view name = {}) const;
    /// The same, for a term's functor or variable name.
    SourceLocation locate(Term term) const;
    [[noreturn]] void failHere(const std::string &expected) const;

private:
    /// An open bracket, or the term as a whole.
    struct Group
    {
        enum class Kind : std::uint8_t { Whole, Parentheses, Arguments, List, ListTail, Braces };
        Kind kind;
        std::string functor;
        std::size_t firstOperand;
        std::size_t firstOperator;
    };

    void advance();
    const Token &lookAhead();
    bool acceptPunctuation(char c);
    void open(Group::Kind kind, std::string functor = {});
    bool readOperand(const Syntax &syntax);
    bool readName(const Syntax &syntax);
    bool startsOperand(const Syntax &syntax);
    void pushNumber(const std::string &sign);
    void pushVariable();
    void pushString();
    bool acceptInfix(const Syntax &syntax);
    void reduce();
    bool acceptSeparator();
    void closeGroup();

    Lexer m_lexer;
    TermArena &m_arena;
    Token m_token;
    std::optional<Token> m_lookAhead;
    std::size_t m_sentenceOffset = 0;
    std::vector<std::pair<std::string, std::size_t>> m_spellings;
    std::vector<std::string> m_variableNames;
    std::unordered_map<std::string, std::size_t> m_slots;

    std::vector<Group> m_groups;
    std::vector<Term> m_operands;
    std::vector<const Operator *> m_operators;
};

} // namespace medview::terms
