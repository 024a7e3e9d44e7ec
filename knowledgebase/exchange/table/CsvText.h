#pragma once

#include <QStringList>

namespace medview::table {

/// Excel takes a CSV file for UTF-8 only if it starts so.
inline const QByteArray byteOrderMark = QByteArrayLiteral("\xEF\xBB\xBF");

/// A row as RFC 4180 has it, in UTF-8. No cell can be taken for a formula.
QByteArray csvLine(const QStringList &cells, QChar delimiter = u',');
/// A whole file.
QByteArray csvFile(const QList<QStringList> &rows, QChar delimiter = u',');

} // namespace medview::table
