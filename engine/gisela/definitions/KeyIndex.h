#pragma once

#include <cstdint>
#include <vector>

namespace medview::gisela {

/// Numbers non-zero keys 0, 1, 2... in order of arrival.
///
/// Every resolution step looks a key up. Open addressing does that in one probe with no
/// division, which std::unordered_map cannot.
class KeyIndex
{
public:
    static constexpr std::uint32_t absent = UINT32_MAX;

    std::size_t size() const { return m_size; }

    std::uint32_t find(std::uint64_t key) const
    {
        return m_buckets.empty() ? absent : m_buckets[position(key)].number;
    }

    /// The key's number, old or new.
    std::uint32_t insert(std::uint64_t key)
    {
        if (m_size * 2 >= m_buckets.size())
            grow();
        Bucket &bucket = m_buckets[position(key)];
        if (bucket.key == 0)
            bucket = {key, static_cast<std::uint32_t>(m_size++)};
        return bucket.number;
    }

private:
    struct Bucket
    {
        std::uint64_t key = 0;
        std::uint32_t number = absent;
    };

    std::size_t position(std::uint64_t key) const
    {
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        std::size_t index = (key * goldenRatio) >> m_shift;
        while (m_buckets[index].key != key && m_buckets[index].key != 0)
            index = (index + 1) & (m_buckets.size() - 1);
        return index;
    }

    void grow()
    {
        m_shift -= m_buckets.empty() ? 3U : 1U;
        std::vector<Bucket> old(std::size_t{1} << (64U - m_shift));
        old.swap(m_buckets);
        for (const Bucket &bucket : old) {
            if (bucket.key != 0)
                m_buckets[position(bucket.key)] = bucket;
        }
    }

    std::vector<Bucket> m_buckets;
    std::size_t m_size = 0;
    unsigned m_shift = 64;
};

} // namespace medview::gisela
