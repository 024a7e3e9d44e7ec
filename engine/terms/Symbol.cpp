#include "engine/terms/Symbol.h"

namespace medview::terms {

SymbolTable::SymbolTable()
{
    using namespace symbols;
    m_known = {&truth, &falsity, &comma, &arrow,   &emptyList, &cons,    &plus,       &minus,
               &times, &divide,  &less,  &greater, &atMost,    &atLeast, &equalValue, &unequalValue};
}

const Symbol *SymbolTable::intern(std::string_view name, std::size_t arity)
{
    const Symbol wanted{name, static_cast<std::uint32_t>(arity)};
    const std::scoped_lock lock(m_mutex);
    if (const auto found = m_known.find(&wanted); found != m_known.end())
        return *found;

    Entry &entry = m_entries.emplace_back();
    entry.name = name;
    entry.symbol = {entry.name, wanted.arity};
    m_known.insert(&entry.symbol);
    return &entry.symbol;
}

std::size_t SymbolTable::Hash::operator()(const Symbol *symbol) const
{
    return std::hash<std::string_view>{}(symbol->name) + symbol->arity;
}

} // namespace medview::terms
