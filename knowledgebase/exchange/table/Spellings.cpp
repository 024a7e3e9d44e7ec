#include "knowledgebase/exchange/table/Spellings.h"

#include <QRegularExpression>

#include <cmath>

namespace medview::table {
namespace {

const QDate serialZero(1899, 12, 30);

/// 0 if it names none.
int monthNamed(const QString &word)
{
    static const QStringList english{"january", "february", "march",     "april",   "may",      "june",
                                     "july",    "august",   "september", "october", "november", "december"};
    static const QStringList swedish{"januari", "februari", "mars",      "april",   "maj",      "juni",
                                     "juli",    "augusti",  "september", "oktober", "november", "december"};
    for (int month = 0; month < english.size(); ++month) {
        if (english[month].startsWith(word, Qt::CaseInsensitive)
            || swedish[month].startsWith(word, Qt::CaseInsensitive))
            return month + 1;
    }
    return 0;
}

std::optional<QTime> timeOf(const QRegularExpressionMatch &match)
{
    if (!match.hasCaptured(u"hour"))
        return std::nullopt;
    int hour = match.capturedView(u"hour").toInt();
    if (match.hasCaptured(u"half") && hour <= 12)
        hour = (hour % 12) + (match.capturedView(u"half").front().toLower() == u'p' ? 12 : 0);
    return QTime(hour, match.capturedView(u"minute").toInt(), match.capturedView(u"second").toInt());
}

/// The commonest spelling by far, so it is worth a way past the pattern.
std::optional<DateSpelling> plainIso(QStringView text)
{
    const auto isDigitAt = [text](int place) { return text[place] >= u'0' && text[place] <= u'9'; };
    if (text.size() != 10 || text[4] != u'-' || text[7] != u'-'
        || !std::ranges::all_of(std::array{0, 1, 2, 3, 5, 6, 8, 9}, isDigitAt))
        return std::nullopt;
    return DateSpelling{{text.first(4).toInt(), text.sliced(5, 2).toInt(), text.last(2).toInt()},
                        DateOrder::YearFirst};
}

} // namespace

std::optional<DateSpelling> DateSpelling::parse(const QString &text)
{
    static const QRegularExpression form(
        R"(^(?:\p{L}+,? (?=\w+[ .]+\w+,? \d))??(?|(\d{1,4}) ?[-/.] ?(\d\d?) ?[-/.] ?(\d{1,4})\.?|(\d{1,4})(?:st|nd|rd|th|:[ae]|\.)?[-/ ]?(\p{L}{3,9})\.?,?[-/ ]?(\d{1,4})|(\p{L}{3,9})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?,?[-/ ](\d{2,4})))"
        R"((?:(?:T|,? +)(?:kl\.? )?(?<hour>\d\d?)[:.](?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,]\d+)?)? ?(?<half>[ap]\.?m\.?)? ?(?:Z|UTC|[+-]\d\d:?\d\d)?)?\z)",
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype shortest = 6;
    constexpr qsizetype longest = 48;
    if (auto iso = plainIso(text))
        return iso;
    const QRegularExpressionMatch match =
        text.size() >= shortest && text.size() <= longest ? form.match(text) : QRegularExpressionMatch();
    if (!match.hasMatch())
        return std::nullopt;
    DateSpelling spelling{.time = timeOf(match)};
    for (int part = 0; part < 3; ++part) {
        const QString piece = match.captured(part + 1);
        int &number = spelling.parts.at(static_cast<std::size_t>(part));
        number = piece.front().isDigit() ? piece.toInt() : monthNamed(piece);
        if (!piece.front().isDigit() && number == 0)
            return std::nullopt;
        if (!piece.front().isDigit())
            spelling.ownOrder = part == 0 ? DateOrder::MonthFirst : DateOrder::DayFirst;
    }
    const bool startsWithYear = match.capturedLength(1) == 4 && match.capturedView(1).front().isDigit();
    if (startsWithYear)
        spelling.ownOrder = DateOrder::YearFirst;
    spelling.hasShortYear = !startsWithYear && match.capturedLength(3) != 4;
    // `1.2.3` and `10/20/300` are no dates.
    return spelling.hasShortYear
            && (match.capturedLength(3) != 2
                || (match.capturedView(1).front().isDigit() && match.capturedLength(1) > 2))
        ? std::nullopt
        : std::optional(spelling);
}

std::optional<VisitDate> DateSpelling::in(DateOrder order) const
{
    order = ownOrder.value_or(order);
    auto [day, month, year] = parts;
    if (order == DateOrder::MonthFirst)
        std::swap(day, month);
    else if (order == DateOrder::YearFirst)
        std::swap(day, year);
    if (hasShortYear)
        year += year + 2000 > QDate::currentDate().year() ? 1900 : 2000;
    if (const QDate date(year, month, day); date.isValid() && year >= 1000 && (!time || time->isValid()))
        return VisitDate(date, time.value_or(QTime()));
    return std::nullopt;
}

std::optional<VisitDate> dateOfSerial(double serial)
{
    constexpr double firstOfMarch1900 = 61;
    constexpr double endOf9999 = 2'958'466;
    if (serial < firstOfMarch1900 || serial >= endOf9999 || std::isnan(serial))
        return std::nullopt;
    const qint64 seconds = std::llround(serial * VisitDate::secondsPerDay);
    const auto inDay = static_cast<int>(seconds % VisitDate::secondsPerDay);
    return VisitDate(serialZero.addDays(seconds / VisitDate::secondsPerDay),
                     inDay == 0 ? QTime() : QTime(0, 0).addSecs(inDay));
}

double serialOf(const VisitDate &date)
{
    return static_cast<double>(date.moment() - VisitDate(serialZero).moment()) / VisitDate::secondsPerDay;
}

std::optional<NumberSpelling> NumberSpelling::parse(const QString &text)
{
    static const QRegularExpression ungrouped(
        R"(^[-+−]?(?:(0|[1-9]\d{0,14})(?:([.,])(\d+))?|([.,])\d+)(?:[eE][-+]?\d\d?)?\z)");
    static const QRegularExpression grouped(
        R"(^[-+−]?[1-9]\d{0,2}([., \x{A0}\x{202F}'’])\d{3}(?:\1\d{3}){0,4}(?:(?!\1)([.,])\d+)?\z)");
    const auto markOf = [](QStringView sign) {
        return sign == u"," ? DecimalMark::Comma : DecimalMark::Point;
    };
    if (text.isEmpty() || text.front().isLetter())
        return std::nullopt;
    if (const QRegularExpressionMatch match = ungrouped.match(text); match.hasMatch()) {
        if (!match.hasCaptured(2) && !match.hasCaptured(4))
            return NumberSpelling();
        const DecimalMark mark = markOf(match.capturedView(match.hasCaptured(2) ? 2 : 4));
        const bool couldBeGrouped =
            match.capturedLength(3) == 3 && match.capturedLength(1) <= 3 && match.capturedView(1) != u"0";
        return NumberSpelling{couldBeGrouped ? Evidence::Doubtful : Evidence::Certain, mark};
    }
    const QRegularExpressionMatch match = grouped.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    if (match.hasCaptured(2))
        return NumberSpelling{Evidence::Certain, markOf(match.capturedView(2))};
    if (match.capturedView(1) == u"," || match.capturedView(1) == u".")
        return NumberSpelling{Evidence::Certain,
                              match.capturedView(1) == u"," ? DecimalMark::Point : DecimalMark::Comma};
    return NumberSpelling();
}

QString NumberSpelling::plain(const QString &text, DecimalMark mark)
{
    const auto spelling = parse(text);
    if (!spelling)
        return text;
    if (text.contains('e', Qt::CaseInsensitive))
        return QString::number(QString(text).replace(',', '.').replace(u'−', u'-').toDouble(), 'f',
                               QLocale::FloatingPointShortest);
    const QChar group =
        (spelling->evidence == Evidence::Certain ? spelling->mark : mark) == DecimalMark::Point ? u',' : u'.';
    return QString(text).removeIf(
        [group](QChar c) { return c == group || c.isSpace() || c == u'\'' || c == u'’'; });
}

bool isNumberOrDate(const QString &text)
{
    return NumberSpelling::parse(text.trimmed()) || DateSpelling::parse(text.trimmed())
        || std::ranges::all_of(text.trimmed(), [](QChar c) { return c.isDigit(); });
}

} // namespace medview::table
