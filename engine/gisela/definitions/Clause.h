#pragma once

#include "engine/gisela/Notation.h"
#include "engine/gisela/definitions/KeyIndex.h"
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
    };

    Term head;
    Term body;
    /// Pairs that must not unify.
    std::vector<Equation> guards;
    /// The body's conjuncts in order, without `true`.
    std::vector<Call> calls;
    std::uint32_t slotCount = 0;
    /// Its place in the definition.
    std::uint32_t position = 0;
    terms::Binding binding = terms::Binding::Unify;
    /// Whether an argument after the first can rule the clause out.
    bool hasLaterKeys = false;

    /// Applies head and guards to the arguments of an atom with the head's functor.
    /// After a failure some bindings may remain.
    bool fits(terms::Heap &heap, const Term *arguments, Term *slots) const
    {
        const std::span<const Term> patterns = head.arguments();
        if (binding == terms::Binding::Unify)
            return terms::fitPatterns<terms::Binding::Unify>(heap, patterns.data(), arguments,
                                                             patterns.size(), slots);
        return fitsAsItIs(heap, arguments, slots);
    }
    /// The same without binding a variable of the atom, whatever the clause's own binding.
    bool fitsAsItIs(terms::Heap &heap, const Term *arguments, Term *slots) const;

    /// A quick look past the first argument, which the index has already compared.
    bool clashes(const Term *arguments) const
    {
        if (!hasLaterKeys)
            return false;
        const std::span<const Term> patterns = head.arguments();
        for (std::size_t i = 1; i < patterns.size(); ++i) {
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
        if (m_bucketStarts.empty())
            return m_clauses;
        const std::uint64_t key = arguments->resolved().key();
        if (key == 0)
            return m_clauses;
        // Bucket 0, for keys that no clause names, is where `absent` wraps round to.
        const std::uint32_t bucket = m_firstKeys.find(key) + 1;
        return {m_buckets.data() + m_bucketStarts[bucket], m_buckets.data() + m_bucketStarts[bucket + 1]};
    }

    Term sampleHead() const { return m_clauses.front()->head; }
    std::size_t mostSlots() const { return m_mostSlots; }
    /// One goal for each functor that the bodies call.
    const std::vector<Term> &callees() const { return m_callees; }

private:
    std::vector<const Clause *> m_clauses;
    std::size_t m_mostSlots = 0;
    KeyIndex m_calleeKeys;
    std::vector<Term> m_callees;
    KeyIndex m_firstKeys;
    std::vector<std::uint32_t> m_bucketStarts;
    std::vector<const Clause *> m_buckets;
};

} // namespace medview::gisela
