#pragma once

#include <cstdint>
#include <vector>

namespace medview::gisela {

/// A hash map from non-zero keys, such as Term::key().
///
/// Every resolution step looks a key up. Open addressing does that in one probe with no
/// division, which std::unordered_map cannot.
template<typename Value>
class KeyMap
{
public:
    bool empty() const { return m_size == 0; }
    std::size_t size() const { return m_size; }

    const Value *find(std::uint64_t key) const
    {
        if (empty())
            return nullptr;
        const Entry &entry = m_entries[position(key)];
        return entry.key == key ? &entry.value : nullptr;
    }

    /// Adds the key if it is new.
    Value &operator[](std::uint64_t key)
    {
        if (m_size * 2 >= m_entries.size())
            grow();
        Entry &entry = m_entries[position(key)];
        m_size += entry.key == 0 ? 1 : 0;
        entry.key = key;
        return entry.value;
    }

private:
    struct Entry
    {
        std::uint64_t key = 0;
        Value value{};
    };

    std::size_t position(std::uint64_t key) const
    {
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        std::size_t index = (key * goldenRatio) >> m_shift;
        while (m_entries[index].key != key && m_entries[index].key != 0)
            index = (index + 1) & (m_entries.size() - 1);
        return index;
    }

    void grow()
    {
        m_shift -= m_entries.empty() ? 3U : 1U;
        std::vector<Entry> old(std::size_t{1} << (64U - m_shift));
        old.swap(m_entries);
        for (const Entry &entry : old) {
            if (entry.key != 0)
                m_entries[position(entry.key)] = entry;
        }
    }

    std::vector<Entry> m_entries;
    std::size_t m_size = 0;
    unsigned m_shift = 64;
};

/// Numbers keys 0, 1, 2... in order of arrival.
class KeyIndex
{
public:
    static constexpr std::uint32_t absent = UINT32_MAX;

    std::size_t size() const { return m_numbers.size(); }

    std::uint32_t find(std::uint64_t key) const
    {
        const std::uint32_t *const number = m_numbers.find(key);
        return number == nullptr ? absent : *number;
    }

    /// The key's number, old or new.
    std::uint32_t insert(std::uint64_t key)
    {
        const std::uint32_t known = find(key);
        const auto next = static_cast<std::uint32_t>(size());
        return known != absent ? known : m_numbers[key] = next;
    }

private:
    KeyMap<std::uint32_t> m_numbers;
};

} // namespace medview::gisela
