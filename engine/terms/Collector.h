#pragma once

#include "engine/terms/Heap.h"

namespace medview::terms {

/// Frees the heap cells that no root reaches, by sliding the others down.
///
/// Sliding keeps cells in order of age, which marks and the trail depend on.
class Collector
{
public:
    /// Every handle into the heap must be among `roots`, and every mark, oldest first, among
    /// `marks`; both are updated. The boundary is left at the youngest mark.
    static void collect(Heap &heap, std::span<Term *const> roots, std::span<Heap::Mark *const> marks);

private:
    explicit Collector(Heap &heap);

    std::size_t indexOf(const Term *cell) const;
    bool isLive(std::size_t index) const;
    void keep(std::size_t index);
    void keepAndFollow(std::size_t index);
    void keepReachable(Term root);
    void countSurvivors();
    Term *moved(const Term *cell) const;
    Term moved(Term term) const;
    void pruneTrail(std::span<Heap::Mark *const> marks);
    void slide();

    Heap &m_heap;
    std::vector<std::uint64_t> m_live;
    /// Per word of m_live: how many cells survive before it.
    std::vector<std::size_t> m_survivorsBefore;
    std::vector<Term> m_toVisit;
};

} // namespace medview::terms
