#pragma once

#include "knowledgebase/model/Error.h"
#include "knowledgebase/store/Log.h"

#include <QVariant>

#include <map>

class QSqlError;
class QSqlQuery;

namespace medview {

class StoreError : public Error
{
public:
    using Error::Error;
};

/// The result of a query, row by row. It holds a read lock while it lives, so keep it briefly.
class Rows
{
public:
    Rows(const Rows &) = delete;
    Rows &operator=(const Rows &) = delete;
    ~Rows();

    bool next();
    QVariant value(int column) const;
    QString text(int column) const { return value(column).toString(); }
    qint64 number(int column) const { return value(column).toLongLong(); }

private:
    friend class Database;
    Rows(const class Database &database, QSqlQuery &query) : m_database(database), m_query(query) {}

    const Database &m_database;
    QSqlQuery &m_query;
};

/// One connection, for one thread. Everything that is particular to SQLite is in here and in
/// schema.sql. Every function throws StoreError on failure.
class Database
{
public:
    /// The file must exist. An empty one is an empty database.
    Database(const QString &path, Log log);
    Database(const Database &) = delete;
    Database &operator=(const Database &) = delete;
    ~Database();

    /// `sql` is a literal, prepared once. Values only ever go in as arguments.
    Rows query(const char *sql, std::initializer_list<QVariant> arguments = {});
    void execute(const char *sql, std::initializer_list<QVariant> arguments = {}) { query(sql, arguments); }
    /// The first column of the first row; null if there is none.
    QVariant scalar(const char *sql, std::initializer_list<QVariant> arguments = {});
    /// Statements that are separated by blank lines.
    void executeScript(const QString &script);

private:
    friend class Rows;
    friend class Transaction;

    void close();
    [[noreturn]] void fail(const QSqlError &error) const;

    QString m_path;
    Log m_log;
    QString m_connection;
    std::map<const char *, std::unique_ptr<QSqlQuery>> m_prepared;
    bool m_isInTransaction = false;
    bool m_hasInnerFailure = false;
};

/// Takes the write lock, and rolls back on destruction unless committed.
/// One inside another joins it: the outermost decides for all, and cannot commit once an
/// inner one has failed.
class Transaction
{
public:
    explicit Transaction(Database &database);
    Transaction(const Transaction &) = delete;
    Transaction &operator=(const Transaction &) = delete;
    ~Transaction();

    void commit();

private:
    Database &m_database;
    bool m_isOutermost;
    bool m_isCommitted = false;
    int m_exceptionsAtStart = std::uncaught_exceptions();
};

} // namespace medview
