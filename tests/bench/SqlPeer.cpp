#include "tests/bench/SqlPeer.h"

#include "tests/bench/Timing.h"

#include <QSqlError>
#include <QSqlQuery>

namespace medview::bench {

SqlPeer::SqlPeer(Store &store, const QList<QList<Mapping>> &searches)
    : m_database(QSqlDatabase::addDatabase("QSQLITE", "peer"))
{
    QStringList attributes;
    for (const QList<Mapping> &criteria : searches)
        std::ranges::transform(criteria, std::back_inserter(attributes), &Mapping::from);
    m_database.setDatabaseName(":memory:");
    m_database.open();
    scalar(
        "CREATE TABLE observation (value INTEGER, examination INTEGER, PRIMARY KEY (value, examination)) WITHOUT ROWID");

    m_database.transaction();
    QSqlQuery insert(m_database);
    insert.prepare("INSERT OR IGNORE INTO observation VALUES (?, ?)");
    store.records().forEach(1, store.records().lastSeq(), [&](const Revision &revision) {
        for (const auto &[attribute, values] : revision.examination.withDerived()) {
            for (const QString &value : attributes.contains(attribute) ? values : QStringList()) {
                int &id = m_valueIds[attribute + '=' + value];
                id = id == 0 ? static_cast<int>(m_valueIds.size()) : id;
                insert.bindValue(0, id);
                insert.bindValue(1, revision.seq);
                insert.exec();
            }
        }
    });
    m_database.commit();
    scalar("CREATE INDEX by_examination ON observation (examination, value)");
    scalar("ANALYZE");
}

SqlPeer::~SqlPeer()
{
    m_database = QSqlDatabase();
    QSqlDatabase::removeDatabase("peer");
}

quint64 SqlPeer::scalar(const QString &sql)
{
    QSqlQuery query(m_database);
    if (!query.exec(sql))
        throw Error(query.lastError().text());
    return query.next() ? query.value(0).toULongLong() : 0;
}

double SqlPeer::bestMilliseconds(const QList<Mapping> &criteria, quint64 expected)
{
    QList<int> ids;
    for (const auto &[attribute, value] : criteria)
        ids << m_valueIds.value(attribute + '=' + value);
    std::ranges::sort(ids, {}, [this](int id) {
        return scalar(QStringLiteral("SELECT COUNT(*) FROM observation WHERE value = %1").arg(id));
    });

    // Each starts from the rarest value.
    QStringList selects;
    QString joins;
    QString probes;
    for (const int id : std::as_const(ids)) {
        selects << QStringLiteral("SELECT examination FROM observation WHERE value = %1").arg(id);
        if (id == ids.first())
            continue;
        joins += QStringLiteral(
                     " CROSS JOIN observation o%1 ON o%1.value = %1 AND o%1.examination = o.examination")
                     .arg(id);
        probes +=
            QStringLiteral(
                " AND EXISTS (SELECT 1 FROM observation INDEXED BY by_examination WHERE examination = o.examination AND value = %1)")
                .arg(id);
    }
    const QString start = QStringLiteral(" WHERE o.value = %1").arg(ids.first());
    const QString count = "SELECT COUNT(*) FROM ";
    const QStringList ways{count + "observation o" + joins + start, count + "observation o" + start + probes,
                           count + '(' + selects.join(" INTERSECT ") + ')',
                           count + '(' + selects.join(" INTERSECT ") + " ORDER BY 1 LIMIT -1)"};

    double best = std::numeric_limits<double>::infinity();
    for (const QString &sql : ways) {
        QSqlQuery query(m_database);
        query.prepare(sql);
        best = std::min(best, medianMilliseconds(7, [&] {
                            if (!query.exec() || !query.next() || query.value(0).toULongLong() != expected)
                                throw Error("SQLite and the index disagree on " + sql);
                        }));
    }
    return best;
}

} // namespace medview::bench
