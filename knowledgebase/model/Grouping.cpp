#include "knowledgebase/model/Grouping.h"

#include "engine/terms/Writer.h"
#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/StoredDefinitions.h"
#include "knowledgebase/model/Text.h"

#include <QLocale>
#include <QSet>

namespace medview {
namespace {

using terms::Term;
namespace symbols = terms::symbols;

QString numberSource(double number)
{
    return QString::number(number, 'g', QLocale::FloatingPointShortest);
}

[[noreturn]] void refuse(const gisela::Clause &clause, const QString &origin)
{
    terms::Writer writer(gisela::dataSyntax());
    const std::string head = writer.abbreviate(clause.head, 60);
    throw Error(
        tr("%1: the equation %2 is neither `'Value' = name.` nor a range such as `range(X) = 3 =< X, X < 6, name.`")
            .arg(origin, fromUtf8(head + " = " + writer.abbreviate(clause.body, 60))));
}

/// Takes `X < 3` or `3 =< X` into the range. False if it is neither, or the bound is set already.
bool addBound(NumericRange &range, Term comparison)
{
    const bool isAscending = comparison.is(symbols::less) || comparison.is(symbols::atMost);
    if (!isAscending && !comparison.is(symbols::greater) && !comparison.is(symbols::atLeast))
        return false;
    const Term smaller = comparison.argument(isAscending ? 0 : 1);
    const Term larger = comparison.argument(isAscending ? 1 : 0);
    const Term variable = smaller.isNumber() ? larger : smaller;
    const Term number = smaller.isNumber() ? smaller : larger;
    auto &bound = smaller.isNumber() ? range.lower : range.upper;
    if (!variable.isVariable() || variable.slot() != 0 || !number.isNumber() || bound)
        return false;
    bound = {number.number(), comparison.is(symbols::atMost) || comparison.is(symbols::atLeast)};
    return true;
}

NumericRange readRange(const gisela::Clause &clause, const QString &origin)
{
    NumericRange range;
    Term rest = clause.body;
    for (; rest.is(symbols::comma); rest = rest.argument(1)) {
        if (!addBound(range, rest.argument(0)))
            refuse(clause, origin);
    }
    range.name = constantText(rest).value_or(QString());
    if (range.name.isEmpty() || (!range.lower && !range.upper) || clause.head.arity() != 1
        || !clause.head.argument(0).isVariable())
        refuse(clause, origin);
    return range;
}

bool sameValue(const QString &a, const QString &b)
{
    return valueKey(a) == valueKey(b);
}

} // namespace

QString giselaConstant(const QString &text)
{
    // As atoms these two would be the conditions of those names.
    if (text == "true" || text == "false")
        return '"' + text + '"';
    const QString name = fromUtf8(terms::quotedName(text.toStdString()));
    return name.front().isLetter() || name.front() == '\''
        ? name
        : '\'' + QString(name).replace('\\', "\\\\") + '\'';
}

QString NumericRange::describe() const
{
    const auto sign = [](const Bound &bound) {
        return bound.isIncluded ? QStringLiteral(" ≤ ") : QStringLiteral(" < ");
    };
    return (lower ? numberSource(lower->number) + sign(*lower) : QString()) + 'x'
        + (upper ? sign(*upper) + numberSource(upper->number) : QString());
}

QList<Grouping> Grouping::parse(const QString &source, const QString &origin)
{
    QList<Grouping> groupings;
    for (const auto &definition : parseStoredDefinitions(source, origin)) {
        Grouping grouping{cleaned(fromUtf8(definition->name()))};
        for (const gisela::Clause &clause : definition->clauses()) {
            if (clause.head.isCompound()) {
                grouping.ranges.append(readRange(clause, origin));
                continue;
            }
            const Mapping mapping{constantText(clause.head).value_or(QString()),
                                  constantText(clause.body).value_or(QString())};
            if (mapping.from.isEmpty() || mapping.to.isEmpty())
                refuse(clause, origin);
            grouping.mappings.append(mapping);
        }
        groupings.append(grouping);
    }
    return groupings;
}

QString Grouping::toSource() const
{
    const QString header = name == "true" || name == "false" ? '\'' + name + '\'' : giselaConstant(name);
    QString source = "definition " + header + (ranges.isEmpty() ? ":constant.\n" : ":matching.\n");
    for (const auto &[from, to] : mappings)
        source += giselaConstant(from) + " = " + giselaConstant(to) + ".\n";
    for (const NumericRange &range : ranges) {
        source += "range(X) = ";
        if (range.lower)
            source += numberSource(range.lower->number) + (range.lower->isIncluded ? " =< X, " : " < X, ");
        if (range.upper)
            source += (range.upper->isIncluded ? "X =< " : "X < ") + numberSource(range.upper->number) + ", ";
        source += giselaConstant(range.name) + ".\n";
    }
    return source;
}

QStringList Grouping::targets() const
{
    QStringList names;
    QSet<QString> seen;
    const auto take = [&](const QString &target) {
        if (!seen.contains(valueKey(target)))
            names << target;
        seen.insert(valueKey(target));
    };
    for (const NumericRange &range : ranges)
        take(range.name);
    for (const Mapping &mapping : mappings)
        take(mapping.to);
    return names;
}

void Grouping::add(const QString &from, const QString &to)
{
    const auto isThere = [&](const Mapping &m) { return sameValue(m.from, from) && sameValue(m.to, to); };
    if (std::ranges::none_of(mappings, isThere))
        mappings.append({cleaned(from), cleaned(to)});
}

void Grouping::remove(const QString &from, const QString &to)
{
    mappings.removeIf([&](const Mapping &m) { return sameValue(m.from, from) && sameValue(m.to, to); });
}

void Grouping::rename(const QString &from, const QString &to)
{
    const auto respell = [&](QString &text) {
        if (sameValue(text, from))
            text = cleaned(to);
    };
    for (Mapping &mapping : mappings) {
        // A value may be named like its own class; it stays what it is.
        if (!sameValue(mapping.from, mapping.to))
            respell(mapping.from);
        respell(mapping.to);
    }
    for (NumericRange &range : ranges)
        respell(range.name);
}

void Grouping::dissolve(const QString &className)
{
    QStringList members;
    QStringList parents;
    for (const auto &[from, to] : std::as_const(mappings)) {
        if (sameValue(to, className))
            members << from;
        else if (sameValue(from, className))
            parents << to;
    }
    mappings.removeIf(
        [&](const Mapping &m) { return sameValue(m.from, className) || sameValue(m.to, className); });
    ranges.removeIf([&](const NumericRange &range) { return sameValue(range.name, className); });
    for (const QString &parent : parents) {
        for (const QString &member : members)
            add(member, parent);
    }
}

void Grouping::merge(const Grouping &other)
{
    for (const auto &[from, to] : other.mappings)
        add(from, to);
    for (const NumericRange &range : other.ranges) {
        if (!ranges.contains(range))
            ranges.append(range);
    }
}

} // namespace medview
