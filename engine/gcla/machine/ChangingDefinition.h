#pragma once

#include "engine/gcla/Program.h"

namespace medview::gcla {

/// The program's definition, with the clauses that one query has added and removed so far.
class ChangingDefinition
{
public:
    explicit ChangingDefinition(const Program &program) : m_program(program) {}

    /// Valid until the change that made it is undone.
    const Clauses &candidatesFor(Term atom) const
    {
        const Procedure *procedure = procedureOf(atom);
        return procedure != nullptr ? procedure->candidatesFor(atom) : m_none;
    }

    /// Puts a copy of the live clause first. False if it is no clause.
    bool add(Term clause);
    void remove(Term atom, const Clauses &unwanted);

    std::size_t changeCount() const { return m_changes.size(); }
    void undoTo(std::size_t changeCount);
    std::size_t usedBytes() const { return m_changes.empty() ? 0 : m_changes.back().bytesSoFar; }

private:
    struct Change
    {
        std::uint64_t key = 0;
        const Procedure *before = nullptr;
        std::size_t bytesSoFar = 0;
        Procedure after;
        std::unique_ptr<terms::TermArena> arena{};
        std::unique_ptr<Clause> added{};
    };

    const Procedure *procedureOf(Term atom) const
    {
        const auto changed = m_changes.empty() ? m_current.end() : m_current.find(atom.key());
        return changed != m_current.end() ? changed->second : m_program.definitionOf(atom);
    }
    Change &replace(Term atom, Clauses clauses, std::size_t cells);

    const Program &m_program;
    const Clauses m_none;
    std::deque<Change> m_changes;
    std::unordered_map<std::uint64_t, const Procedure *> m_current;
};

} // namespace medview::gcla
