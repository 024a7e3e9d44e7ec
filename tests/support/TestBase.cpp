#include "tests/support/TestBase.h"

#include "knowledgebase/model/Files.h"
#include "knowledgebase/search/Curation.h"
#include "knowledgebase/store/Server.h"

#include <QBuffer>
#include <QImage>
#include <QProcess>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>

namespace medview::test {
namespace {

std::unique_ptr<Store> freshStore(TestBase::Kind kind, const Folder &folder)
{
    const QString server = qEnvironmentVariable("MEDVIEW_TEST_SERVER");
    if (kind == TestBase::Kind::File || server.isEmpty())
        return Store::create(folder.path("test.medview"));
    const Location location(server + "/test_" + Examination::newId());
    server::prepare(location);
    return Store::open(location);
}

} // namespace

Examination examination(const QString &id, const QString &patient, const QString &date,
                        const QString &answers)
{
    Examination made;
    made.id = id;
    made.patient = patient;
    made.date = VisitDate::parse(date).value_or(VisitDate());
    for (const QString &answer : answers.split(';', Qt::SkipEmptyParts)) {
        for (const QString &value : answer.section('=', 1).split('|'))
            made.add(answer.section('=', 0, 0), value);
    }
    return made;
}

QString answersOf(const Examination &examination)
{
    QStringList parts;
    for (const auto &[attribute, values] : examination.observations)
        parts << attribute + '=' + values.join('|');
    return parts.join(' ');
}

QByteArray pictureBytes(int shade)
{
    QImage image(320, 200, QImage::Format_RGB32);
    image.fill(QColor(200, shade, 90));
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

QStringList runSql(const Location &location, const QString &sql)
{
    Database database(location, {});
    if (!sql.startsWith("SELECT")) {
        database.executeScript(sql);
        return {};
    }
    const QByteArray text = sql.toUtf8();
    QStringList firstColumn;
    for (Rows rows = database.query(text.constData()); rows.next();)
        firstColumn << rows.text(0);
    return firstColumn;
}

void controlServer(const QString &action)
{
    if (QProcess::execute(qEnvironmentVariable("MEDVIEW_TEST_SERVER_FOLDER") + "/control", {action}) != 0)
        throw Error("The server did not " + action);
}

QString ownersPassword()
{
    return readFile(qEnvironmentVariable("MEDVIEW_TEST_SERVER_FOLDER") + "/password", 100).trimmed();
}

QStringList runSql(const QString &path, const QString &sql)
{
    if (Location::isAddress(path))
        return runSql(Location(path), sql);
    const auto close = qScopeGuard([] { QSqlDatabase::removeDatabase("outside"); });
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "outside");
    database.setDatabaseName(path);
    database.open();
    QSqlQuery query(database);
    if (!query.exec(sql))
        throw Error(query.lastError().text());
    QStringList firstColumn;
    while (query.next())
        firstColumn << query.value(0).toString();
    return firstColumn;
}

Folder::Folder()
{
    QDir().mkpath(path({}));
}

QString Folder::write(const QString &name, const QByteArray &content) const
{
    QDir().mkpath(QFileInfo(path(name)).absolutePath());
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        throw Error(file.errorString());
    return file.fileName();
}

QByteArray Folder::read(const QString &name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

TestBase::TestBase(Kind kind) : m_store(freshStore(kind, m_folder)), m_searcher(*m_store) {}

Location TestBase::userWith(Role role) const
{
    const QString user = "user" + Examination::newId();
    const QString password = Examination::newId() + "' \\;x";
    server::setRole(m_store->location(), user, role);
    runSql(path(), "ALTER ROLE " + user + " PASSWORD $$" + password + "$$");
    return Location(path().replace("owner@", user + '@')).withPassword(password);
}

Searcher &TestBase::searcher()
{
    m_searcher.refresh();
    return m_searcher;
}

Seq TestBase::add(const QString &id, const QString &patient, const QString &date, const QString &answers)
{
    return m_store->records().add(examination(id, patient, date, answers), Stamp::now());
}

QStringList TestBase::define(VocabularyEntry::Kind kind, const QString &source, const QString &attribute)
{
    QList<VocabularyEntry> entries = VocabularyEntry::parse(kind, source, "text");
    for (VocabularyEntry &entry : entries)
        entry.attribute = attribute;
    return curation::define(*m_store, searcher().catalogue(), entries);
}

QString TestBase::find(const QString &query)
{
    const Query prepared = searcher().prepare(query);
    const RowSet rows = m_searcher.find(prepared);
    if (!(rows == m_searcher.scan(prepared)))
        throw Error("The index and the D-machine disagree on " + query);
    QStringList ids;
    for (const Seq seq : toVector(rows))
        ids << m_store->records().idAt(seq);
    return ids.join(' ');
}

ImportReport TestBase::import(const QStringList &sources, QStringList *messages, bool isDryRun,
                              const table::Options &options)
{
    const auto note = [messages](const ImportReport::Message &message) {
        if (messages != nullptr)
            *messages << message.toText();
    };
    ImportReport report;
    importInto(*m_store, sources, {isDryRun, note, {}, options}, report);
    return report;
}

QList<Examination> TestBase::examinations()
{
    QList<Examination> all;
    for (const Seq seq : toVector(searcher().current()))
        all << m_store->records().at(seq).examination;
    return all;
}

} // namespace medview::test
