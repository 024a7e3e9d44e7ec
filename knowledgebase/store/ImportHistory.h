#pragma once

#include "knowledgebase/model/Progress.h"
#include "knowledgebase/store/Stamp.h"

#include <QList>

namespace medview {

class Database;
class Store;

/// The imports that a base has had, one for each run on a source. Each function reads every
/// revision's header, and throws Error.
class ImportHistory
{
public:
    struct Entry
    {
        qint64 id = 0;
        QString source;
        Stamp stamp;
        /// How many examinations it brought or completed.
        qint64 examinations = 0;
        bool isWithdrawn = false;
    };

    struct Withdrawal
    {
        qint64 withdrawn = 0;
        /// Among those: the ones that had been amended since.
        qint64 amended = 0;
        /// Those that it had only completed, and that are now as before.
        qint64 restored = 0;
    };

    explicit ImportHistory(Store &store);

    /// Oldest first.
    QList<Entry> all();
    /// All of it or nothing. Every revision is kept, and the source can be imported again.
    Withdrawal withdraw(qint64 id, const Stamp &stamp, const Progress &progress = {});

private:
    Store &m_store;
    Database &m_database;
};

/// "Withdrew 40 examinations." and so on.
QString describe(const ImportHistory::Withdrawal &withdrawal);

} // namespace medview
