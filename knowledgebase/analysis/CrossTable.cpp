#include "knowledgebase/analysis/CrossTable.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/Query.h"

#include <QLocale>

namespace medview::analysis {

CrossTable CrossTable::of(Column rows, std::optional<Column> by, const RowSet &scope, const Census &census,
                          Unit unit)
{
    const RowSet known = by ? rows.recorded & by->recorded : rows.recorded;
    CrossTable table{std::move(rows),
                     by.value_or(Column{.attribute = {}, .label = {}, .values = {{.rows = known}}}),
                     by.has_value()};
    for (Column *side : {&table.rows, &table.columns}) {
        for (Mark &mark : side->values) {
            mark.rows &= known;
            mark.count = census.count(mark.rows, unit);
        }
        // A gap in a scale is worth seeing.
        if (side->scale == Column::Scale::Names)
            std::erase_if(side->values, [](const Mark &mark) { return mark.count == 0; });
    }
    for (const Mark &row : table.rows.values) {
        std::vector<Mark> &cells = table.cells.emplace_back();
        for (const Mark &column : table.columns.values) {
            Mark &cell = cells.emplace_back(row);
            if (table.hasColumns) {
                cell.label += " · " + column.label;
                cell.query = bothQueries(row.query, column.query);
                cell.rows &= column.rows;
                cell.count = census.count(cell.rows, unit);
            }
            table.sum += cell.count;
        }
    }
    for (const auto &[side, other] :
         {std::pair(&table.rows, &table.columns), std::pair(&table.columns, &table.rows)}) {
        const bool isSearchable = !other->attribute.isEmpty() && other->attribute != Variable::groups;
        const QString isAsked =
            isSearchable ? Query::test(other->attribute, Query::Operator::Recorded).toText() : QString();
        for (Mark &mark : side->values)
            mark.query = table.hasColumns ? bothQueries(mark.query, isAsked) : mark.query;
    }
    table.total = census.count(scope, unit);
    table.unknown = table.total - census.count(known, unit);
    table.patients = census.count(known, Unit::Patients);
    return table;
}

Counts CrossTable::counts() const
{
    Counts all;
    for (const std::vector<Mark> &row : cells)
        std::ranges::transform(row, std::back_inserter(all.emplace_back()), &Mark::count);
    return all;
}

std::optional<TwoByTwo> CrossTable::twoByTwo() const
{
    Counts all = counts();
    std::erase_if(
        all, [](const std::vector<qint64> &row) { return std::ranges::count(row, 0) == std::ssize(row); });
    for (std::size_t column = columns.values.size(); column-- > 0;) {
        for (std::vector<qint64> &row : all)
            row.erase(row.begin() + static_cast<qsizetype>(column),
                      row.begin() + static_cast<qsizetype>(column)
                          + (columns.values[column].count == 0 ? 1 : 0));
    }
    if (all.size() != 2 || all[0].size() != 2)
        return std::nullopt;
    return TwoByTwo{all[0][0], all[0][1], all[1][0], all[1][1]};
}

QStringList CrossTable::cautions() const
{
    QStringList sentences;
    if (const auto test = chiSquare(counts()); test && test->smallCells > 0)
        sentences << tr("%1 an expected count below 5, so chi-square is unreliable.")
                         .arg(counted(test->smallCells, tr("cell has"), tr("cells have")));
    if (sum > patients)
        sentences
            << tr("Some patients are counted more than once (%1 counts from %2), which the tests do not allow for.")
                   .arg(QLocale().toString(sum), countedPatients(patients));
    return sentences;
}

} // namespace medview::analysis
