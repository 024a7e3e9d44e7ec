#pragma once

#include <QStringList>

#include <functional>

namespace medview {

/// A cycle that can be reached from one of the starts, with its first node repeated last; or
/// empty if there is none.
QStringList findCycle(const QStringList &starts,
                      const std::function<QStringList(const QString &)> &successors);

/// "a → b → a", shortened in the middle if it is long.
QString describeCycle(QStringList cycle, const std::function<QString(const QString &)> &spelling);

} // namespace medview
