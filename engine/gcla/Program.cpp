#include "engine/gcla/Program.h"

#include "engine/gcla/Library.h"
#include "engine/terms/Reader.h"
#include "engine/terms/SourceText.h"

#include <algorithm>
#include <functional>
#include <set>

namespace medview::gcla {
namespace {

using terms::Reader;
using terms::SourceError;

/// The interpreter recurses over what a rule spells out, and over nothing else.
void requireShallow(Term root)
{
    for (std::vector<std::pair<Term, std::size_t>> pending{{root, 1}}; !pending.empty();) {
        const auto [term, depth] = pending.back();
        pending.pop_back();
        if (depth > Program::maxRuleDepth)
            throw std::invalid_argument("a term with variables nests deeper than the limit of 1,000");
        for (const Term argument : term.arguments()) {
            if (argument.hasSlots())
                pending.emplace_back(argument, depth + 1);
        }
    }
}

bool isNameAndArity(Term name, Term arity)
{
    constexpr std::int64_t mostArguments = 10'000;
    return name.isAtom() && arity.isInteger() && arity.integer() >= 0 && arity.integer() <= mostArguments;
}

bool isControl(Term head)
{
    return std::ranges::any_of(std::array{",", ";", "->", "<-", R"(\-)"},
                               [head](const char *name) { return head.is(name, 2); });
}

} // namespace

Source Source::fromFile(const std::filesystem::path &path)
{
    std::string suffix = path.extension().string();
    std::ranges::transform(suffix, suffix.begin(), [](char c) {
        return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    });
    if (suffix != ".def" && suffix != ".rul")
        throw SourceError({path.string()}, "a definition's name ends in .def, and a rule file's in .rul");
    return {suffix == ".def" ? Kind::Definition : Kind::Rules, path.string(), terms::readSourceFile(path)};
}

class Program::Loader
{
public:
    explicit Loader(Program &program) : m_program(program), m_read(program.symbols()) {}

    void addDefinition(const Source &source)
    {
        forEachSentence(source.text, source.name, [this](Term sentence) {
            if (sentence.is(":-", 1) && sentence.argument(0).is("complete", 1))
                m_completed.push_back(symbolOf(sentence.argument(0).argument(0)));
            else if (sentence.is(":-", 1))
                throw std::invalid_argument("the one directive of a definition is complete(Name/Arity)");
            else if (sentence.is(":-", 2))
                throw std::invalid_argument(
                    "a definition's clause is written Head <= Body; `:-` is for provisos, in a .rul file");
            else
                addClause(partsOf(sentence, "<="));
        });
    }

    /// What a file includes counts as earlier than the file, wherever the directive stands.
    void addRules(std::string_view text, const std::string &name)
    {
        Unit own;
        forEachSentence(text, name, [&](Term sentence) {
            if (sentence.is(":-", 1))
                obey(sentence.argument(0));
            else
                addRule(sentence, own);
        });
        for (auto &[key, clauses] : own.rules)
            m_all.rules[key] = std::move(clauses);
        for (const auto &[key, clauses] : own.provisos) {
            Clauses &kept = m_all.provisos[key];
            if (!m_multifile.contains(clauses.front()->head.functor()))
                kept.clear();
            kept.insert(kept.end(), clauses.begin(), clauses.end());
        }
    }

    void include(std::string_view name)
    {
        const auto library = std::ranges::find(libraryFiles(), name, &LibraryFile::name);
        if (library == libraryFiles().end()) {
            std::string known;
            for (const LibraryFile &file : libraryFiles())
                known += (known.empty() ? "" : ", ") + std::string(file.name);
            throw std::invalid_argument("there is no library named " + std::string(name) + "; there are "
                                        + known);
        }
        if (m_included.insert(library->name).second)
            addRules(library->text, std::string(name));
    }

    void finish()
    {
        for (const Symbol *symbol : m_completed) {
            std::vector<Term> arguments;
            while (arguments.size() < symbol->arity)
                arguments.push_back(terms::TermArena::variable(arguments.size()));
            addClause({.head = m_read.compound(symbol->name, arguments),
                       .body = Term::fromSymbol(&terms::symbols::falsity),
                       .isElse = true});
        }
        for (const std::vector<Clause::Parts> &atom : m_atoms)
            m_program.m_definedAtoms.push_back(
                &m_program.m_definition.try_emplace(atom.front().head.key(), compiled(atom)).first->second);
        for (auto &[key, clauses] : m_all.rules)
            m_program.m_rules.try_emplace(key, std::move(clauses));
        for (auto &[key, clauses] : m_all.provisos)
            m_program.m_provisos.try_emplace(key, std::move(clauses));
    }

private:
    struct Unit
    {
        std::unordered_map<std::uint64_t, Clauses> rules;
        std::unordered_map<std::uint64_t, Clauses> provisos;
    };

    /// `take` throws std::invalid_argument for a fault in the sentence.
    void forEachSentence(std::string_view text, const std::string &name,
                         const std::function<void(Term)> &take)
    {
        for (Reader reader(text, name, m_read, terms::Dialect::Prolog); !reader.atEnd();) {
            reader.beginSentence();
            const Term sentence = reader.readTerm(syntax());
            reader.expectFullStop();
            try {
                take(sentence);
            } catch (const std::invalid_argument &error) {
                throw SourceError(reader.locate(), error.what());
            }
        }
    }

    static Clause::Parts partsOf(Term sentence, std::string_view neck)
    {
        return sentence.is(neck, 2) ? Clause::Parts::of(sentence.argument(0), sentence.argument(1))
                                    : Clause::Parts::of(sentence, Term::fromSymbol(&terms::symbols::truth));
    }

    const Symbol *symbolOf(Term indicator) const
    {
        if (!indicator.is(terms::symbols::divide)
            || !isNameAndArity(indicator.argument(0), indicator.argument(1)))
            throw std::invalid_argument("expected a name and an arity, such as append/3");
        return m_program.symbols()->intern(indicator.argument(0).text(),
                                           static_cast<std::size_t>(indicator.argument(1).integer()));
    }

    void addClause(Clause::Parts parts)
    {
        if (isControl(parts.head))
            throw std::invalid_argument("`" + std::string(parts.head.text())
                                        + "` builds conditions, and cannot be defined; is `<=` missing?");
        const std::size_t place = m_places.try_emplace(parts.head.key(), m_atoms.size()).first->second;
        m_atoms.resize(m_places.size());
        m_atoms[place].push_back(std::move(parts));
    }

    Clauses compiled(const std::vector<Clause::Parts> &atom)
    {
        Clauses plain;
        for (const Clause::Parts &parts : atom) {
            if (!parts.isElse)
                plain.push_back(
                    &m_program.m_clauses.emplace_back(Clause::ofDefinition(parts, m_program.m_arena)));
        }
        Clauses all;
        Clauses excluded = plain;
        for (auto next = plain.begin(); const Clause::Parts &parts : atom) {
            all.push_back(parts.isElse ? &m_program.m_clauses.emplace_back(
                                             Clause::ofDefinition(parts, m_program.m_arena, excluded))
                                       : *next++);
            if (parts.isElse)
                excluded.push_back(all.back());
        }
        return all;
    }

    void obey(Term directive)
    {
        const Term argument = directive.arity() == 1 ? directive.argument(0) : directive;
        if (directive.is("multifile", 1))
            m_multifile.insert(symbolOf(argument));
        else if (directive.is("include", 1) && argument.is("library", 1) && argument.argument(0).isAtom())
            include(argument.argument(0).text());
        else
            throw std::invalid_argument(
                "the directives of a rule file are include(library('Name')) and multifile(Name/Arity)");
    }

    void addRule(Term sentence, Unit &unit)
    {
        requireShallow(sentence);
        const bool isRule = sentence.is("<=", 2);
        const Clause::Parts parts = partsOf(sentence, isRule ? "<=" : ":-");
        const Term head = parts.head;
        if (head.functor() == nullptr || isControl(head))
            throw std::invalid_argument("the head of a rule or proviso is a name, with or without arguments");
        if (!isRule && head.is("constructor", 2)) {
            if (!isNameAndArity(head.argument(0), head.argument(1)) || sentence != head)
                throw std::invalid_argument(
                    "a constructor is declared by a fact, such as constructor(if, 3)");
            m_program.m_constructors.insert(m_program.symbols()->intern(
                head.argument(0).text(), static_cast<std::size_t>(head.argument(1).integer())));
        }
        (isRule ? unit.rules : unit.provisos)[head.key()].push_back(
            &m_program.m_clauses.emplace_back(Clause::ofRules(parts, m_program.m_arena)));
    }

    Program &m_program;
    /// The sentences as they were read.
    terms::TermArena m_read;
    std::vector<std::vector<Clause::Parts>> m_atoms;
    std::unordered_map<std::uint64_t, std::size_t> m_places;
    std::vector<const Symbol *> m_completed;
    Unit m_all;
    std::set<std::string_view> m_included;
    std::set<const Symbol *> m_multifile{m_program.symbols()->intern("constructor", 2)};
};

Program::Program(const std::vector<Source> &sources)
{
    Loader loader(*this);
    for (const Source &source : sources) {
        if (source.kind == Source::Kind::Definition)
            loader.addDefinition(source);
        else
            loader.addRules(source.text, source.name);
    }
    if (std::ranges::count(sources, Source::Kind::Rules, &Source::kind) == 0)
        loader.include("rules.rul");
    loader.finish();
}

Query Program::parseQuery(std::string_view text, const std::string &origin) const
{
    const auto arena = std::make_shared<terms::TermArena>(symbols());
    Reader reader(text, origin, *arena, terms::Dialect::Prolog);
    reader.beginSentence();
    const Term whole = reader.readTerm(syntax());
    reader.acceptFullStop();
    if (!reader.atEnd())
        reader.failHere("an operator or the end of the query");
    const bool hasStrategy = whole.is(R"(\\-)", 2);
    const Term strategy = hasStrategy ? whole.argument(0) : arena->atom("gcla");
    const Term sequent = hasStrategy ? whole.argument(1) : whole;
    if (!sequent.is(R"(\-)", 1) && !sequent.is(R"(\-)", 2))
        throw SourceError(reader.locate(),
                          R"(a query is a sequent: `\- goal`, or `strategy \\- assumptions \- goal`)");
    try {
        requireShallow(strategy);
    } catch (const std::invalid_argument &error) {
        throw SourceError(reader.locate(), error.what());
    }
    std::vector<Term> assumptions;
    if (sequent.arity() == 2) {
        Term rest = sequent.argument(0);
        for (; rest.is(terms::symbols::comma); rest = rest.argument(1))
            assumptions.push_back(rest.argument(0));
        assumptions.push_back(rest);
    }
    return {strategy, arena->list(assumptions), sequent.arguments().back(), reader.variableNames(), arena};
}

std::vector<std::string> Program::ruleNames() const
{
    std::vector<std::string> names;
    names.reserve(m_rules.size());
    for (const auto &[key, rule] : m_rules)
        names.push_back(indicatorOf(rule.all().front()->head));
    std::ranges::sort(names);
    return names;
}

} // namespace medview::gcla
