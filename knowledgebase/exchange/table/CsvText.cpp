#include "knowledgebase/exchange/table/CsvText.h"

#include "knowledgebase/exchange/table/OwnCells.h"

namespace medview::table {

QByteArray csvLine(const QStringList &cells, QChar delimiter)
{
    // Any separator that a spreadsheet might go by, so that none can start a cell of its own.
    const auto needsQuotes = [](QChar c) { return QStringView(u"\",;\t\r\n").contains(c); };
    QString line;
    for (const QString &cell : cells) {
        QString text = own::guarded(cell);
        line += std::ranges::any_of(std::as_const(text), needsQuotes) ? '"' + text.replace('"', "\"\"") + '"'
                                                                      : text;
        line += delimiter;
    }
    line.chop(1);
    return line.toUtf8() + "\r\n";
}

QByteArray csvFile(const QList<QStringList> &rows, QChar delimiter)
{
    QByteArray file = byteOrderMark;
    for (const QStringList &row : rows)
        file += csvLine(row, delimiter);
    return file;
}

} // namespace medview::table
