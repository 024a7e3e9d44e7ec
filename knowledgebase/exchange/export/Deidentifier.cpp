#include "knowledgebase/exchange/export/Deidentifier.h"

#include "knowledgebase/model/PatientCode.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"

#include <QMessageAuthenticationCode>
#include <QRegularExpression>
#include <QtEndian>

namespace medview {
namespace {

constexpr auto anyCase =
    QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;

/// Whether the name has one of the words, as `first_name`, `FirstName` and `User-name` have `name`.
bool hasWord(QString name, const QString &words)
{
    static const QRegularExpression hump(R"((\p{Ll})(\p{Lu}))");
    return name.replace(hump, "\\1 \\2")
        .contains(QRegularExpression(R"((?<!\p{L})(?:)" + words + R"()(?!\p{L}))", anyCase));
}

bool namesIdentifier(const QString &name)
{
    static const QRegularExpression whole(
        R"(^(?:(?:(?:first|last|middle|given|family|full|maiden|sur|user|patient|pat|doctor|för|efter)[-_ ]?)?(?:name|namn)(?:[-_ ]?(?:first|last))?|p-code|patient|konkret_identifikation|photo)$)",
        anyCase);
    return name.contains(whole)
        || hasWord(
               name,
               R"(p?id|mrn|ssn|pnr|personnummer|initials|\p{L}*addr?ess|street|city|postort|zip|zipcode|postcode|postal|postnummer|e-?mail|e-?post|\p{L}*phone|telefon\p{L}*|mobile?|dob|birthdate|birthday|birth.?(?:date|year|day|month)|(?:date|year|day|month)(?:.of)?.birth|född|födelse(?:datum|dag|år))");
}

bool isNumber(const QString &value)
{
    const auto quantity = Quantity::parse(value);
    return quantity && quantity->unit.isEmpty();
}

QString listOf(const QMap<QString, qint64> &counts)
{
    QStringList items;
    for (const auto [attribute, count] : counts.asKeyValueRange())
        items << QStringLiteral("%1 (%2)").arg(attribute, QString::number(count));
    return items.join(", ");
}

} // namespace

Deidentifier::Deidentifier(Searcher &searcher, QByteArray key) : m_searcher(searcher), m_key(std::move(key))
{
    constexpr qsizetype shortestKey = 16;
    constexpr qsizetype shortestCode = 4;
    if (m_key.size() < shortestKey)
        throw Error(tr("The key is too short: it needs at least %1 characters, which nobody could guess.")
                        .arg(shortestKey));
    // A shorter code, or one of letters or a few figures alone, is more likely a word or a count.
    for (const QString &code : searcher.store().records().patientCodes()) {
        const auto digits = std::ranges::count_if(code, [](QChar c) { return c.isDigit(); });
        if (digits > 0 && code.size() >= shortestCode + (digits == code.size() ? 1 : 0))
            m_codes << folded(code);
    }
}

QByteArray Deidentifier::digest(const char *purpose, const QString &text) const
{
    return QMessageAuthenticationCode::hash(purpose + text.toUtf8(), m_key, QCryptographicHash::Sha256);
}

QString Deidentifier::pseudonym(const QString &patientCode) const
{
    return "P-" + QString::fromLatin1(digest("patient ", folded(patientCode)).left(8).toHex());
}

bool Deidentifier::isFreeText(const QString &attribute)
{
    constexpr qint64 fewest = 10;
    if (hasWord(attribute, R"(notes?|comments?|remarks?|anteckning\p{L}*|kommentar\p{L}*)"))
        return true;
    // Where most answers are unlisted words that nobody else gave, each tells of one person.
    qint64 all = 0;
    qint64 unique = 0;
    for (const auto &[scopes, value, rows] : m_searcher.valueRows(attribute)) {
        all += static_cast<qint64>(rows->cardinality());
        unique += rows->cardinality() == 1 && !Quantity::parse(value)
                && !m_searcher.catalogue().wording().isListed(attribute, value)
            ? 1
            : 0;
    }
    return unique >= fewest && 2 * unique > all;
}

Deidentifier::Treatment Deidentifier::treatmentOfSource(const QString &attribute)
{
    Treatment treatment = Treatment::Check;
    bool hasList = false;
    for (const Protocol &protocol :
         m_searcher.catalogue().entryProtocols() + m_searcher.catalogue().protocols()) {
        const Field *field = protocol.field(attribute);
        if (field == nullptr)
            continue;
        hasList |= !field->values.isEmpty();
        if (field->isIdentifying || field->kind == Field::Kind::Pictures)
            return Treatment::Identifying;
        if (field->kind == Field::Kind::Note)
            treatment = Treatment::Note;
        else if (field->kind == Field::Kind::Date || field->isNumeric())
            treatment = std::max(treatment, field->isNumeric() ? Treatment::Number : Treatment::Shift);
    }
    if (namesIdentifier(attribute))
        return Treatment::Identifying;
    if (treatment != Treatment::Note && hasWord(attribute, "age|ålder"))
        return Treatment::Cap;
    if (treatment == Treatment::Check && sameText(attribute, derived::date))
        return Treatment::Shift;
    return treatment == Treatment::Check && !hasList && isFreeText(attribute) ? Treatment::FreeText
                                                                              : treatment;
}

Deidentifier::Treatment Deidentifier::treatmentOf(const QString &attribute)
{
    if (const auto known = m_treatments.constFind(attribute); known != m_treatments.cend())
        return *known;
    // A combined attribute is treated as the most telling of its parts.
    Treatment treatment = treatmentOfSource(attribute);
    for (const Scopes &scopes : m_searcher.catalogue().vocabulary().sourcesOf(attribute))
        treatment = sameText(scopes.first(), attribute)
            ? treatment
            : std::max(treatment, treatmentOfSource(scopes.first()));
    return *m_treatments.insert(attribute, treatment);
}

bool Deidentifier::givesAway(const QString &value, const QString &patientCode) const
{
    constexpr qsizetype longestListValue = 120;
    static const QRegularExpression telling(
        R"(\d{1,4}([-/.])\d\d?\1\d{2,4}|\d\d?/\d\d? ?-\d\d|(?<![\d.,])\d{6,}|(?<![\d.,])(?:\+|0)\d[\d ()-]{6,}\d|\S@\S+\.\p{L}|https?:|www\.|)"
        R"(\b(?:19|20)\d\d-(?:0[1-9]|1[0-2])\b|\b(?:0?[1-9]|1[0-2])/(?:19|20)\d\d\b|)"
        R"(\d(?:st|nd|rd|th|:[ae]|\.)?[- ]?(?&month)|(?<!\p{L})(?<month>(?:jan|feb)(?:r?uar[iy])?|mar(?:s|ch)?|apr(?:il)?|ma[jy]|ju(?:n[ei]?|l[iy]?)|aug(?:usti?)?|sept?(?:ember)?|o[ck]t(?:ober)?|(?:nov|dec)(?:ember)?)(?!\p{L})\.?[- ]\d)",
        anyCase);
    static const QRegularExpression separators(R"([^\p{L}\p{N}]+)");
    static const QRegularExpression looseSeparators(R"([\s,;:()/\\]+)");
    if (value.size() > longestListValue || value.contains('\n') || value.contains(telling))
        return true;
    const QString text = folded(value);
    const QString own = folded(patientCode);
    const QStringList words = text.split(separators) + text.split(looseSeparators);
    return (m_codes.contains(own) ? text.contains(own)
                                  : own.size() > 2 && !isNumber(text) && words.contains(own))
        || std::ranges::any_of(words, [this](const QString &word) {
               return m_codes.contains(word) || PatientCode::parse(word.toUpper());
           });
}

QString Deidentifier::treated(const QString &value, Treatment treatment, const QString &patientCode,
                              int shift) const
{
    constexpr qsizetype longestMeasure = 7;
    if (treatment >= Treatment::Note)
        return {};
    if (treatment == Treatment::Shift) {
        const auto date = VisitDate::parse(value);
        return date ? date->day().addDays(shift).toString(Qt::ISODate) : QString();
    }
    if (const auto age = Quantity::parse(value);
        age && treatment == Treatment::Cap && age->number > oldestAge)
        return QString::number(oldestAge);
    const bool isMeasure = treatment == Treatment::Number && isNumber(value)
        && value.section('.', 0, 0).size() <= longestMeasure && value != patientCode;
    return isMeasure || !givesAway(value, patientCode) ? value : QString();
}

Examination Deidentifier::apply(const Examination &examination)
{
    constexpr quint32 mostDays = 365;
    // Always back, so that no visit comes to lie in the future.
    const int shift = -1
        - static_cast<int>(qFromBigEndian<quint32>(digest("shift ", folded(examination.patient)).constData())
                           % mostDays);
    Examination result;
    result.id = QString::fromLatin1(digest("examination ", examination.id).left(8).toHex());
    result.patient = pseudonym(examination.patient);
    if (examination.date.isKnown())
        result.date = VisitDate(examination.date.day().addDays(shift));
    m_pictures += examination.pictures.size();
    for (const auto &[attribute, values] : examination.observations) {
        const Treatment treatment = treatmentOf(attribute);
        for (const QString &value : values) {
            if (const QString kept = treated(value, treatment, examination.patient, shift); !kept.isEmpty())
                result.add(attribute, kept);
            else
                ++m_removed[treatment < Treatment::Note ? Treatment::Check : treatment][attribute];
        }
    }
    return result;
}

void Deidentifier::forgetRemovals()
{
    m_removed.clear();
    m_pictures = 0;
}

QStringList Deidentifier::remarks() const
{
    QStringList sentences{
        tr("Patient codes and examination ids are replaced by pseudonyms. Each patient’s dates are moved back by one secret number of days, "
           "and times of day are dropped. An age of %1 means that or more.")
            .arg(oldestAge)};
    const QMap<Treatment, QString> reasons{
        {Treatment::Note, tr("Removed as notes: %1.")},
        {Treatment::Identifying, tr("Removed as identifying: %1.")},
        {Treatment::FreeText, tr("Removed as free text: %1.")},
        {Treatment::Check,
         tr("Single values removed, since they hold a code, a date, contact details or long text: %1.")}};
    for (const auto [treatment, counts] : m_removed.asKeyValueRange())
        sentences << reasons.value(treatment).arg(listOf(counts));
    if (m_pictures > 0)
        sentences << tr("Removed %1.").arg(counted(m_pictures, tr("picture"), tr("pictures")));
    return sentences
        << tr("This is not anonymous data: rare findings can still point to a person, and whoever has the base or the key can undo the pseudonyms. "
              "Read it through before you share it.");
}

} // namespace medview
