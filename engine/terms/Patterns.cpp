#include "engine/terms/Patterns.h"

namespace medview::terms::detail {
namespace {

Term buildDeepCompound(Heap &heap, Term pattern, Term *slotValues)
{
    Term result;
    std::vector<std::pair<Term *, Term>> pending{{&result, pattern}};
    while (!pending.empty()) {
        const auto [cell, next] = pending.back();
        pending.pop_back();
        if (next.tag() != Term::Tag::Pattern) {
            buildInto(cell, heap, next, slotValues, 0);
            continue;
        }
        Term *const cells = heap.allocate(next.arity() + 1);
        cells[0] = *next.cells();
        *cell = Term::fromCells(cells, Term::Tag::Compound);
        for (std::size_t i = next.arity(); i > 0; --i)
            pending.emplace_back(cells + i, next.cells()[i]);
    }
    return result;
}

} // namespace

Term buildCompound(Heap &heap, Term pattern, Term *slotValues, int depth)
{
    if (depth > deepestRecursion) [[unlikely]]
        return buildDeepCompound(heap, pattern, slotValues);

    const Term *const source = pattern.cells();
    const std::size_t arity = source->symbol()->arity;
    Term *const cells = heap.allocate(arity + 1);
    cells[0] = source[0];
    for (std::size_t i = 1; i <= arity; ++i)
        buildInto(cells + i, heap, source[i], slotValues, depth + 1);
    return Term::fromCells(cells, Term::Tag::Compound);
}

bool fitDeepPattern(Heap &heap, Term pattern, Term value, Term *slotValues, Binding binding)
{
    const Term *const oldest = binding == Binding::Unify ? heap.base() : heap.top();
    return heap.unifyFrom(oldest, buildDeepCompound(heap, pattern, slotValues), value);
}

} // namespace medview::terms::detail
