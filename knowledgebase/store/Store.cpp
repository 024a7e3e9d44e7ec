#include "knowledgebase/store/Store.h"

#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/Platform.h"

#include <QDir>
#include <QFileInfo>
#include <QUuid>

namespace medview {
namespace {

constexpr qint32 applicationId = 0x4D655669; // "MeVi"

[[noreturn]] void refuse(const QString &path, const QString &cause)
{
    throw StoreError(QDir::toNativeSeparators(path) + ": " + cause);
}

void refuseAddress(const QString &path)
{
    // The address is not repeated, since it may hold a password.
    if (path.startsWith("postgresql://") || path.startsWith("postgres://"))
        throw StoreError(tr("This version opens knowledge base files only, not PostgreSQL addresses."));
}

void requireFile(const QString &path)
{
    const QFileInfo info(path);
    if (!info.exists())
        refuse(path, tr("there is no such knowledge base."));
    if (!info.isFile())
        refuse(path, tr("it is a folder, not a knowledge base. To bring MedView data in, import it."));
    if (!info.isReadable())
        refuse(path, tr("you are not allowed to read it."));
    if (info.size() == 0)
        refuse(path, tr("it is empty, not a MedView knowledge base."));
}

} // namespace

Store::Store(const QString &path, const Log &log) : m_path(path), m_log(log), m_database(path, log) {}

std::unique_ptr<Store> Store::open(const QString &path, const Log &log)
{
    refuseAddress(path);
    requireFile(path);
    std::unique_ptr<Store> store(new Store(path, log));
    const int version = store->m_database.scalar("PRAGMA user_version").toInt();
    if (store->m_database.scalar("PRAGMA application_id").toInt() != applicationId || version < 1)
        refuse(path, tr("it is not a MedView knowledge base."));
    if (version > formatVersion)
        refuse(
            path,
            tr("it was saved by a newer version of MedView (format %1; this one reads up to %2). Update MedView to open it.")
                .arg(version)
                .arg(formatVersion));
    if (version < formatVersion)
        store->migrate(version);
    log.info("opened a base", {{"format", version}});
    return store;
}

std::unique_ptr<Store> Store::create(const QString &path, const Log &log)
{
    refuseAddress(path);
    if (QFileInfo::exists(path))
        refuse(path, tr("it exists already."));

    // Made whole under another name, so that a crash leaves no half-made base in the way.
    QFile draft(path + ".new-" + Examination::newId());
    if (!draft.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner))
        refuse(path, tr("it cannot be created: %1.").arg(draft.errorString()));
    draft.close();
    try {
        Store(draft.fileName(), log).migrate(0);
        if (!draft.rename(path))
            refuse(path, tr("it cannot be created: %1.").arg(draft.errorString()));
    } catch (...) {
        draft.remove();
        throw;
    }
    return open(path, log);
}

void Store::migrate(int fromVersion)
{
    Transaction transaction(m_database);
    for (int version = fromVersion + 1; version <= formatVersion; ++version)
        m_database.executeScript(
            QString::fromUtf8(readResource(QStringLiteral("store/schema-%1.sql").arg(version))));
    if (fromVersion == 0)
        m_database.execute("INSERT INTO setting (name, value) VALUES ('identity', ?)",
                           {QUuid::createUuid().toString(QUuid::WithoutBraces)});
    m_database.executeScript(QStringLiteral("PRAGMA application_id = %1\n\nPRAGMA user_version = %2")
                                 .arg(applicationId)
                                 .arg(formatVersion));
    transaction.commit();
}

QString Store::locationWarning() const
{
    if (!platform::isOnNetworkShare(m_path))
        return {};
    return tr(
        "This base lies on a network share, where file locking is unsafe: two computers using it at once can damage it. Keep it on a local disk.");
}

QList<Protocol> Store::protocols()
{
    QList<Protocol> found;
    for (const StoredDocument &document : m_documents.current(StoredDocument::Kind::Protocol)) {
        found.append(Protocol::fromJson(document.body));
        found.last().version = document.version;
    }
    return found;
}

std::optional<Protocol> Store::protocol(const ProtocolRef &ref)
{
    for (const StoredDocument &document : m_documents.history(StoredDocument::Kind::Protocol, ref.name)) {
        if (document.version == ref.version) {
            Protocol found = Protocol::fromJson(document.body);
            found.version = ref.version;
            return found;
        }
    }
    return std::nullopt;
}

ProtocolRef Store::publish(const Protocol &protocol, const Stamp &stamp)
{
    Transaction transaction(m_database);
    for (const Protocol &earlier : protocols()) {
        for (const Section &section : earlier.name == protocol.name ? earlier.sections : QList<Section>()) {
            for (const Field &field : section.fields) {
                if (protocol.field(field.name) == nullptr)
                    throw Error(tr("A protocol only grows, but this version lacks %1.").arg(field.name));
            }
        }
    }
    const int version =
        m_documents.put(StoredDocument::Kind::Protocol, protocol.name, protocol.toJson(), stamp);
    transaction.commit();
    return {protocol.name, version};
}

Seq Store::enter(Examination examination, const Protocol &protocol, const QList<QByteArray> &pictureBytes,
                 const Stamp &stamp)
{
    Transaction transaction(m_database);
    examination.protocol = keepParts(protocol, pictureBytes, stamp);
    const Seq seq = m_records.add(examination, stamp);
    transaction.commit();
    m_log.info("saved an examination", {{"revision", seq}});
    return seq;
}

Seq Store::amend(Seq basis, Examination examination, const Protocol &protocol,
                 const QList<QByteArray> &pictureBytes, const Stamp &stamp)
{
    Transaction transaction(m_database);
    examination.protocol = keepParts(protocol, pictureBytes, stamp);
    const Seq seq = m_records.amend(basis, examination, stamp);
    transaction.commit();
    m_log.info("amended an examination", {{"revision", seq}});
    return seq;
}

ProtocolRef Store::keepParts(const Protocol &protocol, const QList<QByteArray> &pictureBytes,
                             const Stamp &stamp)
{
    for (const QByteArray &bytes : pictureBytes)
        m_pictures.add(bytes);
    const bool isStored = protocol.version > 0 || protocol.name.isEmpty();
    return isStored ? ProtocolRef{protocol.name, protocol.version} : publish(protocol, stamp);
}

QString Store::identity()
{
    return m_database.scalar("SELECT value FROM setting WHERE name = 'identity'").toString();
}

QByteArray Store::pseudonymKey()
{
    const auto stored = [this] {
        return m_database.scalar("SELECT value FROM setting WHERE name = 'pseudonym key'");
    };
    if (!stored().isValid()) {
        QString key;
        for (int part = 0; part < 4; ++part)
            key += Examination::newId();
        m_database.execute(
            "INSERT INTO setting (name, value) VALUES ('pseudonym key', ?) ON CONFLICT DO NOTHING", {key});
    }
    return stored().toString().toLatin1();
}

bool Store::isSynthetic()
{
    return m_database.scalar("SELECT 1 FROM setting WHERE name = 'synthetic'").isValid();
}

void Store::markSynthetic()
{
    m_database.execute(
        "INSERT INTO setting (name, value) VALUES ('synthetic', 'yes') ON CONFLICT DO NOTHING");
}

} // namespace medview
