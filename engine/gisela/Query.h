#pragma once

#include "engine/gisela/methods/Method.h"

namespace medview::gisela {

/// The definitions that a parameter ranges over, fetched one at a time as the query reaches them.
struct DefinitionSet
{
    static DefinitionSet of(std::vector<DefinitionPtr> members);

    std::size_t size = 0;
    std::function<DefinitionPtr(std::size_t)> member;
};

/// A method, its parameters and an initial state definition.
class Query
{
public:
    struct Parameter
    {
        /// The set variable that an answer binds to the member's name; empty for a plain parameter.
        std::string variable;
        DefinitionSet members;
    };

    Query(std::shared_ptr<terms::SymbolTable> symbols, MethodPtr method);

    Query &addParameter(DefinitionPtr definition);
    /// Members are tried in order, the last set of the query varying fastest.
    Query &addParameterSet(std::string variable, DefinitionSet members);
    /// Copies the stored terms. `variableNames` names their variables, by number; an answer
    /// leaves out those with no name or with one that starts with `_`.
    Query &setState(const std::vector<Equation> &state, const std::vector<std::string> &variableNames = {});

    const std::shared_ptr<terms::SymbolTable> &symbols() const { return m_symbols; }
    const Method &method() const { return *m_method; }
    const std::vector<Parameter> &parameters() const { return m_parameters; }
    /// Patterns over variableNames().size() slots.
    const std::vector<Equation> &state() const { return m_state; }
    const std::vector<std::string> &variableNames() const { return m_variableNames; }

private:
    std::shared_ptr<terms::SymbolTable> m_symbols;
    MethodPtr m_method;
    std::vector<Parameter> m_parameters;
    std::shared_ptr<terms::TermArena> m_arena;
    std::vector<Equation> m_state;
    std::vector<std::string> m_variableNames;
};

} // namespace medview::gisela
