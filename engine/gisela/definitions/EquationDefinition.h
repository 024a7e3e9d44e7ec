#pragma once

#include "engine/gisela/definitions/Definition.h"
#include "engine/terms/TermArena.h"

namespace medview::gisela {

enum class DefinitionType : std::uint8_t {
    Constant, ///< Heads are constants; the co-domain is the sides of its equations.
    Matching, ///< Never binds a variable of the atom.
    Unifying,
    FunctionalLogic, ///< `fl`: unifying, and an undefined atom of the domain is false.
    Gcla,            ///< The same, with every atom in the domain.
};

std::optional<DefinitionType> definitionTypeNamed(std::string_view name);

/// `head#{A \= B, ...} = body`, in stored terms that number their variables together.
struct DataEquation
{
    Term head;
    Term body = Term::fromSymbol(&terms::symbols::truth);
    std::vector<Equation> guards{};
};

/// A definition given by equations. It never changes once built.
class EquationDefinition final : public Definition
{
public:
    class Builder
    {
    public:
        Builder(std::shared_ptr<terms::SymbolTable> symbols, std::string name,
                DefinitionType type = DefinitionType::Unifying);

        /// `restrict name/arity:matching`; it covers the functor's earlier equations too.
        Builder &restrictToMatching(const terms::Symbol *functor);
        /// Copies the equation. Throws std::invalid_argument if the type does not allow it.
        Builder &add(const DataEquation &equation);
        /// Spends the builder.
        std::shared_ptr<const EquationDefinition> build();

    private:
        bool isMatching(Term head) const;

        std::shared_ptr<EquationDefinition> m_definition;
        std::vector<const terms::Symbol *> m_matchingFunctors;
    };

    DefinitionType type() const { return m_type; }
    const std::vector<Clause> &clauses() const { return m_clauses; }

    bool inDomain(Term atom) const override;
    bool hasDomainByFunctor() const override { return true; }
    bool inCodomain(Term condition, terms::Heap &heap) const override;
    const Predicate *predicate(Term atom) const override;
    bool defaultsToFalse() const override;
    const terms::SymbolTable *symbolTable() const override { return m_arena.symbols().get(); }

private:
    EquationDefinition(std::shared_ptr<terms::SymbolTable> symbols, std::string name, DefinitionType type);

    /// The head's key or, for a box that shares it with another, the next one that is free.
    std::uint64_t predicateKey(Term atom) const;

    DefinitionType m_type;
    terms::TermArena m_arena;
    std::vector<Clause> m_clauses;
    KeyIndex m_predicateKeys;
    std::vector<Predicate> m_predicates;
};

} // namespace medview::gisela
