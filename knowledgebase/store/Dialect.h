#pragma once

#include "knowledgebase/store/Location.h"

#include <QStringList>

class QSqlDatabase;
class QSqlError;

namespace medview {

/// All that differs between SQLite and PostgreSQL, apart from the scripts that make their tables.
struct Dialect
{
    static const Dialect &of(const Location &location);

    const char *driver;
    void (*describe)(QSqlDatabase &connection, const Location &location);
    /// These are run on each new connection, and to take the write lock. Blank lines separate statements.
    const char *setUp;
    const char *begin;
    /// Respells a statement, which is written as SQLite takes it.
    QString (*respell)(const char *sql);
    /// For the user, as a sentence that follows the base's name.
    QString (*causeOf)(const QSqlError &error);
};

/// Whether the server asked for a password that it did not get.
bool wantsPassword(const QSqlError &error);

} // namespace medview
