#pragma once

#include "knowledgebase/exchange/Importer.h"
#include "knowledgebase/search/Searcher.h"
#include "tests/support/Suite.h"

#include <QTemporaryDir>

namespace medview::test {

/// `answers` reads "Drug = Losec | Treo; Smoke = Nej". An empty date is unknown.
Examination examination(const QString &id, const QString &patient, const QString &date,
                        const QString &answers);

/// "Drug=Losec|Treo Smoke=Nej"
QString answersOf(const Examination &examination);

/// A small PNG, different for each shade.
QByteArray pictureBytes(int shade = 0);

/// Runs SQL on a connection of its own, as another program would. Throws on failure.
QStringList runSql(const QString &path, const QString &sql);
QStringList runSql(const Location &location, const QString &sql);

/// Of the server that tests/support/with-server has started: `stop`, `start` or `restart`.
void controlServer(const QString &action);
QString ownersPassword();

/// A folder for a test's files, with a name that has a space and a letter outside ASCII.
class Folder
{
public:
    QString path(const QString &name) const { return m_folder.filePath("Mina filer å/" + name); }
    /// Makes the folders that it needs, and returns the path.
    QString write(const QString &name, const QByteArray &content) const;
    QByteArray read(const QString &name) const;

    Folder();

private:
    QTemporaryDir m_folder;
};

/// A fresh base, and a folder of its own.
class TestBase
{
public:
    /// Under tests/support/with-server, the usual kind is a database on that server.
    enum class Kind : std::uint8_t { Usual, File };

    TestBase() : TestBase(Kind::Usual) {}
    explicit TestBase(Kind kind);

    const Folder &folder() const { return m_folder; }
    QString path() const { return m_store->path(); }
    /// A new user of the server, with a password.
    Location userWith(Role role) const;
    Store &store() { return *m_store; }
    /// Up to date.
    Searcher &searcher();

    Seq add(const QString &id, const QString &patient, const QString &date, const QString &answers);
    QStringList define(VocabularyEntry::Kind kind, const QString &source, const QString &attribute = {});
    /// The ids that match, joined by spaces. Throws if the index and the D-machine disagree.
    QString find(const QString &query);
    ImportReport import(const QStringList &sources, QStringList *messages = nullptr, bool isDryRun = false,
                        const table::Options &options = {});
    /// The current ones, in the order they were stored.
    QList<Examination> examinations();

private:
    Folder m_folder;
    std::unique_ptr<Store> m_store;
    Searcher m_searcher;
};

} // namespace medview::test
