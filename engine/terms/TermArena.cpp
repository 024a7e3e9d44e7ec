#include "engine/terms/TermArena.h"

#include "engine/terms/Errors.h"

#include <algorithm>

namespace medview::terms {

void TermArena::makeRoom(std::size_t cells)
{
    // Most arenas hold one small answer or record, so blocks start small and double.
    constexpr std::size_t smallestBlock = 32;
    constexpr std::size_t mostDoublings = 11;
    const std::size_t size = std::max(cells, smallestBlock << std::min(m_blocks.size(), mostDoublings));
    m_top = m_blocks.emplace_back(size).data();
    m_end = m_top + size;
}

Term TermCopier::copyAtOnce(Term term)
{
    if (term.isVariable()) {
        const auto identity =
            term.isReference() ? std::bit_cast<std::uintptr_t>(term.cells()) : (term.slot() << 1U) | 1U;
        const auto [entry, isNew] = m_slots.try_emplace(identity, m_slots.size());
        return Term::fromSlot(entry->second, isNew && m_purpose == Purpose::Pattern);
    }
    if (term.tag() == Term::Tag::Box)
        return m_arena.box(term.boxBytes(), term.isString());
    if (!term.isCompound())
        return term;
    if (m_purpose == Purpose::Pattern)
        return {};
    const auto [entry, isNew] = m_copies.try_emplace(term.cells());
    if (!isNew && entry->second.isNull())
        throw EvaluationError::cyclicTerm();
    return entry->second;
}

Term TermCopier::copy(Term term)
{
    term = term.resolved();
    if (const Term simple = copyAtOnce(term); !simple.isNull())
        return simple;

    struct Open
    {
        Term source;
        std::size_t firstArgument;
    };
    std::vector<Open> open{{term, 0}};
    std::vector<Term> done;
    while (!open.empty()) {
        const auto [source, firstArgument] = open.back();
        const std::size_t copied = done.size() - firstArgument;
        if (copied < source.arity()) {
            const Term argument = source.argument(copied);
            if (const Term simple = copyAtOnce(argument); !simple.isNull())
                done.push_back(simple);
            else
                open.push_back({argument, done.size()});
            continue;
        }
        const Term built = m_arena.compound(*source.functor(), std::span(done).subspan(firstArgument));
        if (m_purpose == Purpose::Snapshot)
            m_copies[source.cells()] = built;
        done.resize(firstArgument);
        done.push_back(built);
        open.pop_back();
    }
    return done.front();
}

} // namespace medview::terms
