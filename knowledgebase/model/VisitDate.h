#pragma once

#include <QDate>
#include <QTime>

#include <optional>

namespace medview {

/// When an examination took place by the clinic's wall clock: unknown, a day, or a day and time.
/// It has no time zone, so it reads the same everywhere.
class VisitDate
{
public:
    static constexpr qint64 secondsPerDay = 86'400;

    VisitDate() = default;
    explicit VisitDate(QDate day, QTime time = {});

    /// `yyyy-MM-dd`, then optionally `T` or a space and `HH:mm[:ss]`. A fraction of a second and a
    /// zone are passed over. Empty for other text, and for a day or time that does not exist.
    static std::optional<VisitDate> parse(const QString &text);
    static VisitDate now();

    bool isKnown() const { return m_day.isValid(); }
    QDate day() const { return m_day; }
    /// Invalid if only the day is known.
    QTime time() const { return m_time; }
    /// Seconds on one scale, for ordering; a day with no time counts from its start. 0 if unknown.
    qint64 moment() const;
    /// ISO 8601; empty if unknown.
    QString toString() const;

    bool operator==(const VisitDate &) const = default;

private:
    QDate m_day;
    QTime m_time;
};

} // namespace medview
