#include "knowledgebase/search/RecordDefinition.h"

#include "engine/gisela/definitions/EquationDefinition.h"
#include "knowledgebase/model/Quantity.h"

#include <cmath>

namespace medview {
namespace {

/// `0042` is a code, and a long row of digits would not survive as a real.
bool isPlainNumber(const Quantity &quantity)
{
    constexpr qsizetype mostDigits = 15;
    const QString &numeral = quantity.numeral;
    return quantity.unit.isEmpty() && numeral.size() <= mostDigits
        && (numeral.size() == 1 || numeral[0] != u'0' || numeral[1] == u'.');
}

} // namespace

terms::Term constantFor(const QString &text, terms::TermFactory &factory)
{
    const std::string bytes = text.toStdString();
    return text == u"true" || text == u"false" ? factory.string(bytes) : factory.atom(bytes);
}

terms::Term numberTerm(double number, terms::TermFactory &factory)
{
    constexpr double largestExact = 1e15;
    const bool isWhole = std::abs(number) < largestExact && number == std::trunc(number);
    return isWhole ? terms::TermFactory::integer(static_cast<std::int64_t>(number)) : factory.real(number);
}

terms::Term valueTerm(const QString &attribute, const QString &value, terms::TermFactory &factory)
{
    const auto quantity = attribute == derived::patient ? std::nullopt : Quantity::parse(value);
    return quantity && isPlainNumber(*quantity) ? numberTerm(quantity->number, factory)
                                                : constantFor(value, factory);
}

gisela::DefinitionPtr definitionOf(const Examination &examination,
                                   const std::shared_ptr<terms::SymbolTable> &symbols)
{
    terms::TermArena arena(symbols);
    gisela::EquationDefinition::Builder builder(symbols, examination.id.toStdString(),
                                                gisela::DefinitionType::Constant);
    for (const auto &[attribute, values] : examination.withDerived()) {
        const terms::Term head = constantFor(attribute, arena);
        for (const QString &value : values)
            builder.add({head, valueTerm(attribute, value, arena)});
    }
    return builder.build();
}

} // namespace medview
