#include "engine/gisela/definitions/EquationDefinition.h"

#include <algorithm>
#include <stdexcept>

namespace medview::gisela {

std::optional<DefinitionType> definitionTypeNamed(std::string_view name)
{
    using enum DefinitionType;
    for (const auto &[spelling, type] : {std::pair{"constant", Constant},
                                         {"matching", Matching},
                                         {"unifying", Unifying},
                                         {"fl", FunctionalLogic},
                                         {"gcla", Gcla}}) {
        if (name == spelling)
            return type;
    }
    return std::nullopt;
}

EquationDefinition::Builder::Builder(std::shared_ptr<terms::SymbolTable> symbols, std::string name,
                                     DefinitionType type)
    : m_definition(new EquationDefinition(std::move(symbols), std::move(name), type))
{}

EquationDefinition::Builder &EquationDefinition::Builder::restrictToMatching(const terms::Symbol *functor)
{
    m_matchingFunctors.push_back(functor);
    return *this;
}

bool EquationDefinition::Builder::isMatching(Term head) const
{
    return m_definition->m_type == DefinitionType::Matching
        || std::ranges::find(m_matchingFunctors, head.functor()) != m_matchingFunctors.end();
}

EquationDefinition::Builder &EquationDefinition::Builder::add(const DataEquation &equation)
{
    if (equation.head.isVariable())
        throw std::invalid_argument("the left-hand side of an equation cannot be a variable");
    if (!isTerm(equation.head))
        throw std::invalid_argument("`true`, `false`, `,` and `->` cannot be defined");
    if (m_definition->m_type == DefinitionType::Constant && equation.head.isCompound())
        throw std::invalid_argument("a constant definition takes only constants on the left");
    if (!equation.guards.empty() && !isMatching(equation.head))
        throw std::invalid_argument(
            "a guard needs a matching definition, or `restrict name/arity:matching` before it");

    terms::TermCopier copier(m_definition->m_arena, terms::TermCopier::Purpose::Pattern);
    Clause clause;
    clause.head = copier.copy(equation.head);
    for (const Equation &guard : equation.guards)
        clause.guards.push_back({copier.copy(guard.left), copier.copy(guard.right)});
    clause.body = copier.copy(equation.body);
    clause.slotCount = static_cast<std::uint32_t>(copier.slotCount());
    clause.position = static_cast<std::uint32_t>(m_definition->m_clauses.size());
    m_definition->m_clauses.push_back(std::move(clause));
    return *this;
}

std::shared_ptr<const EquationDefinition> EquationDefinition::Builder::build()
{
    EquationDefinition &definition = *m_definition;
    for (Clause &clause : definition.m_clauses) {
        clause.binding = isMatching(clause.head) ? terms::Binding::Match : terms::Binding::Unify;
        const std::uint32_t index = definition.m_predicateKeys.insert(definition.predicateKey(clause.head));
        definition.m_predicates.resize(definition.m_predicateKeys.size());
        definition.m_predicates[index].add(clause);
    }
    for (Predicate &predicate : definition.m_predicates)
        predicate.buildIndex();
    return std::move(m_definition);
}

EquationDefinition::EquationDefinition(std::shared_ptr<terms::SymbolTable> symbols, std::string name,
                                       DefinitionType type)
    : Definition(std::move(name))
    , m_type(type)
    , m_arena(std::move(symbols))
{}

std::uint64_t EquationDefinition::predicateKey(Term atom) const
{
    std::uint64_t key = atom.key();
    if (atom.tag() != Term::Tag::Box)
        return key;
    constexpr std::uint64_t nextWithSameTag = 8;
    for (;; key += nextWithSameTag) {
        const std::uint32_t index = m_predicateKeys.find(key);
        if (index == KeyIndex::absent || m_predicates[index].sampleHead().isSameBox(atom))
            return key;
    }
}

const Predicate *EquationDefinition::predicate(Term atom) const
{
    const std::uint32_t index = m_predicateKeys.find(predicateKey(atom));
    return index == KeyIndex::absent ? nullptr : &m_predicates[index];
}

bool EquationDefinition::inDomain(Term atom) const
{
    return m_type == DefinitionType::Gcla || predicate(atom) != nullptr;
}

bool EquationDefinition::inCodomain(Term condition, terms::Heap &heap) const
{
    if (m_type != DefinitionType::Constant || (isDefinable(condition) && inDomain(condition)))
        return true;
    std::vector<Term> slotValues;
    return std::ranges::any_of(m_clauses, [&](const Clause &clause) {
        slotValues.resize(clause.slotCount);
        return terms::fitPatterns<terms::Binding::Match>(heap, &clause.body, &condition, 1,
                                                         slotValues.data());
    });
}

bool EquationDefinition::defaultsToFalse() const
{
    return m_type == DefinitionType::FunctionalLogic || m_type == DefinitionType::Gcla;
}

} // namespace medview::gisela
