#include "knowledgebase/model/Examination.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/PatientCode.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"

#include <QLocale>
#include <QRandomGenerator>

namespace medview {
namespace {

void validateName(const QString &name, const QString &what)
{
    if (name.isEmpty())
        throw Error(tr("%1 is empty").arg(what));
    if (name.size() > Examination::maxNameLength)
        throw Error(
            tr("%1 is longer than the limit of %2 characters").arg(what).arg(Examination::maxNameLength));
    if (std::ranges::any_of(name, [](QChar c) { return c.category() == QChar::Other_Control; }))
        throw Error(tr("%1 holds a line break or another control character").arg(what));
}

} // namespace

QString Examination::newId()
{
    return QStringLiteral("%1").arg(QRandomGenerator::system()->generate64(), 16, 16, QChar(u'0'));
}

void Examination::add(const QString &attribute, const QString &value)
{
    const QString text = cleaned(value);
    if (text.isEmpty())
        return;
    const QString name = cleaned(attribute);
    if (text.size() > maxValueLength)
        throw Error(tr("a value of %1 is longer than the limit of %2 characters")
                        .arg(shortened(name), QLocale().toString(maxValueLength)));

    const auto found = std::ranges::find_if(
        observations, [&name](const Observation &o) { return sameText(o.attribute, name); });
    if (found == observations.end()) {
        validateName(name, tr("the name of an attribute"));
        if (observations.size() == maxAttributes)
            throw Error(
                tr("it has more than the limit of %1 attributes").arg(QLocale().toString(maxAttributes)));
        observations.append({name, {text}});
    } else if (!found->values.contains(text)) {
        if (found->values.size() == maxValuesPerAttribute)
            throw Error(tr("%1 has more than the limit of %2 values")
                            .arg(name, QLocale().toString(maxValuesPerAttribute)));
        found->values.append(text);
    }
}

QStringList valuesIn(const QList<Observation> &observations, QStringView attribute)
{
    for (const Observation &observation : observations) {
        if (sameText(observation.attribute, attribute))
            return observation.values;
    }
    return {};
}

QList<Observation> Examination::withDerived() const
{
    QList<Observation> all = observations;
    const auto derive = [&](const QString &name, const QString &value) {
        if (values(name).isEmpty())
            all.append({name, {value}});
    };
    derive(derived::patient, patient);
    if (date.isKnown())
        derive(derived::date, date.day().toString(Qt::ISODate));
    if (!pictures.isEmpty())
        derive(derived::pictures, QString::number(pictures.size()));
    if (const auto code = PatientCode::parse(patient)) {
        derive(derived::sex, code->sex == Sex::Female ? QStringLiteral("female") : QStringLiteral("male"));
        derive(birthYearAttribute, QString::number(code->birthYear));
    }
    if (const auto year = birthYear(); year && date.isKnown() && date.day().year() >= *year)
        derive(derived::age, QString::number(date.day().year() - *year));
    return all;
}

std::optional<int> Examination::birthYear() const
{
    constexpr int earliest = 1800;
    if (const int recorded = values(birthYearAttribute).value(0).toInt(); recorded >= earliest)
        return recorded;
    const auto code = PatientCode::parse(patient);
    return code ? std::optional(code->birthYear) : std::nullopt;
}

bool Examination::includes(const Examination &other) const
{
    const auto hasValues = [this](const Observation &observation) {
        const QStringList own = values(observation.attribute);
        return std::ranges::all_of(observation.values, [&own](const QString &value) {
            // An export may have respelled a number.
            return own.contains(value) || std::ranges::find(own, valueKey(value), valueKey) != own.end();
        });
    };
    const auto hasPicture = [this](const PictureRef &picture) {
        return std::ranges::find(pictures, picture.sha256, &PictureRef::sha256) != pictures.end();
    };
    return sameText(patient, other.patient) && date == other.date
        && std::ranges::all_of(other.observations, hasValues)
        && std::ranges::all_of(other.pictures, hasPicture);
}

void Examination::validate() const
{
    validateName(patient, tr("the patient code"));
    validateName(id, tr("the id"));
}

} // namespace medview
