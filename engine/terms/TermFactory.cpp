#include "engine/terms/TermFactory.h"

#include "engine/terms/Errors.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace medview::terms {

Term TermFactory::integer(std::int64_t value)
{
    if (value < Term::minInteger || value > Term::maxInteger)
        throw EvaluationError(EvaluationError::Kind::NumericOverflow,
                              "integer overflow: integers lie between -2^60 and 2^60-1");
    return Term::fromInteger(value);
}

Term TermFactory::real(double value)
{
    if (!std::isfinite(value))
        throw EvaluationError(EvaluationError::Kind::NumericOverflow,
                              "floating-point overflow: the result is past 1.8e308");
    const auto bytes = std::bit_cast<std::array<char, sizeof value>>(value);
    return box({bytes.data(), bytes.size()}, false);
}

Term TermFactory::string(std::string_view text)
{
    return box(text, true);
}

Term TermFactory::compound(std::string_view name, std::span<const Term> arguments)
{
    return arguments.empty() ? atom(name) : compound(*m_symbols->intern(name, arguments.size()), arguments);
}

Term TermFactory::list(std::span<const Term> elements, Term tail)
{
    for (std::size_t i = elements.size(); i-- > 0;)
        tail = compound(symbols::cons, {elements[i], tail});
    return tail;
}

Term TermFactory::box(std::string_view bytes, bool isString)
{
    const Term header = Term::boxHeader(bytes.size(), isString);
    Term *const cells = allocate(header.payloadCells() + 1);
    cells[header.payloadCells()] = Term();
    cells[0] = header;
    std::ranges::copy(bytes, reinterpret_cast<char *>(cells + 1));
    return Term::fromCells(cells, Term::Tag::Box);
}

} // namespace medview::terms
