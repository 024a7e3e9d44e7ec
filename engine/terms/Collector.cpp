#include "engine/terms/Collector.h"

namespace medview::terms {
namespace {

constexpr std::size_t wordBits = 64;

bool pointsToCells(Term term)
{
    return term.tag() == Term::Tag::Reference || term.tag() == Term::Tag::Compound
        || term.tag() == Term::Tag::Box;
}

} // namespace

void Collector::collect(Heap &heap, std::span<Term *const> roots, std::span<Heap::Mark *const> marks)
{
    Collector collector(heap);
    for (const Term *root : roots)
        collector.keepReachable(*root);
    collector.countSurvivors();

    collector.pruneTrail(marks);
    for (Term *root : roots)
        *root = collector.moved(*root);
    for (Heap::Mark *mark : marks)
        mark->top = collector.moved(mark->top);
    collector.slide();
    heap.setBoundary(marks.empty() ? heap.base() : marks.back()->top);
}

Collector::Collector(Heap &heap) : m_heap(heap), m_live((heap.usedCells() / wordBits) + 1) {}

std::size_t Collector::indexOf(const Term *cell) const
{
    return static_cast<std::size_t>(cell - m_heap.base());
}

bool Collector::isLive(std::size_t index) const
{
    return ((m_live[index / wordBits] >> (index % wordBits)) & 1U) != 0;
}

void Collector::keep(std::size_t index)
{
    m_live[index / wordBits] |= std::uint64_t{1} << (index % wordBits);
}

void Collector::keepAndFollow(std::size_t index)
{
    if (isLive(index))
        return;
    keep(index);
    if (const Term content = m_heap.base()[index]; pointsToCells(content))
        m_toVisit.push_back(content);
}

void Collector::keepReachable(Term root)
{
    if (pointsToCells(root))
        m_toVisit.push_back(root);
    while (!m_toVisit.empty()) {
        const Term term = m_toVisit.back();
        m_toVisit.pop_back();
        if (!m_heap.owns(term))
            continue;
        const std::size_t start = indexOf(term.cells());
        if (term.isReference()) {
            // A variable inside a dead compound survives alone.
            keepAndFollow(start);
        } else if (isLive(start)) {
            continue;
        } else if (term.tag() == Term::Tag::Box) {
            for (std::size_t i = 0; i <= term.cells()->payloadCells(); ++i)
                keep(start + i);
        } else {
            keep(start);
            // Last argument first, so that a list's tail waits on the stack and not its elements.
            for (std::size_t i = term.arity(); i > 0; --i)
                keepAndFollow(start + i);
        }
    }
}

void Collector::countSurvivors()
{
    std::size_t total = 0;
    m_survivorsBefore.reserve(m_live.size());
    for (const std::uint64_t word : m_live) {
        m_survivorsBefore.push_back(total);
        if (word != 0)
            total += static_cast<std::size_t>(std::popcount(word));
    }
}

Term *Collector::moved(const Term *cell) const
{
    const std::size_t index = indexOf(cell);
    const std::uint64_t before = m_live[index / wordBits] & ((std::uint64_t{1} << (index % wordBits)) - 1);
    return m_heap.base() + m_survivorsBefore[index / wordBits] + std::popcount(before);
}

Term Collector::moved(Term term) const
{
    return pointsToCells(term) && m_heap.owns(term) ? Term::fromCells(moved(term.cells()), term.tag()) : term;
}

void Collector::pruneTrail(std::span<Heap::Mark *const> marks)
{
    std::vector<Term *> &trail = m_heap.m_trail;
    std::size_t kept = 0;
    std::size_t entry = 0;
    const Term *boundary = m_heap.base();
    const auto pruneUpTo = [&](std::size_t end) {
        for (; entry < end; ++entry) {
            if (trail[entry] < boundary && isLive(indexOf(trail[entry])))
                trail[kept++] = moved(trail[entry]);
        }
    };
    for (Heap::Mark *mark : marks) {
        pruneUpTo(mark->trailSize);
        mark->trailSize = kept;
        boundary = mark->top;
    }
    pruneUpTo(trail.size());
    trail.resize(kept);
}

void Collector::slide()
{
    Term *target = m_heap.base();
    std::size_t rawCellsLeft = 0;
    for (std::size_t word = 0; word < m_live.size(); ++word) {
        for (std::uint64_t bits = m_live[word]; bits != 0; bits &= bits - 1) {
            Term cell = m_heap.base()[(word * wordBits) + static_cast<std::size_t>(std::countr_zero(bits))];
            if (rawCellsLeft > 0)
                --rawCellsLeft;
            else if (cell.tag() == Term::Tag::BoxHeader)
                rawCellsLeft = cell.payloadCells();
            else
                cell = moved(cell);
            *target++ = cell;
        }
    }
    m_heap.m_top = target;
}

} // namespace medview::terms
