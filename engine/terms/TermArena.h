#pragma once

#include "engine/terms/TermFactory.h"

#include <unordered_map>
#include <vector>

namespace medview::terms {

/// Owns stored terms, and frees them all at once however deep they are.
class TermArena final : public TermFactory
{
public:
    explicit TermArena(std::shared_ptr<SymbolTable> symbols) : TermFactory(std::move(symbols)) {}

    /// Variable number `index` of one equation or query.
    static Term variable(std::size_t index) { return Term::fromSlot(index); }

private:
    friend class TermCopier;

    void makeRoom(std::size_t cells) override;

    std::vector<std::vector<Term>> m_blocks;
};

/// Copies terms into an arena, numbering their variables in order of first appearance.
/// The terms copied by one copier share that numbering.
class TermCopier
{
public:
    enum class Purpose : std::uint8_t {
        /// For matching and instantiating, in the order copied: marks each slot's first occurrence.
        Pattern,
        /// For keeping a live term: preserves sharing, and throws EvaluationError on a cycle.
        Snapshot,
    };

    TermCopier(TermArena &arena, Purpose purpose) : m_arena(arena), m_purpose(purpose) {}

    Term copy(Term term);
    std::size_t slotCount() const { return m_slots.size(); }

private:
    /// The copy of a term that needs no descent, or null.
    Term copyAtOnce(Term term);

    TermArena &m_arena;
    Purpose m_purpose;
    std::unordered_map<std::uintptr_t, std::size_t> m_slots;
    /// Null while a compound is still being copied.
    std::unordered_map<const Term *, Term> m_copies;
};

} // namespace medview::terms
