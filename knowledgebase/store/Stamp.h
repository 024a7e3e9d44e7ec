#pragma once

#include <QDateTime>
#include <QString>

namespace medview {

/// Who made a change, when, and why.
struct Stamp
{
    /// This user, at this moment.
    static Stamp now(const QString &reason = {});
    static Stamp fromStored(const QString &author, const QString &time, const QString &reason = {});

    /// ISO 8601, in UTC.
    QString timeText() const { return time.toUTC().toString(Qt::ISODate); }

    QString author;
    QDateTime time;
    QString reason;
};

} // namespace medview
