#pragma once

#include "engine/gisela/definitions/EquationDefinition.h"

namespace medview::gisela {

/// A definition whose equations can be added and removed, from any thread.
///
/// A query sees the equations as they were when it first used the definition.
class ModifiableDefinition final : public Definition
{
public:
    ModifiableDefinition(std::shared_ptr<terms::SymbolTable> symbols, std::string name,
                         DefinitionType type = DefinitionType::Unifying);

    /// Appends a copy. Throws std::invalid_argument if the type does not allow the equation.
    void add(const DataEquation &equation);
    /// Removes the equations whose head is an instance of this stored term, and counts them.
    std::size_t remove(Term head);

    std::shared_ptr<const EquationDefinition> snapshot() const;

    bool inDomain(Term atom) const override { return snapshot()->inDomain(atom); }
    std::vector<DefinitionPtr> constituents() const override { return {snapshot()}; }

private:
    EquationDefinition::Builder newBuilder() const;
    std::shared_ptr<const EquationDefinition> snapshotLocked() const;

    std::shared_ptr<terms::SymbolTable> m_symbols;
    DefinitionType m_type;
    mutable std::mutex m_mutex;
    mutable std::shared_ptr<const EquationDefinition> m_snapshot;
    /// Holds every equation while there are changes that the snapshot lacks.
    mutable std::optional<EquationDefinition::Builder> m_changed;
};

} // namespace medview::gisela
