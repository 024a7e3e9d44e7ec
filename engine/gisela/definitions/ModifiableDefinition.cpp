#include "engine/gisela/definitions/ModifiableDefinition.h"

namespace medview::gisela {

ModifiableDefinition::ModifiableDefinition(std::shared_ptr<terms::SymbolTable> symbols, std::string name,
                                           DefinitionType type)
    : Definition(std::move(name))
    , m_symbols(std::move(symbols))
    , m_type(type)
    , m_snapshot(newBuilder().build())
{}

EquationDefinition::Builder ModifiableDefinition::newBuilder() const
{
    return {m_symbols, name(), m_type};
}

void ModifiableDefinition::add(const DataEquation &equation)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_changed) {
        m_changed = newBuilder();
        for (const Clause &clause : m_snapshot->clauses())
            m_changed->add({clause.head, clause.body, clause.guards});
    }
    m_changed->add(equation);
}

std::size_t ModifiableDefinition::remove(Term head)
{
    terms::TermArena arena(m_symbols);
    terms::TermCopier copier(arena, terms::TermCopier::Purpose::Pattern);
    const Term pattern = copier.copy(head);
    std::vector<Term> patternSlots(copier.slotCount());
    constexpr std::size_t scratchBytes = std::size_t{64} << 20U;
    terms::Heap heap(m_symbols, scratchBytes);

    const std::scoped_lock lock(m_mutex);
    const auto before = snapshotLocked();
    EquationDefinition::Builder kept = newBuilder();
    std::size_t removed = 0;
    std::vector<Term> slotValues;
    for (const Clause &clause : before->clauses()) {
        heap.clear();
        slotValues.resize(clause.slotCount);
        const Term candidate = terms::instantiate(heap, clause.head, slotValues.data());
        if (terms::fitPatterns<terms::Binding::Match>(heap, &pattern, &candidate, 1, patternSlots.data()))
            ++removed;
        else
            kept.add({clause.head, clause.body, clause.guards});
    }
    m_snapshot = kept.build();
    return removed;
}

std::shared_ptr<const EquationDefinition> ModifiableDefinition::snapshot() const
{
    const std::scoped_lock lock(m_mutex);
    return snapshotLocked();
}

std::shared_ptr<const EquationDefinition> ModifiableDefinition::snapshotLocked() const
{
    if (m_changed) {
        m_snapshot = m_changed->build();
        m_changed.reset();
    }
    return m_snapshot;
}

} // namespace medview::gisela
