#pragma once

#include <QStringList>

/// The cells of the tables that this program writes, and so can read back exactly.
namespace medview::table::own {

/// Such a table starts with these columns.
inline const QStringList leadingColumns{"examination", "patient", "date"};

/// With `|` between the values. Only where a `|` occurs are it and `\` escaped, by a `\`.
QString joined(const QStringList &values);
QStringList split(const QString &cell);

/// With a `'` in front if a spreadsheet would take the text for a formula.
QString guarded(const QString &cell);
QString unguarded(const QString &cell);

} // namespace medview::table::own
