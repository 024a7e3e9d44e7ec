#include "knowledgebase/model/VisitDate.h"

#include <QRegularExpression>

namespace medview {

VisitDate::VisitDate(QDate day, QTime time) : m_day(day)
{
    if (day.isValid() && time.isValid())
        m_time = QTime(time.hour(), time.minute(), time.second());
}

std::optional<VisitDate> VisitDate::parse(const QString &text)
{
    static const QRegularExpression form(
        R"(^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?\z)");
    const QRegularExpressionMatch match = form.match(text);
    const auto part = [&match](int index) { return match.capturedView(index).toInt(); };
    const QDate day(part(1), part(2), part(3));
    if (!match.hasMatch() || !day.isValid())
        return std::nullopt;
    if (!match.hasCaptured(4))
        return VisitDate(day);
    const QTime time(part(4), part(5), part(6));
    return time.isValid() ? std::optional(VisitDate(day, time)) : std::nullopt;
}

VisitDate VisitDate::now()
{
    const QDateTime now = QDateTime::currentDateTime();
    return VisitDate(now.date(), now.time());
}

qint64 VisitDate::moment() const
{
    return isKnown() ? (m_day.toJulianDay() * secondsPerDay) + (m_time.msecsSinceStartOfDay() / 1000) : 0;
}

QString VisitDate::toString() const
{
    const QString day = m_day.toString(Qt::ISODate);
    return m_time.isValid() ? day + u'T' + m_time.toString(Qt::ISODate) : day;
}

} // namespace medview
