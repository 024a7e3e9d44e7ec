#include "engine/gisela/Program.h"
#include "engine/gisela/loading/Sentence.h"

#include <algorithm>

namespace medview::gisela {
namespace {

DefinitionPtr parseSum(Term term, const Program &program, const Sentence &sentence)
{
    std::vector<DefinitionPtr> parts;
    for (const Term operand : Sentence::operands(term, "+")) {
        const std::string name = sentence.atomName(operand, "a definition").text;
        parts.push_back(program.definition(name));
        if (!parts.back() && program.set(name) != nullptr)
            sentence.fail(operand, (name + " is a set of definitions; write `R <- ").append(name) + '`');
        if (!parts.back())
            sentence.fail(operand, "there is no definition named " + name);
    }
    return sumOf(std::move(parts));
}

DefinitionSet parseSet(Term term, const Program &program, const Sentence &sentence)
{
    if (term.isAtom() && !term.is(terms::symbols::emptyList)) {
        const DefinitionSet *named = program.set(std::string(term.text()));
        if (named == nullptr)
            sentence.fail(term,
                          "there is no set named " + std::string(term.text())
                              + "; list the definitions in square brackets");
        return *named;
    }
    std::vector<DefinitionPtr> members;
    for (const Term member : sentence.listElements(term, "the definitions of the set"))
        members.push_back(parseSum(member, program, sentence));
    return DefinitionSet::of(std::move(members));
}

} // namespace

Query Program::parseQuery(std::string_view text, const std::string &origin) const
{
    terms::TermArena arena(m_symbols);
    terms::Reader reader(text, origin, arena);
    const Sentence sentence(reader);
    reader.beginSentence();
    const Term call = reader.readTerm(dataSyntax());
    if (!reader.atBrace())
        reader.failHere("a state definition in braces, such as {true = goal}");
    const Term state = reader.readTerm(dataSyntax());
    reader.acceptFullStop();
    if (!reader.atEnd())
        reader.failHere("the end of the query");
    if (state.text() != "{}")
        sentence.fail(state, "nothing may follow the state definition");

    const std::string name = sentence.functorName(call, "a method").text;
    const MethodPtr called = method(name);
    if (!called)
        sentence.fail(call, "there is no method named " + name);
    if (called->parameterCount != call.arity())
        sentence.fail(call, wrongArgumentCount(*called, call.arity()));

    Query query(m_symbols, called);
    for (const Term parameter : call.arguments()) {
        if (parameter.is("<-", 2))
            query.addParameterSet(sentence.variableName(parameter.argument(0), "a set variable").text,
                                  parseSet(parameter.argument(1), *this, sentence));
        else
            query.addParameter(parseSum(parameter, *this, sentence));
    }

    std::vector<Equation> equations;
    for (const Term equation : state.arguments()) {
        if (!equation.is("=", 2))
            sentence.fail(equation,
                          "expected an equation `left = right`; put a condition with commas in brackets");
        equations.push_back({equation.argument(0), equation.argument(1)});
    }
    query.setState(equations, reader.variableNames());

    for (const Query::Parameter &parameter : query.parameters()) {
        const auto sameName = [&parameter](const Query::Parameter &other) {
            return other.variable == parameter.variable;
        };
        if (!parameter.variable.empty()
            && std::ranges::count_if(query.parameters(), sameName)
                    + std::ranges::count(query.variableNames(), parameter.variable)
                > 1)
            throw terms::SourceError(reader.locate(parameter.variable),
                                     "the set variable " + parameter.variable
                                         + " cannot be used for anything else");
    }
    return query;
}

} // namespace medview::gisela
