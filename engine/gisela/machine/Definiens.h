#pragma once

#include "engine/gisela/definitions/Definition.h"

#include <algorithm>

namespace medview::gisela {

/// A definition as one query sees it: sums opened into their parts, and nothing left that can change.
struct Operand
{
    bool inDomain(Term condition) const
    {
        return isDefinable(condition) && std::ranges::any_of(parts, [condition](const auto &part) {
                   return part->inDomain(condition);
               });
    }
    bool hasDomainByFunctor() const { return std::ranges::all_of(parts, &Definition::hasDomainByFunctor); }

    std::vector<DefinitionPtr> parts;
};

/// The definiens operation, on the atoms of one heap.
class Definiens
{
public:
    /// The clauses whose heads, unified with an atom in turn, make one a-sufficient substitution.
    using Substitution = std::vector<const Clause *>;

    explicit Definiens(terms::Heap &heap) : m_heap(heap) {}

    /// A frame of slots, valid until the next call.
    Term *slotValues(std::size_t count)
    {
        if (m_slots.size() < count)
            m_slots.resize(count);
        return m_slots.data();
    }

    /// One per maximal set of heads that unify with the atom and each other, in lexicographic order.
    std::vector<Substitution> sufficientSubstitutions(const Operand &operand, Term atom);
    /// Binds the atom's variables as the head requires.
    bool unifyHead(const Clause &clause, Term atom);
    /// The conditions that define the atom as it stands. False if its arguments are unsuitable.
    bool collect(const Operand &operand, Term atom, std::vector<Term> &conditions);
    /// Whether any condition that could define this one passes the test. Binds nothing.
    bool anyOf(const Operand &operand, Term condition, const std::function<bool(Term)> &test);

private:
    struct Head
    {
        /// Orders the clauses of all parts.
        std::uint64_t position;
        const Clause *clause;
    };
    /// The unifying heads that still apply to an atom.
    struct Survey
    {
        std::vector<std::uint64_t> entailed;
        std::vector<Head> binding;
    };

    Survey survey(const Operand &operand, Term atom);
    void extend(const Operand &operand, Term atom, const Survey &current, std::uint64_t after);

    terms::Heap &m_heap;
    std::vector<Term> m_slots;
    Substitution m_taken;
    std::vector<Substitution> m_found;
    std::size_t m_tried = 0;
    std::size_t m_turns = 0;
};

} // namespace medview::gisela
