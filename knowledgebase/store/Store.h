#pragma once

#include "knowledgebase/model/Protocol.h"
#include "knowledgebase/store/Database.h"
#include "knowledgebase/store/DocumentStore.h"
#include "knowledgebase/store/PictureStore.h"
#include "knowledgebase/store/RecordStore.h"

namespace medview {

/// An open knowledge base, for one thread. Several may have the same file open.
class Store
{
public:
    /// The format that this program writes. Each has its script in resources/store.
    static constexpr int formatVersion = 1;

    /// Throws StoreError, naming the file and the cause, and leaves the file as it was.
    static std::unique_ptr<Store> open(const QString &path, const Log &log = {});
    /// Makes an empty base that only its owner can read. Throws StoreError if the file exists.
    static std::unique_ptr<Store> create(const QString &path, const Log &log = {});

    const QString &path() const { return m_path; }
    const Log &log() const { return m_log; }
    /// Something the user should know about where the base lies; or empty.
    QString locationWarning() const;

    /// Makes the calls during its life all happen, or none.
    Transaction transaction() { return Transaction(m_database); }
    RecordStore &records() { return m_records; }
    PictureStore &pictures() { return m_pictures; }
    DocumentStore &documents() { return m_documents; }

    /// The latest version of each.
    QList<Protocol> protocols();
    /// That very version; empty if the base lacks it.
    std::optional<Protocol> protocol(const ProtocolRef &ref);
    /// Stores a new version if the protocol has changed. Throws Error if it drops a field.
    ProtocolRef publish(const Protocol &protocol, const Stamp &stamp);

    /// Stores a new examination with its pictures, and the protocol it was entered under if the base
    /// lacks that: all of it, or nothing.
    Seq enter(Examination examination, const Protocol &protocol, const QList<QByteArray> &pictureBytes,
              const Stamp &stamp);

    /// The same for a new revision. `basis` is the one that the user saw.
    Seq amend(Seq basis, Examination examination, const Protocol &protocol,
              const QList<QByteArray> &pictureBytes, const Stamp &stamp);

    /// Stays the same when the file is moved or copied.
    QString identity();
    /// The base's own secret for pseudonyms, made when it is first asked for.
    QByteArray pseudonymKey();
    bool isSynthetic();
    void markSynthetic();

private:
    friend class ImportHistory;
    friend class IndexStore;

    Store(const QString &path, const Log &log);
    void migrate(int fromVersion);
    /// Stores what an examination refers to, and gives the protocol's version.
    ProtocolRef keepParts(const Protocol &protocol, const QList<QByteArray> &pictureBytes,
                          const Stamp &stamp);

    QString m_path;
    Log m_log;
    Database m_database;
    RecordStore m_records{m_database};
    PictureStore m_pictures{m_database};
    DocumentStore m_documents{m_database};
};

} // namespace medview
