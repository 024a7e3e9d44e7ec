#include "knowledgebase/exchange/export/AttributeSurvey.h"

#include "knowledgebase/exchange/table/OwnCells.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"

#include <QRegularExpression>

namespace medview {

std::optional<int> AttributeSurvey::decimalsOf(const QString &value)
{
    // `007` is a code, and more than 15 digits would be rounded.
    static const QRegularExpression number(R"(^-?(?:0|[1-9]\d*)(?:[.,](\d+))?\z)");
    constexpr qsizetype longestNumber = 15;
    if (value.isEmpty() || !value.back().isDigit() || value.size() > longestNumber)
        return std::nullopt;
    const QRegularExpressionMatch match = number.match(value);
    return match.hasMatch() ? std::optional(static_cast<int>(match.capturedLength(1))) : std::nullopt;
}

void AttributeSurvey::add(const QStringList &values)
{
    ++recorded;
    hasSeveral |= values.size() > 1;
    mostBytes = std::max(mostBytes, table::own::joined(values).toUtf8().size());
    for (const QString &value : values) {
        if (const auto places = decimalsOf(value)) {
            ++numbers;
            decimals = std::max(decimals, *places);
            hasCommas |= value.contains(',');
            hasPoints |= value.contains('.');
            const double amount = QString(value).replace(',', '.').toDouble();
            lowest = std::min(lowest, amount);
            highest = std::max(highest, amount);
        }
        if (allAreDates) {
            const auto date = VisitDate::parse(value);
            allAreDates = date && date->toString().replace('T', ' ') == value;
            hasTimes |= date && date->time().isValid();
        }
        if (hasTooManyLevels)
            continue;
        const QString key = valueKey(value);
        if (!levelPlaces.contains(key)) {
            levelPlaces.insert(key, levels.size());
            levels.append({value});
        }
        ++levels[levelPlaces.value(key)].count;
        hasTooManyLevels = levels.size() > mostLevels;
    }
}

void AttributeSurvey::finish(const Field *field)
{
    const bool isNote =
        field != nullptr && (field->kind == Field::Kind::Note || field->kind == Field::Kind::Pictures);
    const bool canBeMeasure =
        recorded > 0 && !hasSeveral && !isNote && (field == nullptr || field->kind != Field::Kind::Site);
    const bool allAreNumbers = numbers == recorded;
    hasStrays = canBeMeasure && !allAreNumbers && numbers > 0
        && (2 * numbers > recorded || (field != nullptr && field->isNumeric()));
    if (canBeMeasure && (allAreNumbers || allAreDates))
        type = allAreNumbers ? Type::Number : Type::Date;
    if (type != Type::Text || isNote || hasTooManyLevels)
        levels.clear();
    hasSeveral |= field != nullptr && field->takesSeveral() && type == Type::Text;

    QHash<QString, qsizetype> listed;
    for (const ListedValue &value : field != nullptr ? field->listed() : QList<ListedValue>())
        listed.insert(valueKey(value.value), listed.size());
    std::ranges::sort(levels, [&listed](const Level &a, const Level &b) {
        const qsizetype first = listed.value(valueKey(a.value), listed.size());
        const qsizetype second = listed.value(valueKey(b.value), listed.size());
        return first != second ? first < second : sortsBefore(a.value, b.value);
    });
    levelPlaces.clear();
    for (const Level &level : std::as_const(levels))
        levelPlaces.insert(valueKey(level.value), levelPlaces.size());
}

qsizetype AttributeSurvey::levelOf(const QString &value) const
{
    return levelPlaces.value(valueKey(value), -1);
}

Surveyor::Surveyor(const Extract &extract) : m_extract(extract)
{
    QStringList names = extract.options().attributes;
    if (names.isEmpty()) {
        names = {derived::age, derived::sex};
        for (const Catalogue::Group &group : extract.catalogue().groups())
            names += group.attributes;
    }
    for (const QString &name : std::as_const(names)) {
        if (!m_places.contains(folded(name))) {
            m_places.insert(folded(name), m_surveys.size());
            m_surveys.append({name});
        }
    }
}

void Surveyor::add(const QList<Observation> &observations)
{
    for (const auto &[attribute, values] : observations) {
        auto place = m_places.constFind(attribute);
        if (place == m_places.cend()) {
            place = m_places.insert(attribute, m_places.value(folded(attribute), m_surveys.size()));
            if (*place == m_surveys.size())
                m_surveys.append({attribute});
        }
        m_surveys[*place].add(values);
    }
}

QList<AttributeSurvey> Surveyor::finish()
{
    // A chosen attribute keeps its column though it is empty, so that a script finds it.
    const bool keepsEmpty = !m_extract.options().attributes.isEmpty() && !m_extract.options().deidentifies;
    m_surveys.removeIf([keepsEmpty](const AttributeSurvey &survey) {
        return survey.recorded == 0
            && (!keepsEmpty || survey.name == derived::patient || survey.name == derived::date);
    });
    for (AttributeSurvey &survey : m_surveys)
        survey.finish(m_extract.field(survey.name));
    return m_surveys;
}

} // namespace medview
