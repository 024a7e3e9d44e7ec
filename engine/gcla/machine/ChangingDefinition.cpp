#include "engine/gcla/machine/ChangingDefinition.h"

#include "engine/terms/Errors.h"

namespace medview::gcla {
namespace {

/// A clause is spelled out in full, however much its live term shares, and a cycle has no end.
std::size_t spelledCellsOf(Term term)
{
    constexpr std::size_t mostCells = 1'000'000;
    std::size_t cells = 0;
    for (std::vector pending{term}; !pending.empty();) {
        const std::span<const Term> arguments = pending.back().resolved().arguments();
        pending.pop_back();
        pending.insert(pending.end(), arguments.begin(), arguments.end());
        if (++cells > mostCells)
            throw terms::EvaluationError(
                terms::EvaluationError::Kind::MemoryLimit,
                "a clause to be added is larger than the limit of a million symbols");
    }
    return cells;
}

} // namespace

ChangingDefinition::Change &ChangingDefinition::replace(Term atom, Clauses clauses, std::size_t cells)
{
    const std::size_t bytes =
        usedBytes() + (4 * sizeof(Change)) + ((clauses.size() + (4 * cells)) * sizeof(Term));
    Change &change = m_changes.emplace_back(
        Change{atom.key(), procedureOf(atom), bytes, Procedure(std::move(clauses), false)});
    m_current[change.key] = &change.after;
    return change;
}

bool ChangingDefinition::add(Term clause)
try {
    const std::size_t cells = spelledCellsOf(clause);
    auto arena = std::make_unique<terms::TermArena>(m_program.symbols());
    const Term stored = terms::TermCopier(*arena, terms::TermCopier::Purpose::Snapshot).copy(clause);
    const auto parts = stored.is("<=", 2)
        ? Clause::Parts::of(stored.argument(0), stored.argument(1))
        : Clause::Parts::of(stored, Term::fromSymbol(&terms::symbols::truth));
    const Procedure *earlier = procedureOf(parts.head);
    Clauses clauses = earlier != nullptr ? earlier->all() : Clauses();
    auto added =
        std::make_unique<Clause>(Clause::ofDefinition(parts, *arena, parts.isElse ? clauses : Clauses()));
    clauses.insert(clauses.begin(), added.get());
    Change &change = replace(parts.head, std::move(clauses), cells);
    change.arena = std::move(arena);
    change.added = std::move(added);
    return true;
} catch (const std::invalid_argument &) {
    return false;
}

void ChangingDefinition::remove(Term atom, const Clauses &unwanted)
{
    if (unwanted.empty())
        return;
    // They are in the order of the whole.
    Clauses kept;
    for (auto next = unwanted.begin(); const Clause *clause : procedureOf(atom)->all()) {
        if (next != unwanted.end() && *next == clause)
            ++next;
        else
            kept.push_back(clause);
    }
    replace(atom, std::move(kept), 0);
}

void ChangingDefinition::undoTo(std::size_t changeCount)
{
    for (; m_changes.size() > changeCount; m_changes.pop_back())
        m_current[m_changes.back().key] = m_changes.back().before;
}

} // namespace medview::gcla
