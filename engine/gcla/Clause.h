#pragma once

#include "engine/gcla/Notation.h"
#include "engine/terms/TermArena.h"

#include <stdexcept>

namespace medview::gcla {

/// A guard `A \= B` of the object level, which lasts until it is settled.
struct Disequality
{
    /// A compound of the clause's variables that it is about. They are the first slots of the two
    /// sides, whose other slots are universal.
    Term outer;
    Term left;
    Term right;
    std::size_t slotCount = 0;
    /// If not 0, the right side is another clause's head, with so many slots of its own.
    std::size_t otherSlotCount = 0;
};

/// A clause of the definition, a rule or a proviso. Its terms are patterns, in the order of the members.
struct Clause
{
    /// As it was read, with no meaning given to the guards yet.
    struct Parts
    {
        /// Of `Head#Guards`, or a bare head. Throws std::invalid_argument.
        static Parts of(Term guardedHead, Term body);

        Term head;
        Term body;
        std::vector<Term> guards{};
        bool isElse = false;
    };

    /// `otherClauses` are those whose heads an `#else` excludes.
    static Clause ofDefinition(const Parts &parts, terms::TermArena &arena,
                               std::span<const Clause *const> otherClauses = {});
    static Clause ofRules(const Parts &parts, terms::TermArena &arena);

    /// False where a glance at the arguments' functors shows that the head cannot fit.
    bool mayFit(Term call) const
    {
        const std::span<const Term> patterns = head.arguments();
        for (std::size_t place = 0; place < patterns.size(); ++place) {
            if (const std::uint64_t own = patterns[place].key(); own != 0) {
                if (const std::uint64_t given = call.argument(place).key(); given != 0 && given != own)
                    return false;
            }
        }
        return true;
    }

    Term head;
    /// In the definition only those with `=`; in a rule or proviso all.
    std::vector<Term> guards{};
    std::vector<Disequality> disequalities{};
    Term body{};
    /// Its arity is the number of slots, so that a frame of them is a compound.
    Symbol frame{"frame", 0};
};

using Clauses = std::vector<const Clause *>;

/// The clauses of one name and arity, in order, and by their first argument if they are many.
class Procedure
{
public:
    explicit Procedure(Clauses clauses, bool isIndexed = true);

    const Clauses &all() const { return m_all; }
    /// All that can fit the call are among them.
    const Clauses &candidatesFor(Term call) const
    {
        const std::uint64_t key = m_byFirst.empty() ? 0 : call.argument(0).key();
        if (key == 0)
            return m_all;
        const auto found = m_byFirst.find(key);
        return found != m_byFirst.end() ? found->second : m_open;
    }

private:
    Clauses m_all;
    std::unordered_map<std::uint64_t, Clauses> m_byFirst;
    /// Those whose first argument is a variable.
    Clauses m_open;
};

/// Each once, in order of appearance. The term is stored, or live and without a cycle.
std::vector<Term> variablesOf(std::initializer_list<Term> roots);

} // namespace medview::gcla
