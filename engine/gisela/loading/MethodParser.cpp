#include "engine/gisela/loading/MethodParser.h"

namespace medview::gisela {
namespace {

class Parser
{
public:
    Parser(const Sentence &sentence, const std::shared_ptr<terms::SymbolTable> &symbols)
        : m_sentence(sentence)
        , m_symbols(symbols)
    {}

    Word word(Term term, int depth = 0) const
    {
        checkDepth(depth);
        const auto wordsOf = [&](const std::vector<Term> &terms) {
            std::vector<Word> words;
            words.reserve(terms.size());
            for (const Term part : terms)
                words.push_back(word(part, depth + 1));
            return words;
        };
        if (term.is(";", 2))
            return Word::choice(wordsOf(Sentence::operands(term, ";")));
        if (term.is(terms::symbols::cons) || term.is(terms::symbols::emptyList))
            return Word::sequence(wordsOf(m_sentence.listElements(term, "a word")));
        if (term.is(":", 2)) {
            Name definition = m_sentence.eitherName(term.argument(1), "a definition");
            return side(term) == Side::Left ? Word::left(std::move(definition))
                                            : Word::right(std::move(definition));
        }
        if (!term.isAtom() && !term.isVariable())
            m_sentence.fail(term, "expected a word, such as [m, r:D]");
        return Word::named(m_sentence.eitherName(term, "a method or definition"));
    }

    Guard guard(Term term, int depth = 0) const
    {
        checkDepth(depth);
        if (term.is("&", 2) || term.is("|", 2)) {
            std::vector<Guard> parts;
            for (const Term part : Sentence::operands(term, term.text()))
                parts.push_back(guard(part, depth + 1));
            return term.is("&", 2) ? Guard::both(std::move(parts)) : Guard::either(std::move(parts));
        }
        if (!term.isCompound() || (term.text() != "some" && term.text() != "all"))
            m_sentence.fail(term, "expected a guard that starts with `some` or `all`");
        Test inner = term.arity() == 1 ? test(term.argument(0), depth + 1)
                                       : joined(Test::Kind::And, term.arguments(), depth);
        return term.text() == "some" ? Guard::some(std::move(inner)) : Guard::all(std::move(inner));
    }

private:
    void checkDepth(int depth) const
    {
        constexpr int deepest = 100;
        if (depth > deepest)
            m_sentence.fail("words and guards can be nested at most 100 deep");
    }

    Side side(Term prefixed) const
    {
        const Term prefix = prefixed.argument(0);
        if (!prefix.is("l", 0) && !prefix.is("r", 0))
            m_sentence.fail(prefix, "expected `l:` or `r:`");
        return prefix.is("l", 0) ? Side::Left : Side::Right;
    }

    Test joined(Test::Kind kind, std::span<const Term> terms, int depth) const
    {
        Test result{.kind = kind};
        for (const Term part : terms)
            result.parts.push_back(test(part, depth + 1));
        return result;
    }

    Test test(Term term, int depth) const
    {
        checkDepth(depth);
        if (term.is(",", 2) || term.is(";", 2))
            return joined(term.is(",", 2) ? Test::Kind::And : Test::Kind::Or,
                          Sentence::operands(term, term.text()), depth);
        if (term.isCompound() && term.text() == "not")
            return joined(Test::Kind::Not, term.arguments(), depth);
        if (term.is(":", 2))
            return constraint(side(term), term.argument(1));
        if (term.is(terms::symbols::truth) || term.is(terms::symbols::falsity))
            return {.kind = term.is(terms::symbols::truth) ? Test::Kind::True : Test::Kind::False};
        if (term.is("identity", 0))
            return Test::identity();
        if (!term.isAtom())
            m_sentence.fail(term, "expected a test of an equation, such as `identity` or `r:in_dom(D)`");
        return {.kind = Test::Kind::Primitive, .name = m_sentence.atomName(term, "a guard primitive")};
    }

    Test constraint(Side side, Term term) const
    {
        using enum Test::Kind;
        if (term.is("matches", 1))
            return Test::matches(side, term.argument(0), m_symbols);
        if (term.is("var", 0) || term.is("nonvar", 0))
            return {.kind = term.is("var", 0) ? Variable : NonVariable, .side = side};
        for (const auto &[name, kind] : {std::pair{"in_dom", InDomain},
                                         {"def_in_dom", DefiniensInDomain},
                                         {"in_com", InCodomain},
                                         {"def_in_com", DefiniensInCodomain}}) {
            if (term.is(name, 1))
                return {.kind = kind,
                        .side = side,
                        .name = m_sentence.eitherName(term.argument(0), "a definition")};
        }
        m_sentence.fail(
            term, "expected in_dom(D), def_in_dom(D), in_com(D), def_in_com(D), matches(T), var or nonvar");
    }

    const Sentence &m_sentence;
    const std::shared_ptr<terms::SymbolTable> &m_symbols;
};

} // namespace

MethodSource parseMethodHeader(Term header, const Sentence &sentence)
{
    const bool hasList = header.is(":", 2);
    MethodSource method{hasList ? sentence.atomName(header.argument(0), "a method")
                                : sentence.functorName(header, "a method")};
    const std::vector<Term> parameters = hasList
        ? sentence.listElements(header.argument(1), "the parameters")
        : std::vector(header.arguments().begin(), header.arguments().end());
    for (const Term parameter : parameters)
        method.parameters.push_back(sentence.variableName(parameter, "a parameter"));
    return method;
}

void parseMethodEquation(Term equation, const Sentence &sentence,
                         const std::shared_ptr<terms::SymbolTable> &symbols, MethodSource &method)
{
    if (!equation.is("=", 2))
        sentence.fail("expected an equation of the method " + method.name.text);
    const Name name = sentence.atomName(equation.argument(0), "the method or an instance");
    const Term body = equation.argument(1);

    if (body.is("instance", 2)) {
        MethodSource::Instantiation instantiation{name, sentence.atomName(body.argument(0), "a method"), {}};
        for (const Term argument : sentence.listElements(body.argument(1), "the definitions"))
            instantiation.arguments.push_back(sentence.eitherName(argument, "a definition"));
        method.instantiations.push_back(std::move(instantiation));
        return;
    }
    if (name.text != method.name.text)
        sentence.fail("the method " + method.name.text + " cannot define " + name.text
                      + "; is a `method` or `definition` line missing?");

    const Parser parser(sentence, symbols);
    if (body.is("#", 2))
        method.equations.push_back({parser.word(body.argument(0)), parser.guard(body.argument(1))});
    else
        method.equations.push_back({parser.word(body)});
}

} // namespace medview::gisela
