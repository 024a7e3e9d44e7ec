#pragma once

#include <cstdint>
#include <deque>
#include <mutex>
#include <string>
#include <string_view>
#include <unordered_set>

namespace medview::terms {

/// A name with an arity. Symbols are interned, so equal symbols have one address.
struct alignas(8) Symbol
{
    std::string_view name;
    std::uint32_t arity = 0;

    bool operator==(const Symbol &) const = default;
};

/// The symbols that the engine gives a meaning. Every table resolves to these objects.
namespace symbols {
inline constexpr Symbol truth{"true", 0};
inline constexpr Symbol falsity{"false", 0};
inline constexpr Symbol comma{",", 2};
inline constexpr Symbol arrow{"->", 2};
inline constexpr Symbol emptyList{"[]", 0};
inline constexpr Symbol cons{".", 2};
inline constexpr Symbol plus{"+", 2};
inline constexpr Symbol minus{"-", 2};
inline constexpr Symbol times{"*", 2};
inline constexpr Symbol divide{"/", 2};
inline constexpr Symbol less{"<", 2};
inline constexpr Symbol greater{">", 2};
inline constexpr Symbol atMost{"=<", 2};
inline constexpr Symbol atLeast{">=", 2};
inline constexpr Symbol equalValue{"=:=", 2};
inline constexpr Symbol unequalValue{"=\\=", 2};
} // namespace symbols

/// Interns symbols for terms that are to meet each other. Safe to share between threads.
///
/// A term is valid only while the table that named it lives.
class SymbolTable
{
public:
    SymbolTable();

    const Symbol *intern(std::string_view name, std::size_t arity = 0);

private:
    struct Hash
    {
        std::size_t operator()(const Symbol *symbol) const;
    };
    struct Equal
    {
        bool operator()(const Symbol *a, const Symbol *b) const { return *a == *b; }
    };
    struct Entry
    {
        std::string name;
        Symbol symbol;
    };

    std::mutex m_mutex;
    std::unordered_set<const Symbol *, Hash, Equal> m_known;
    std::deque<Entry> m_entries;
};

} // namespace medview::terms
