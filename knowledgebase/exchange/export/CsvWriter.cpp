#include "knowledgebase/exchange/export/Writers.h"

#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/exchange/table/CsvText.h"
#include "knowledgebase/exchange/table/OwnCells.h"
#include "knowledgebase/model/Text.h"

namespace medview {
namespace {

/// Text that a program which guesses types would turn into another number.
bool wouldBeMisread(const QString &cell)
{
    constexpr qsizetype mostDigits = 15;
    return cell.size() > 1 && (cell.front() == u'0' || cell.size() > mostDigits)
        && std::ranges::all_of(cell, [](QChar c) { return c.isDigit(); });
}

} // namespace

void writeCsv(const ExportTable &table, QIODevice &output, ExportReport &report, const Progress &progress)
{
    const QChar delimiter = table.options().delimiter;
    const bool hasDecimalCommas = delimiter == u';';
    QStringList names;
    QStringList respelled;
    for (const ExportTable::Column &column : table.columns()) {
        names << column.name;
        if (column.survey.type == ExportTable::Type::Number
            && (hasDecimalCommas ? column.survey.hasPoints : column.survey.hasCommas))
            respelled << column.name;
    }
    writeAll(output, table::byteOrderMark + table::csvLine(names, delimiter));

    QStringList withCodes;
    LossCount guarded;
    table.forEachRow(
        [&](QStringList cells) {
            for (qsizetype place = 0; place < cells.size(); ++place) {
                if (cells[place].isEmpty())
                    continue;
                if (table.columns()[place].survey.type == ExportTable::Type::Number)
                    cells[place].replace(u'.', hasDecimalCommas ? u',' : u'.');
                else if (table::own::guarded(cells[place]) != cells[place])
                    guarded.add(names[place]);
                else if (wouldBeMisread(cells[place]) && !withCodes.contains(names[place])
                         && names[place] != table::own::leadingColumns.first())
                    withCodes << names[place];
            }
            writeAll(output, table::csvLine(cells, delimiter));
        },
        progress);
    if (!respelled.isEmpty())
        report.remarks << (hasDecimalCommas ? tr("Numbers were given decimal commas in %1.")
                                            : tr("Numbers were given decimal points in %1."))
                              .arg(shortened(respelled.join(", "), 200));
    guarded.tell(report.remarks,
                 tr("Cells that a spreadsheet would run as formulas got a ' in front (%1): %2."));
    if (!withCodes.isEmpty())
        report.remarks
            << tr("There are codes such as 0042 in %1. Read those columns as text, or Excel and R make numbers of them; xlsx and sav need no such care.")
                   .arg(shortened(withCodes.join(", "), 200));
}

void writeCodebook(const ExportTable &table, QIODevice &output)
{
    writeAll(output, table::csvFile(table.codebook(), table.options().delimiter));
}

} // namespace medview
