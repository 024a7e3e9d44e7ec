#pragma once

#include "engine/terms/TermFactory.h"

#include <functional>
#include <vector>

namespace medview::terms {

/// The live terms of one computation, with the trail that undoes their bindings.
///
/// Invariants:
/// - Cells are handed out in address order, so a lower address is an older cell.
/// - A binding is trailed only below the *boundary*: younger cells vanish on undo anyway.
/// - A small cycle is refused as it is made. A check with no bound would make every binding
///   cost the size of its term, so larger cycles are found by whatever would loop on them.
///
/// The whole capacity is reserved at once; pages cost nothing until they are used.
class Heap final : public TermFactory
{
public:
    struct Mark
    {
        Term *top = nullptr;
        std::size_t trailSize = 0;
    };

    /// Undoes, when it ends, all that was bound or built during its life.
    class Trial
    {
    public:
        explicit Trial(Heap &heap) : m_heap(heap), m_mark(heap.mark()), m_boundary(heap.m_boundary)
        {
            heap.setBoundary(m_mark.top);
        }
        ~Trial()
        {
            m_heap.undo(m_mark);
            m_heap.setBoundary(m_boundary);
        }
        Trial(const Trial &) = delete;
        Trial &operator=(const Trial &) = delete;

    private:
        Heap &m_heap;
        Mark m_mark;
        Term *m_boundary;
    };

    Heap(std::shared_ptr<SymbolTable> symbols, std::size_t capacityBytes);
    ~Heap() override;

    Term variable()
    {
        Term *const cell = allocate(1);
        return *cell = Term::fromCells(cell, Term::Tag::Reference);
    }

    /// After a failure some bindings may remain; undo to a mark.
    bool unify(Term a, Term b) { return unifyFrom(m_base, a, b); }
    bool identical(Term a, Term b) { return unifyFrom(m_top, a, b); }
    /// Unifies, treating variables older than `oldest` as constants.
    bool unifyFrom(const Term *oldest, Term a, Term b);

    /// Requires an unbound variable and a value that cannot contain it.
    void bind(Term variable, Term value)
    {
        Term *const cell = variable.cells();
        *cell = value;
        if (cell < m_boundary)
            m_trail.push_back(cell);
    }
    void bindChecked(Term variable, Term value)
    {
        if (value.tag() == Term::Tag::Compound && owns(value))
            refuseSmallCycle(variable, value);
        bind(variable, value);
    }
    /// Throws EvaluationError if a cycle can be reached from any of these.
    void requireAcyclic(std::span<const Term> roots) const;

    Mark mark() const { return {m_top, m_trail.size()}; }
    void undo(const Mark &mark)
    {
        while (m_trail.size() > mark.trailSize) {
            Term *const cell = m_trail.back();
            *cell = Term::fromCells(cell, Term::Tag::Reference);
            m_trail.pop_back();
        }
        m_top = mark.top;
    }
    void setBoundary(Term *boundary) { m_boundary = boundary; }
    void clear();

    Term *base() const { return m_base; }
    Term *top() const { return m_top; }
    std::size_t usedCells() const { return static_cast<std::size_t>(m_top - m_base); }
    std::size_t usedBytes() const { return (usedCells() + m_trail.size()) * sizeof(Term); }
    std::size_t capacityBytes() const { return m_capacityCells * sizeof(Term); }
    /// Of a reference, compound or box: whether its cells lie here and not in an arena.
    bool owns(Term term) const
    {
        return std::bit_cast<std::uintptr_t>(term.cells()) - std::bit_cast<std::uintptr_t>(m_base)
            < capacityBytes();
    }

    /// The watchdog runs now and then during long operations, and stops them by throwing.
    void setWatchdog(std::function<void()> watchdog) { m_watchdog = std::move(watchdog); }
    /// To be called once per turn of any loop over `roots` that a cycle could keep going.
    void noteWork(std::size_t turns, std::initializer_list<Term> roots = {}) const
    {
        if (turns % turnsPerCheck == 0) [[unlikely]]
            checkLongWork(turns, roots);
    }

private:
    friend class Collector;

    static constexpr std::size_t turnsPerCheck = 1U << 14U;

    struct PendingArguments
    {
        const Term *a;
        const Term *b;
        std::size_t count;
    };

    void makeRoom(std::size_t cells) override;
    void checkLongWork(std::size_t turns, std::span<const Term> roots) const;
    void refuseSmallCycle(Term variable, Term value) const;
    bool unifySimple(const Term *oldest, Term a, Term b);

    Term *m_base = nullptr;
    Term *m_boundary = nullptr;
    std::size_t m_capacityCells;
    std::vector<Term *> m_trail;
    std::vector<PendingArguments> m_pending;
    std::function<void()> m_watchdog;
};

} // namespace medview::terms
