#include "knowledgebase/store/Migration.h"

#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/Chain.h"
#include "knowledgebase/store/DraftFile.h"
#include "knowledgebase/store/Store.h"

#include <QDir>
#include <QUuid>

namespace medview {
namespace {

constexpr qint32 applicationId = 0x4D655669; // "MeVi"

void keepCopy(Database &database, int format)
try {
    const QString stem = QStringLiteral("%1.format-%2").arg(database.location().text()).arg(format);
    QString path = stem + ".backup";
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = QStringLiteral("%1-%2.backup").arg(stem).arg(number);
    DraftFile copy(path);
    database.execute("VACUUM INTO ?", {QFileInfo(copy.path()).absoluteFilePath()});
    copy.finish();
} catch (const StoreError &error) {
    throw StoreError(
        tr("%1 has an older format, and is only brought up to date once it has been backed up in its own folder. That failed: %2")
            .arg(database.location().shortName(), error.message()));
}

void chainWhatIsThere(Database &database)
{
    database.execute("INSERT INTO setting (name, value) VALUES ('rewriting', '')");
    database.execute("UPDATE revision SET salt = randomblob(16)");
    // A row is updated after it has been read, and keeps its place in the order.
    QByteArray link;
    for (Rows rows = database.query("SELECT " CHAINED_COLUMNS ", seq FROM revision ORDER BY seq");
         rows.next();) {
        link = chain::link(link, revisionDigestOf(rows));
        database.execute("UPDATE revision SET link = ? WHERE seq = ?",
                         {link, rows.value(chain::chainedColumns)});
    }
    for (Rows rows = database.query("SELECT " DIGESTED_COLUMNS ", seq FROM document ORDER BY seq");
         rows.next();)
        database.execute("UPDATE document SET digest = ? WHERE seq = ?",
                         {documentDigestOf(rows), rows.value(chain::digestedColumns)});
    database.execute("DELETE FROM setting WHERE name = 'rewriting'");
}

} // namespace

int formatOfFile(Database &database)
{
    return database.scalar("PRAGMA application_id").toInt() == applicationId
        ? database.scalar("PRAGMA user_version").toInt()
        : 0;
}

void migrateFile(Database &database)
{
    if (const int format = formatOfFile(database); format > 0)
        keepCopy(database, format);
    Transaction transaction(database);
    // Another program may have got there first.
    const int from = formatOfFile(database);
    for (int version = from + 1; version <= Store::formatVersion; ++version) {
        database.executeScript(
            QString::fromUtf8(readResource(QStringLiteral("store/schema-%1.sql").arg(version))));
        if (version == 1)
            database.execute("INSERT INTO setting (name, value) VALUES ('identity', ?)",
                             {QUuid::createUuid().toString(QUuid::WithoutBraces)});
        else if (version == 2)
            chainWhatIsThere(database);
    }
    database.executeScript(QStringLiteral("PRAGMA application_id = %1\n\nPRAGMA user_version = %2")
                               .arg(applicationId)
                               .arg(std::max(from, Store::formatVersion)));
    transaction.commit();
}

} // namespace medview
