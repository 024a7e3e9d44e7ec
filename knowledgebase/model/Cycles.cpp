#include "knowledgebase/model/Cycles.h"

#include <QSet>

namespace medview {

QStringList findCycle(const QStringList &starts,
                      const std::function<QStringList(const QString &)> &successors)
{
    QSet<QString> entered;
    QSet<QString> finished;
    QStringList path;
    QList<QStringList> waiting{starts};
    while (!waiting.isEmpty()) {
        if (waiting.last().isEmpty()) {
            waiting.removeLast();
            if (!path.isEmpty())
                finished.insert(path.takeLast());
            continue;
        }
        const QString node = waiting.last().takeFirst();
        if (finished.contains(node))
            continue;
        if (entered.contains(node))
            return path.sliced(path.indexOf(node)) << node;
        entered.insert(node);
        path << node;
        waiting << successors(node);
    }
    return {};
}

QString describeCycle(QStringList cycle, const std::function<QString(const QString &)> &spelling)
{
    constexpr qsizetype shownAtEachEnd = 8;
    std::ranges::transform(cycle, cycle.begin(), spelling);
    if (cycle.size() > 2 * shownAtEachEnd)
        cycle = cycle.first(shownAtEachEnd) + QStringList("…") + cycle.last(shownAtEachEnd);
    return cycle.join(" → ");
}

} // namespace medview
