#pragma once

#include "engine/terms/Term.h"

#include <initializer_list>
#include <memory>

namespace medview::terms {

/// Builds terms in memory that it hands out cell by cell. The base of arenas and heaps.
class TermFactory
{
public:
    TermFactory(const TermFactory &) = delete;
    TermFactory &operator=(const TermFactory &) = delete;
    virtual ~TermFactory() = default;

    const std::shared_ptr<SymbolTable> &symbols() const { return m_symbols; }

    Term atom(std::string_view name) { return Term::fromSymbol(m_symbols->intern(name)); }
    /// Throws EvaluationError outside the range of Term.
    static Term integer(std::int64_t value);
    /// Throws EvaluationError for an infinity or a NaN.
    Term real(double value);
    Term string(std::string_view text);
    /// With no arguments this is an atom.
    Term compound(std::string_view name, std::span<const Term> arguments);
    Term compound(std::string_view name, std::initializer_list<Term> arguments)
    {
        return compound(name, std::span(arguments));
    }
    Term compound(const Symbol &functor, std::span<const Term> arguments)
    {
        Term *const cells = allocate(arguments.size() + 1);
        Term *cell = cells;
        *cell = Term::fromSymbol(&functor);
        bool hasSlots = false;
        for (const Term argument : arguments) {
            *++cell = argument;
            hasSlots |= argument.hasSlots();
        }
        return Term::fromCells(cells, hasSlots ? Term::Tag::Pattern : Term::Tag::Compound);
    }
    Term compound(const Symbol &functor, std::initializer_list<Term> arguments)
    {
        return compound(functor, std::span(arguments));
    }
    Term list(std::span<const Term> elements, Term tail = Term::fromSymbol(&symbols::emptyList));

    Term *allocate(std::size_t cells)
    {
        if (static_cast<std::size_t>(m_end - m_top) < cells) [[unlikely]]
            makeRoom(cells);
        Term *const start = m_top;
        m_top += cells;
        return start;
    }

protected:
    explicit TermFactory(std::shared_ptr<SymbolTable> symbols) : m_symbols(std::move(symbols)) {}

    /// Leaves at least `cells` between m_top and m_end, or throws.
    virtual void makeRoom(std::size_t cells) = 0;
    Term box(std::string_view bytes, bool isString);

    Term *m_top = nullptr;
    Term *m_end = nullptr;

private:
    std::shared_ptr<SymbolTable> m_symbols;
};

} // namespace medview::terms
