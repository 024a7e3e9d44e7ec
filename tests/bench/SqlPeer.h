#pragma once

#include "knowledgebase/model/Grouping.h"
#include "knowledgebase/store/Store.h"

#include <QSqlDatabase>

namespace medview::bench {

/// SQLite at its best for searches over attributes that can have several values: in memory, values
/// as integers, clustered both ways, analysed, and holding only the attributes asked about.
class SqlPeer
{
public:
    /// Each criterion is an attribute and its value.
    SqlPeer(Store &store, const QList<QList<Mapping>> &searches);
    SqlPeer(const SqlPeer &) = delete;
    SqlPeer &operator=(const SqlPeer &) = delete;
    ~SqlPeer();

    /// The median time of the fastest way to write the search. Throws unless each counts `expected`.
    double bestMilliseconds(const QList<Mapping> &criteria, quint64 expected);

private:
    quint64 scalar(const QString &sql);

    QSqlDatabase m_database;
    /// By "attribute=value".
    QHash<QString, int> m_valueIds;
};

} // namespace medview::bench
