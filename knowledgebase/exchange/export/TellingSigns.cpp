#include "knowledgebase/exchange/export/TellingSigns.h"

#include <QRegularExpression>

namespace medview::telling {
namespace {

QRegularExpression pattern(const QString &text)
{
    return QRegularExpression(
        text, QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
}

QRegularExpression anyWord(const QString &words)
{
    return pattern(R"((?<!\p{L})(?:)" + words + R"()(?!\p{L}))");
}

/// `FirstName` gives `First Name`.
QString spaced(QString name)
{
    static const QRegularExpression hump(R"((\p{Ll})(\p{Lu}))");
    return name.replace(hump, "\\1 \\2");
}

const char *const unitAhead = R"( ?(?:[mµun]?g|kg|[md]?l|i[ue]|e|u|[mc]m|mmol|units?|enheter|%)(?!\p{L}))";

} // namespace

bool namesIdentifier(const QString &name)
{
    static const QRegularExpression whole = pattern("^(?:p-code|patient|konkret_identifikation|photo)$");
    static const QRegularExpression personal = anyWord(
        R"((?:first|last|middle|given|family|full|maiden|sur|nick|user|patient|pat|pt|[flm]|doctor|för|efter)?(?:names?|namn))");
    static const QRegularExpression thing = anyWord(
        R"(drugs?|med|medicine|medication|product|brand|generic|event|form|arm|instrument|test|diagnosis|disease|condition|procedure|treatment|läkemedel|preparat)");
    static const QRegularExpression other = anyWord(
        R"(p?id|mrn|ssn|pnr|personnummer|initials|next.of.kin|närstående|anhörig|)"
        R"((?:hospital|journal|chart|record|nhs|security|personal|insurance|accession|patient).?(?:no|nr|number|nummer)|)"
        R"(\p{L}*addr?ess|street|city|postort|zip|zipcode|postcode|postal|postnummer|e-?mail|e-?post|\p{L}*phone|tel|tfn|fax|telefon\p{L}*|mobile?|)"
        R"(dob|yob|birth.?(?:date|year|day|month)|(?:date|year|day|month)(?:.of)?.birth|född|födelse(?:datum|dag|år))");
    const QString words = spaced(name);
    return name.contains(whole) || words.contains(other)
        || (words.contains(personal) && !words.contains(thing));
}

bool namesBirth(const QString &name)
{
    static const QRegularExpression words = pattern("^(?:born|birth|födelse)$");
    return name.contains(words);
}

bool namesNote(const QString &name)
{
    static const QRegularExpression words =
        anyWord(R"(notes?|comments?|remarks?|anteckning\p{L}*|kommentar\p{L}*)");
    return spaced(name).contains(words);
}

bool namesDate(const QString &name)
{
    static const QRegularExpression words =
        anyWord(R"((?!\p{L}*(?:candi|vali|exu|se|man)date)\p{L}*dat(?:e|um))");
    return spaced(name).contains(words);
}

bool namesAgeInYears(const QString &name)
{
    static const QRegularExpression age = anyWord(R"(age(?:at\p{L}*|y(?:ea)?rs?|dx)?|\p{L}*ålder|alder)");
    static const QRegularExpression shorter =
        anyWord(R"(months?|mos?|weeks?|wks?|days?|hours?|gestation\p{L}*|mån(?:ader)?|veckor|dagar)");
    return spaced(name).contains(age) && !spaced(name).contains(shorter);
}

bool isTelling(const QString &value)
{
    constexpr qsizetype longestListValue = 120;
    // Three short numbers are a date only if they can be one, which `16/17/18` and `1-0-10` cannot.
    static const QRegularExpression signs = pattern(
        QStringLiteral(
            R"re((?(DEFINE)(?<m>0?[1-9]|1[0-2])(?<d>0?[1-9]|[12]\d|3[01])(?<y>(?:19|20)\d\d))re"
            R"re((?<month>(?:jan|feb)(?:r?uar[iy])?|mar(?:s|ch)?|apr(?:il)?|ma[jy]|ju(?:n[ei]?|l[iy]?)|aug(?:usti?)?|sept?(?:ember)?|o[ck]t(?:ober)?|(?:nov|dec)(?:ember)?))re"
            R"re((?<short>\d\d?(?<s>[-/.])(?&m)\k<s>\d\d|(?&m)(?<t>[-/.])(?&d)\k<t>\d\d))re"
            R"re())re"
            R"re((?<!\d)(?:(?&short)|(?&y)[-/. ]\d\d?[-/. ]\d\d?|\d\d?[-/. ]\d\d?[-/. ](?&y)|\d\d?/\d\d? ?-\d\d|(?&y)-(?:0[1-9]|1[0-2])|(?&m)/(?&y))(?!\d)|)re"
            R"re(\d(?:st|nd|rd|th|:[ae]|\.)?[- ]?(?&month)(?!\p{L})|(?<!\p{L})(?&month)\.?[- ]?\d|)re"
            R"re((?<![\d.,<>≤≥])\d{6,}+(?!%1)|(?<![\d.,])(?:\+|0)\d[\d ()-]{6,}\d|(?<![\d.,])\d{3}-\d{4}(?!\d|%1)|)re"
            R"re(\S@\S+\.\p{L}|https?:|www\.)re")
            .arg(unitAhead));
    return value.size() > longestListValue || value.contains('\n') || value.contains(signs);
}

bool mayBeTelling(const QString &value)
{
    constexpr qsizetype fewestWordsOfRemark = 5;
    static const QRegularExpression dayAndMonth =
        pattern(R"(\p{L}\.? (?:0?[1-9]|[12]\d|3[01])/(?:0?[1-9]|1[0-2])(?![\d/]))");
    return value.count(' ') + 1 >= fewestWordsOfRemark || value.contains(dayAndMonth);
}

QStringList bareNumbersIn(const QString &value)
{
    static const QRegularExpression number = pattern(QStringLiteral(R"((?<!\d)\d++(?!%1))").arg(unitAhead));
    QStringList numbers;
    for (const QRegularExpressionMatch &match : number.globalMatch(value))
        numbers << match.captured();
    return numbers;
}

bool isAgeAbove(const QString &value, int years)
{
    static const QRegularExpression age = pattern(R"((?<![\d.,])(\d++(?:[.,]\d++)?+)(?! ?[mwdv]))");
    bool isAbove = false;
    for (const QRegularExpressionMatch &match : age.globalMatch(value))
        isAbove |= match.captured(1).replace(',', '.').toDouble() > years;
    return isAbove;
}

} // namespace medview::telling
