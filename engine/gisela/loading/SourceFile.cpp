#include "engine/gisela/loading/SourceFile.h"

#include "engine/gisela/definitions/EquationDefinition.h"
#include "engine/gisela/loading/MethodParser.h"

#include <utility>

namespace medview::gisela {
namespace {

class FileParser
{
public:
    FileParser(std::string_view text, const std::string &file,
               const std::shared_ptr<terms::SymbolTable> &symbols)
        : m_arena(symbols)
        , m_reader(text, file, m_arena)
        , m_sentence(m_reader)
    {}

    SourceFile parse()
    {
        while (!m_reader.atEnd()) {
            m_reader.beginSentence();
            if (m_reader.acceptKeyword("definition")) {
                beginDefinition(readSentence(dataSyntax()));
            } else if (m_reader.acceptKeyword("method")) {
                endDefinition();
                m_file.methods.push_back(parseMethodHeader(readSentence(dataSyntax()), m_sentence));
            } else if (m_reader.acceptKeyword("restrict")) {
                addRestriction(readSentence(dataSyntax()));
            } else {
                addSentence(readSentence(m_builder ? dataSyntax() : methodSyntax()));
            }
        }
        endDefinition();
        return std::move(m_file);
    }

private:
    Term readSentence(const terms::Syntax &syntax)
    {
        const Term term = m_reader.readTerm(syntax);
        m_reader.expectFullStop();
        return term;
    }

    void beginDefinition(Term header)
    {
        endDefinition();
        std::optional type = DefinitionType::Unifying;
        if (header.is(":", 2)) {
            type = definitionTypeNamed(m_sentence.atomName(header.argument(1), "a type").text);
            if (!type)
                m_sentence.fail(header.argument(1),
                                "the types are constant, matching, unifying, fl and gcla");
            header = header.argument(0);
        }
        const Name name = m_sentence.atomName(header, "a definition");
        m_file.definitions.push_back({name, nullptr});
        m_builder.emplace(m_arena.symbols(), name.text, *type);
    }

    void endDefinition()
    {
        if (m_builder)
            m_file.definitions.back().definition = m_builder->build();
        m_builder.reset();
    }

    void addRestriction(Term directive)
    {
        if (!m_builder)
            m_sentence.fail("`restrict` belongs in a data definition");
        const Term functor = directive.is(":", 2) ? directive.argument(0) : directive;
        if (functor == directive || !functor.is(terms::symbols::divide) || !functor.argument(0).isAtom()
            || !functor.argument(1).isInteger()
            || !std::in_range<std::uint32_t>(functor.argument(1).integer()))
            m_sentence.fail("expected `restrict name/arity:right` or `restrict name/arity:matching`");

        // Substitutions are worked out only when `l:` asks, so `right` has nothing to switch off.
        const Term restriction = directive.argument(1);
        if (restriction.is("matching", 0))
            m_builder->restrictToMatching(m_arena.symbols()->intern(
                functor.argument(0).text(), static_cast<std::size_t>(functor.argument(1).integer())));
        else if (!restriction.is("right", 0))
            m_sentence.fail(restriction, "a restriction is `right` or `matching`");
    }

    void addSentence(Term term)
    {
        if (term.is("import_definition", 1) || term.is("import_methods", 1)) {
            using Kind = SourceFile::Import::Kind;
            m_file.imports.push_back({term.is("import_methods", 1) ? Kind::Methods : Kind::Definition,
                                      m_sentence.atomName(term.argument(0), "a file or definition")});
        } else if (m_builder) {
            try {
                m_builder->add(dataEquation(term));
            } catch (const std::invalid_argument &error) {
                m_sentence.fail(error.what());
            }
        } else if (!m_file.methods.empty()) {
            parseMethodEquation(term, m_sentence, m_arena.symbols(), m_file.methods.back());
        } else {
            m_sentence.fail("expected `definition name.` or `method name.` before the first equation");
        }
    }

    DataEquation dataEquation(Term term) const
    {
        DataEquation equation{term};
        if (term.is("=", 2))
            equation = {term.argument(0), term.argument(1)};
        if (equation.head.is("#", 2)) {
            const Term guards = equation.head.argument(1);
            if (guards.functor() == nullptr || guards.text() != "{}")
                m_sentence.fail(guards, "expected guards in braces, such as #{X \\= Y}");
            for (const Term guard : guards.arguments()) {
                if (!guard.is("\\=", 2))
                    m_sentence.fail(guard, "a guard of a data equation has the form A \\= B");
                equation.guards.push_back({guard.argument(0), guard.argument(1)});
            }
            equation.head = equation.head.argument(0);
        }
        for (const Term conjunct : Sentence::operands(equation.body, ",")) {
            if (conjunct.is("\\=", 2))
                m_sentence.fail(conjunct,
                                "`\\=` belongs in the guard of a matching equation: head#{A \\= B} = body");
        }
        return equation;
    }

    terms::TermArena m_arena;
    terms::Reader m_reader;
    Sentence m_sentence;
    SourceFile m_file;
    std::optional<EquationDefinition::Builder> m_builder;
};

} // namespace

SourceFile SourceFile::parse(std::string_view text, const std::string &file,
                             const std::shared_ptr<terms::SymbolTable> &symbols)
{
    return FileParser(text, file, symbols).parse();
}

} // namespace medview::gisela
