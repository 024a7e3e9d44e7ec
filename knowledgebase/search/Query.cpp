#include "knowledgebase/search/Query.h"

#include "knowledgebase/model/Examination.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"

namespace medview {
namespace {

using Kind = Query::Kind;
using Operator = Query::Operator;

QString bracketed(const Query &query)
{
    return '(' + query.toText() + ')';
}

bool isCompound(const Query &query)
{
    if (query.kind == Kind::And || query.kind == Kind::Or)
        return query.parts.size() != 1 || isCompound(query.parts.front());
    return query.kind == Kind::Then;
}

QString testText(const Query &test)
{
    QStringList values;
    for (const QString &value : test.values)
        values << quotedForQuery(value);
    QString start = quotedForQuery(test.name) + ' ' + operatorText(test.op);
    if (values.isEmpty())
        return start;
    return start + (takesList(test.op) ? " (" + values.join(", ") + ')' : ' ' + values.join(" and "));
}

} // namespace

Query Query::test(const QString &attribute, Operator op, const QStringList &values)
{
    return {.kind = Kind::Test, .name = attribute, .op = op, .values = values};
}

Query Query::group(Kind kind, std::vector<Query> parts)
{
    return {.kind = kind, .parts = std::move(parts)};
}

QString Query::toText() const
{
    const auto operand = [](const Query &part) { return isCompound(part) ? bracketed(part) : part.toText(); };
    switch (kind) {
    case Kind::And:
    case Kind::Or: {
        QStringList texts;
        for (const Query &part : parts)
            texts << (parts.size() == 1 ? part.toText() : operand(part));
        return texts.join(kind == Kind::And ? " and " : " or ");
    }
    case Kind::Not:
        return "not " + operand(parts.front());
    case Kind::Test:
        return testText(*this);
    case Kind::Ever:
        return "ever " + bracketed(parts.front());
    case Kind::FirstVisit:
        return QStringLiteral("first visit");
    case Kind::LastVisit:
        return QStringLiteral("last visit");
    case Kind::Then:
        return bracketed(parts.front()) + " then " + bracketed(parts.back())
            + (withinDays ? QStringLiteral(" within %1 days").arg(*withinDays) : QString());
    case Kind::Saved:
        return "saved " + quotedForQuery(name);
    }
    return {};
}

QString operatorText(Operator op)
{
    static const QStringList texts{"=",  "!=", "any", "all",     "only",     "exactly",    "<",
                                   "<=", ">",  ">=",  "between", "contains", "is missing", "is recorded"};
    return texts.at(static_cast<qsizetype>(op));
}

bool takesList(Operator op)
{
    return op >= Operator::Any && op <= Operator::Exactly;
}

bool isComparison(Operator op)
{
    return op >= Operator::Less && op <= Operator::Between;
}

QString quotedForQuery(const QString &text)
{
    static const QStringList keywords{"and",  "or",    "not",     "then",     "within",   "ever",     "first",
                                      "last", "saved", "all-all", "all-some", "some-all", "some-some"};
    const auto isPlain = [](QChar c) { return c.isLetterOrNumber() || QStringView(u"-_.").contains(c); };
    if (!text.isEmpty() && std::ranges::all_of(text, isPlain)
        && !keywords.contains(text, Qt::CaseInsensitive))
        return text;
    return '"' + QString(text).replace('\\', "\\\\").replace('"', "\\\"") + '"';
}

QList<PatternMode> PatternMode::all()
{
    return {{"all-all", Kind::And, Operator::Only},
            {"all-some", Kind::And, Operator::All},
            {"some-all", Kind::Or, Operator::Only},
            {"some-some", Kind::Or, Operator::Any}};
}

Comparison Comparison::of(const Query &test)
{
    const auto fail = [&test](const QString &cause) {
        return QueryError(cause, test.valuePosition, test.values.first().size());
    };
    QStringList scales;
    QList<double> numbers;
    for (const QString &value : test.values) {
        const QString text = folded(value);
        const auto quantity = Quantity::parse(text);
        const QString scale = quantity ? quantity->unit : dateScale;
        const auto number = measure(text, scale);
        if (!number)
            throw fail(
                tr("\"%1\" is neither a number nor a real day written as yyyy-mm-dd.").arg(shortened(value)));
        if (scale == dateScale && text.contains(':'))
            throw fail(tr("Dates are compared by day, so leave out the time."));
        if (scale != dateScale && sameText(test.name, derived::date))
            throw fail(tr("Write the date in full, as yyyy-mm-dd."));
        scales << scale;
        numbers << *number;
    }
    // In `between 1 and "2 cm2"` the unit holds for both.
    if (scales.first() != scales.last() && (!scales.first().isEmpty() || scales.last() == dateScale))
        throw fail(tr("The two ends must be of one kind, and in one unit."));

    Comparison comparison{scales.last(), {}};
    if (test.op != Operator::Less && test.op != Operator::AtMost)
        comparison.range.lower = {numbers.first(), test.op != Operator::Greater};
    if (test.op != Operator::Greater && test.op != Operator::AtLeast)
        comparison.range.upper = {numbers.last(), test.op != Operator::Less};
    return comparison;
}

std::optional<double> Comparison::measure(const QString &foldedValue, const QString &scale)
{
    if (scale == dateScale) {
        const auto date = VisitDate::parse(foldedValue.toUpper());
        return date ? std::optional(static_cast<double>(date->day().toJulianDay())) : std::nullopt;
    }
    const auto quantity = Quantity::parse(foldedValue);
    return quantity && (scale.isEmpty() || quantity->unit == scale) ? std::optional(quantity->number)
                                                                    : std::nullopt;
}

bool Comparison::admits(double number) const
{
    const auto &[name, lower, upper] = range;
    return (!lower || (lower->isIncluded ? number >= lower->number : number > lower->number))
        && (!upper || (upper->isIncluded ? number <= upper->number : number < upper->number));
}

} // namespace medview
