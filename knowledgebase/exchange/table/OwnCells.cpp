#include "knowledgebase/exchange/table/OwnCells.h"

#include "knowledgebase/exchange/table/Spellings.h"

#include <algorithm>

namespace medview::table::own {
namespace {

/// Also after any apostrophes, so that guarding can be undone.
bool looksLikeFormula(QStringView cell)
{
    const auto *const first = std::ranges::find_if(cell, [](QChar c) { return c != u'\''; });
    return first != cell.end() && QStringView(u"=+-@\t\r＝＋－＠").contains(*first)
        && !NumberSpelling::parse(QStringView(first, cell.end()).toString());
}

} // namespace

QString joined(const QStringList &values)
{
    if (values.size() == 1 && !values.first().contains('|'))
        return values.first();
    QStringList escaped;
    for (QString value : values)
        escaped << value.replace('\\', "\\\\").replace('|', "\\|");
    return escaped.join('|');
}

QStringList split(const QString &cell)
{
    if (!cell.contains('|'))
        return {cell};
    QStringList values(1);
    for (qsizetype place = 0; place < cell.size(); ++place) {
        if (cell[place] == u'|')
            values.emplace_back();
        else
            values.last() += cell[place] == u'\\' && place + 1 < cell.size() ? cell[++place] : cell[place];
    }
    return values;
}

QString guarded(const QString &cell)
{
    return looksLikeFormula(cell) ? '\'' + cell : cell;
}

QString unguarded(const QString &cell)
{
    return cell.startsWith('\'') && looksLikeFormula(cell) ? cell.sliced(1) : cell;
}

} // namespace medview::table::own
