#include "engine/terms/Heap.h"

#include "engine/terms/Errors.h"

#include <algorithm>
#include <array>
#include <new>

namespace medview::terms {

Heap::Heap(std::shared_ptr<SymbolTable> symbols, std::size_t capacityBytes)
    : TermFactory(std::move(symbols))
    , m_capacityCells(std::max<std::size_t>(capacityBytes / sizeof(Term), 1))
{
    // Under an address-space cap, a smaller heap serves better than none.
    for (; m_capacityCells > 0; m_capacityCells /= 4) {
        m_base = static_cast<Term *>(::operator new(m_capacityCells * sizeof(Term), std::nothrow));
        if (m_base != nullptr)
            break;
    }
    m_end = m_base + m_capacityCells;
    clear();
}

Heap::~Heap()
{
    ::operator delete(m_base);
}

void Heap::clear()
{
    m_top = m_boundary = m_base;
    m_trail.clear();
}

void Heap::makeRoom(std::size_t /*cells*/)
{
    throw EvaluationError::memoryLimit(capacityBytes());
}

inline bool Heap::unifySimple(const Term *oldest, Term a, Term b)
{
    // The younger variable is the one to bind: it is less likely to need the trail.
    if (b.isReference() && (!a.isReference() || b.cells() > a.cells()))
        std::swap(a, b);
    if (!a.isReference())
        return a.isSameBox(b);
    if (a.cells() < oldest)
        return false;
    bindChecked(a, b);
    return true;
}

bool Heap::unifyFrom(const Term *oldest, Term a, Term b)
{
    PendingArguments current{&a, &b, 1};
    m_pending.clear();
    for (std::size_t compounds = 0;;) {
        if (current.count == 0) {
            if (m_pending.empty())
                return true;
            current = m_pending.back();
            m_pending.pop_back();
        }
        --current.count;
        const Term x = (current.a++)->resolved();
        const Term y = (current.b++)->resolved();
        if (x == y)
            continue;
        if (x.tag() != Term::Tag::Compound || y.tag() != Term::Tag::Compound) {
            if (!unifySimple(oldest, x, y))
                return false;
            continue;
        }
        if (*x.cells() != *y.cells())
            return false;
        if (current.count > 0)
            m_pending.push_back(current);
        current = {x.cells() + 1, y.cells() + 1, x.cells()->symbol()->arity};
        noteWork(++compounds, {a, b});
    }
}

void Heap::refuseSmallCycle(Term variable, Term value) const
{
    std::array<const Term *, 8> compounds; // NOLINT(*-member-init): written before it is read
    std::size_t found = 0;
    compounds[found++] = value.cells();
    for (std::size_t next = 0; next < found; ++next) {
        const Term *const cells = compounds[next];
        const std::size_t arity = cells->symbol()->arity;
        for (std::size_t i = 1; i <= arity; ++i) {
            const Term argument = cells[i].resolved();
            if (argument == variable)
                throw EvaluationError::cyclicTerm();
            if (argument.tag() == Term::Tag::Compound && found < compounds.size() && owns(argument))
                compounds[found++] = argument.cells();
        }
    }
}

void Heap::checkLongWork(std::size_t turns, std::span<const Term> roots) const
{
    // Searching at each doubling keeps the searches within a constant share of the work.
    if (std::has_single_bit(turns))
        requireAcyclic(roots);
    if (m_watchdog)
        m_watchdog();
}

void Heap::requireAcyclic(std::span<const Term> roots) const
{
    struct Visit
    {
        std::size_t compound;
        std::size_t argumentsLeft;
    };
    std::vector<Visit> path;
    std::vector<bool> entered;
    std::vector<bool> finished;

    const auto enter = [&](Term term) {
        if (term.tag() != Term::Tag::Compound || !owns(term))
            return;
        entered.resize(usedCells());
        finished.resize(usedCells());
        const auto index = static_cast<std::size_t>(term.cells() - m_base);
        if (finished[index])
            return;
        if (entered[index])
            throw EvaluationError::cyclicTerm();
        entered[index] = true;
        path.push_back({index, term.arity()});
    };

    for (const Term root : roots) {
        enter(root.resolved());
        while (!path.empty()) {
            Visit &visit = path.back();
            if (visit.argumentsLeft > 0) {
                enter(m_base[visit.compound + visit.argumentsLeft--].resolved());
            } else {
                finished[visit.compound] = true;
                path.pop_back();
            }
        }
    }
}

} // namespace medview::terms
