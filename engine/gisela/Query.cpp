#include "engine/gisela/Query.h"

namespace medview::gisela {

DefinitionSet DefinitionSet::of(std::vector<DefinitionPtr> members)
{
    const std::size_t size = members.size();
    return {size, [members = std::move(members)](std::size_t index) { return members[index]; }};
}

Query::Query(std::shared_ptr<terms::SymbolTable> symbols, MethodPtr method)
    : m_symbols(std::move(symbols))
    , m_method(std::move(method))
{
    if (!m_method)
        throw std::invalid_argument("a query needs a method");
}

Query &Query::addParameter(DefinitionPtr definition)
{
    return addParameterSet({}, DefinitionSet::of({std::move(definition)}));
}

Query &Query::addParameterSet(std::string variable, DefinitionSet members)
{
    m_parameters.push_back({std::move(variable), std::move(members)});
    return *this;
}

Query &Query::setState(const std::vector<Equation> &state, const std::vector<std::string> &variableNames)
{
    auto arena = std::make_shared<terms::TermArena>(m_symbols);
    terms::TermCopier copier(*arena, terms::TermCopier::Purpose::Pattern);
    std::vector<Equation> copies;
    copies.reserve(state.size());
    for (const Equation &equation : state)
        copies.push_back({copier.copy(equation.left), copier.copy(equation.right)});

    // Copying renumbers the variables. Copying one again gives its new number, or a number
    // past the end if the state does not hold it.
    std::vector<std::string> names(copier.slotCount());
    for (std::size_t given = 0; given < variableNames.size(); ++given) {
        if (const std::size_t slot = copier.copy(terms::TermArena::variable(given)).slot();
            slot < names.size())
            names[slot] = variableNames[given];
    }
    m_state = std::move(copies);
    m_variableNames = std::move(names);
    m_arena = std::move(arena);
    return *this;
}

} // namespace medview::gisela
