#include "knowledgebase/analysis/Clustering.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace medview::analysis {
namespace {

/// Follows nearest neighbours until two are each other's, which takes quadratic time in all.
class Chain
{
public:
    Chain(std::size_t cases, std::vector<float> squares)
        : m_squares(std::move(squares))
        , m_sizes(cases, 1)
        , m_active(cases)
    {
        std::iota(m_active.begin(), m_active.end(), 0);
    }

    /// Each side is named by one of its cases.
    Merge mergeNext()
    {
        if (m_chain.empty())
            m_chain.push_back(m_active.front());
        for (;;) {
            const std::size_t last = m_chain.back();
            // A tie goes to the one before, or the chain would never end.
            std::size_t nearest =
                m_chain.size() > 1 ? m_chain[m_chain.size() - 2] : m_active[m_active.front() == last ? 1 : 0];
            float least = square(last, nearest);
            for (const std::size_t other : m_active) {
                if (other != last && square(last, other) < least)
                    least = square(last, nearest = other);
            }
            if (m_chain.size() > 1 && nearest == m_chain[m_chain.size() - 2]) {
                m_chain.resize(m_chain.size() - 2);
                return join(nearest, last);
            }
            m_chain.push_back(nearest);
        }
    }

private:
    float &square(std::size_t a, std::size_t b)
    {
        return m_squares[(std::max(a, b) * (std::max(a, b) - 1) / 2) + std::min(a, b)];
    }

    Merge join(std::size_t kept, std::size_t gone)
    {
        const float between = square(kept, gone);
        std::erase(m_active, gone);
        for (const std::size_t other : m_active) {
            if (other != kept)
                square(kept, other) =
                    ((m_sizes[kept] + m_sizes[other]) * square(kept, other)
                     + (m_sizes[gone] + m_sizes[other]) * square(gone, other) - m_sizes[other] * between)
                    / (m_sizes[kept] + m_sizes[gone] + m_sizes[other]);
        }
        m_sizes[kept] += m_sizes[gone];
        return {kept, gone, std::sqrt(std::max(0.0F, between))};
    }

    std::vector<float> m_squares;
    std::vector<float> m_sizes;
    std::vector<std::size_t> m_active;
    std::vector<std::size_t> m_chain;
};

} // namespace

std::vector<Merge> clusterByWard(std::size_t cases,
                                 const std::function<std::vector<float>(std::size_t)> &distancesOf,
                                 const Progress &progress)
{
    const auto count = static_cast<qint64>(cases);
    std::vector<float> squares;
    squares.reserve(cases * cases / 2);
    for (std::size_t place = 1; place < cases; ++place) {
        progress.report(static_cast<qint64>(place), count + (count / 3));
        for (const float distance : distancesOf(place))
            squares.push_back(distance * distance);
    }
    Chain chain(cases, std::move(squares));
    std::vector<Merge> merges;
    while (merges.size() + 1 < cases) {
        progress.report(count + (std::ssize(merges) / 3), count + (count / 3));
        merges.push_back(chain.mergeNext());
    }
    std::ranges::stable_sort(merges, {}, &Merge::height);

    std::vector<std::size_t> parents(2 * cases);
    std::iota(parents.begin(), parents.end(), 0);
    const auto rootOf = [&parents](std::size_t node) {
        while (parents[node] != node)
            node = parents[node] = parents[parents[node]];
        return node;
    };
    for (std::size_t node = cases; Merge & merge : merges) {
        merge = {rootOf(merge.left), rootOf(merge.right), merge.height};
        parents[merge.left] = parents[merge.right] = node++;
    }
    return merges;
}

} // namespace medview::analysis
