#pragma once

#include "engine/gisela/Notation.h"
#include "engine/gisela/definitions/KeyMap.h"
#include "engine/terms/Patterns.h"

namespace medview::gisela {

/// One stored equation of a data definition. Its terms are patterns over one frame of slots.
struct Clause
{
    /// One conjunct of the body.
    struct Call
    {
        Term goal;
        /// Its place in Predicate::callees().
        std::uint32_t callee = 0;
        bool isRecursive = false;
    };

    // What resolution reads comes first, to share a cache line.
    Term head;
    std::uint32_t arity = 0;
    terms::Binding binding = terms::Binding::Unify;
    /// Whether an argument after the first can rule the clause out.
    bool hasLaterKeys = false;
    /// The body's conjuncts in order, without `true`.
    std::vector<Call> calls;

    Term body;
    /// Pairs that must not unify.
    std::vector<Equation> guards;
    std::uint32_t slotCount = 0;
    /// Its place in the definition.
    std::uint32_t position = 0;

    /// Applies head and guards to the arguments of an atom with the head's functor.
    /// After a failure some bindings may remain.
    [[gnu::always_inline]] bool fits(terms::Heap &heap, const Term *arguments, Term *slotValues) const
    {
        if (binding == terms::Binding::Unify)
            return terms::fitPatterns<terms::Binding::Unify>(heap, head.cells() + 1, arguments, arity,
                                                             slotValues);
        return fitsAsItIs(heap, arguments, slotValues);
    }
    /// The same without binding a variable of the atom, whatever the clause's own binding.
    bool fitsAsItIs(terms::Heap &heap, const Term *arguments, Term *slotValues) const;

    /// A quick look past the first argument, which the index has already compared.
    bool clashes(const Term *arguments) const
    {
        if (!hasLaterKeys)
            return false;
        const Term *const patterns = head.cells() + 1;
        for (std::size_t i = 1; i < arity; ++i) {
            if (patterns[i].tag() == Term::Tag::Slot)
                continue;
            const Term value = arguments[i].resolved();
            if (!value.isReference() && value.key() != patterns[i].key())
                return true;
        }
        return false;
    }
};

using Candidates = std::span<const Clause *const>;

/// The clauses of one definition that share a principal functor, indexed by first argument.
class Predicate
{
public:
    /// The clause must stay where it is. Fills in its calls.
    void add(Clause &clause);
    /// To be called once, after the last add().
    void buildIndex();

    /// In order, the clauses that the first of these arguments does not rule out.
    Candidates candidates(const Term *arguments) const
    {
        if (m_byFirstKey.empty())
            return m_clauses;
        const std::uint64_t key = arguments->resolved().key();
        if (key == 0)
            return m_clauses;
        const Bucket *const found = m_byFirstKey.find(key);
        if (found == nullptr)
            return m_open;
        return {found->size == 1 ? &found->only : m_bucketed.data() + found->start, found->size};
    }

    Term sampleHead() const { return m_clauses.front()->head; }
    std::size_t mostSlots() const { return m_mostSlots; }
    /// One goal for each functor that the bodies call.
    const std::vector<Term> &callees() const { return m_callees; }

private:
    struct Bucket
    {
        /// Saves a cache miss where a key selects a single clause, as in a table of facts.
        const Clause *only = nullptr;
        std::uint32_t start = 0;
        std::uint32_t size = 0;
    };

    std::vector<const Clause *> m_clauses;
    std::size_t m_mostSlots = 0;
    KeyIndex m_calleeKeys;
    std::vector<Term> m_callees;
    KeyMap<Bucket> m_byFirstKey;
    std::vector<const Clause *> m_bucketed;
    /// Those whose first argument is a variable. They stand in every bucket too.
    std::vector<const Clause *> m_open;
};

} // namespace medview::gisela
