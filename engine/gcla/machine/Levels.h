#pragma once

#include "engine/gcla/Clause.h"
#include "engine/terms/Heap.h"

#include <array>

namespace medview::gcla {

/// The terms of the two levels, each level in a heap of its own.
///
/// A variable's address tells its level. A term of the object heap never holds a meta variable, so
/// one that goes into a premise needs no looking through. The meta heap lies above the object
/// heap, so unifying "from its base" binds meta variables and takes object variables as constants.
///
/// A rule's terms are not copied when it is applied. They are read as they are stored, beside a
/// *frame* that holds their variables.
class Levels
{
public:
    Levels(const std::shared_ptr<terms::SymbolTable> &symbols, std::size_t capacityBytes);

    terms::Heap &object() { return *m_object; }
    terms::Heap &meta() { return *m_meta; }

    static Term look(Term term, Term frame)
    {
        return (term.tag() == Term::Tag::Slot ? frame.cells()[term.slot() + 1] : term).resolved();
    }
    bool isMetaVariable(Term term) const { return term.isReference() && m_meta->owns(term); }

    /// Of unbound meta variables, as many as the symbol's arity.
    Term newFrame(const Symbol &symbol)
    {
        Term *const cells = m_meta->allocate(symbol.arity + 1);
        cells[0] = Term::fromSymbol(&symbol);
        for (std::size_t slot = 1; slot <= symbol.arity; ++slot)
            cells[slot] = Term::fromCells(cells + slot, Term::Tag::Reference);
        return Term::fromCells(cells, Term::Tag::Compound);
    }

    /// A compound for the machine's own use. Its parts may be stored patterns.
    template<typename... Parts>
    Term record(Parts... parts)
    {
        static constexpr Symbol symbol{"record", sizeof...(Parts)};
        Term *const cells = m_meta->allocate(symbol.arity + 1);
        Term *cell = cells;
        *cell = Term::fromSymbol(&symbol);
        ((*++cell = parts), ...);
        return Term::fromCells(cells, Term::Tag::Compound);
    }

    /// The term as it stands with its frame, in a form that needs none.
    Term live(Term term, Term frame)
    {
        return term.tag() == Term::Tag::Pattern ? build(term, frame) : look(term, frame);
    }
    /// Binds meta variables only. `value` is live.
    bool match(Term pattern, Term frame, Term value);
    /// Each unbound meta variable in it becomes a new object variable.
    Term toObject(Term term, Term frame)
    {
        term = look(term, frame);
        return isObject(term) ? term : copyDown(term, frame);
    }
    /// The same for a premise's assumptions, in which `@` joins lists. Null if it joins anything else.
    Term toAssumptions(Term term, Term frame);
    /// Of an object term: a copy in which each variable of `variables` is a new one.
    Term withFresh(Term variables, Term term);

    bool isJoin(Term term) const { return term.functor() == m_join; }

private:
    bool isObject(Term term) const
    {
        return term.tag() != Term::Tag::Pattern
            && ((!term.isReference() && !term.isCompound()) || !m_meta->owns(term));
    }
    Term build(Term pattern, Term frame);
    Term copyDown(Term term, Term frame);

    std::array<terms::Heap, 2> m_heaps;
    terms::Heap *m_object;
    terms::Heap *m_meta;
    const Symbol *m_join;
    /// Cells that still hold what they are to be a copy of.
    std::vector<Term *> m_uncopied;
};

} // namespace medview::gcla
