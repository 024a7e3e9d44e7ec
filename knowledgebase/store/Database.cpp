#include "knowledgebase/store/Database.h"

#include "knowledgebase/model/Text.h"

#include <QDir>
#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>

namespace medview {
namespace {

QString causeOf(int sqliteCode, const QString &sqliteText)
{
    constexpr int primaryCode = 0xFF;
    switch (sqliteCode & primaryCode) {
    case 5: // SQLITE_BUSY
    case 6: // SQLITE_LOCKED
        return tr("another program has kept it locked for too long. Try again.");
    case 8: // SQLITE_READONLY
        return tr("it is read-only, or has been moved since it was opened.");
    case 10: // SQLITE_IOERR
        return tr("the disk reported an error.");
    case 11: // SQLITE_CORRUPT
        return tr("the file is damaged. Restore it from a copy.");
    case 13: // SQLITE_FULL
        return tr("the disk is full.");
    case 14: // SQLITE_CANTOPEN
        return tr("it cannot be opened, or its folder cannot be written to.");
    case 26: // SQLITE_NOTADB
        return tr("it is not a MedView knowledge base.");
    default:
        return sqliteText;
    }
}

} // namespace

Rows::~Rows()
{
    m_query.finish();
}

bool Rows::next()
{
    if (m_query.next())
        return true;
    if (m_query.lastError().isValid())
        m_database.fail(m_query.lastError());
    return false;
}

QVariant Rows::value(int column) const
{
    return m_query.value(column);
}

Database::Database(const QString &path, Log log)
    : m_path(path)
    , m_log(std::move(log))
    , m_connection(QString::number(std::bit_cast<quintptr>(this), 16))
{
    try {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
        database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=30000");
        // An absolute path cannot be taken for `:memory:` or a URI.
        database.setDatabaseName(QFileInfo(path).absoluteFilePath());
        if (!database.open())
            fail(database.lastError());
        // A rollback journal keeps the base in one file; EXTRA syncs the journal's removal too.
        executeScript("PRAGMA synchronous = EXTRA\n\nPRAGMA foreign_keys = ON\n\n"
                      "PRAGMA temp_store = MEMORY\n\nPRAGMA cache_size = -65536");
    } catch (...) {
        close();
        throw;
    }
}

Database::~Database()
{
    close();
}

void Database::close()
{
    m_prepared.clear();
    QSqlDatabase::removeDatabase(m_connection);
}

Rows Database::query(const char *sql, std::initializer_list<QVariant> arguments)
{
    std::unique_ptr<QSqlQuery> &prepared = m_prepared[sql];
    if (!prepared) {
        auto fresh = std::make_unique<QSqlQuery>(QSqlDatabase::database(m_connection, false));
        fresh->setForwardOnly(true);
        if (!fresh->prepare(QString::fromUtf8(sql)))
            fail(fresh->lastError());
        prepared = std::move(fresh);
    }
    int position = 0;
    for (const QVariant &argument : arguments)
        prepared->bindValue(position++, argument);
    if (!prepared->exec()) {
        const QSqlError error = prepared->lastError();
        prepared.reset();
        fail(error);
    }
    return {*this, *prepared};
}

QVariant Database::scalar(const char *sql, std::initializer_list<QVariant> arguments)
{
    Rows rows = query(sql, arguments);
    return rows.next() ? rows.value(0) : QVariant();
}

void Database::executeScript(const QString &script)
{
    for (const QString &statement : script.split("\n\n", Qt::SkipEmptyParts)) {
        QSqlQuery query(QSqlDatabase::database(m_connection, false));
        if (!query.exec(statement))
            fail(query.lastError());
    }
}

void Database::fail(const QSqlError &error) const
{
    const int code = error.nativeErrorCode().toInt();
    m_log.warn("database error", {{"code", code}});
    throw StoreError(QDir::toNativeSeparators(m_path) + ": " + causeOf(code, error.text()));
}

Transaction::Transaction(Database &database)
    : m_database(database)
    , m_isOutermost(!database.m_isInTransaction)
{
    if (!m_isOutermost)
        return;
    database.execute("BEGIN IMMEDIATE");
    database.m_isInTransaction = true;
    database.m_hasInnerFailure = false;
}

Transaction::~Transaction()
{
    if (m_isCommitted)
        return;
    if (!m_isOutermost) {
        m_database.m_hasInnerFailure |= std::uncaught_exceptions() > m_exceptionsAtStart;
        return;
    }
    // The result does not matter: after some errors SQLite has rolled back by itself.
    QSqlQuery(QSqlDatabase::database(m_database.m_connection, false)).exec("ROLLBACK");
    m_database.m_isInTransaction = false;
}

void Transaction::commit()
{
    if (m_isOutermost) {
        if (m_database.m_hasInnerFailure)
            throw StoreError(tr("A part of the change failed, so none of it was stored."));
        m_database.execute("COMMIT");
        m_database.m_isInTransaction = false;
    }
    m_isCommitted = true;
}

} // namespace medview
