#include "knowledgebase/exchange/table/Grid.h"

namespace medview::table {

QList<Row> firstRows(Grid &grid, qsizetype most)
{
    QList<Row> rows;
    grid.read([&rows, most](const Row &row) { return (rows << row).size() < most; });
    return rows;
}

bool isBlank(const Row &row)
{
    return std::ranges::all_of(row.cells,
                               [](const QString &cell) { return QStringView(cell).trimmed().isEmpty(); });
}

QString columnLetters(qsizetype column)
{
    constexpr qsizetype letters = 26;
    return (column >= letters ? columnLetters((column / letters) - 1) : QString())
        + QChar(static_cast<char16_t>(u'A' + (column % letters)));
}

} // namespace medview::table
