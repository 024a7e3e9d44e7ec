#pragma once

#include "knowledgebase/model/Examination.h"
#include "knowledgebase/model/Progress.h"
#include "knowledgebase/store/Stamp.h"

namespace medview {

class Database;
class Rows;

/// A revision's place in the order of writing, from 1. Searches give sets of these.
using Seq = std::uint32_t;
using PatientNumber = std::uint32_t;

struct Revision
{
    Seq seq = 0;
    /// 1 for an examination's first revision.
    int number = 0;
    Seq firstSeq = 0;
    /// The revision that this one supersedes, or 0.
    Seq previousSeq = 0;
    PatientNumber patient = 0;
    bool isWithdrawn = false;
    bool isImported = false;
    Examination examination;
};

QList<Examination> examinationsOf(const QList<Revision> &revisions);

/// The examinations of a base. A revision is never changed or deleted.
class RecordStore
{
public:
    /// Adds many examinations whose ids are known to be free, more quickly than add(). It is for use
    /// inside one transaction, and until any other revision is written.
    class Loader
    {
    public:
        Loader(RecordStore &records, const Stamp &stamp, qint64 batch);
        Revision add(Examination examination);

    private:
        RecordStore &m_records;
        QString m_author;
        QString m_time;
        qint64 m_batch;
        Seq m_lastSeq;
    };

    explicit RecordStore(Database &database) : m_database(database) {}

    /// Opens an import, whose revisions all name the returned batch.
    qint64 beginBatch(const QString &source, const Stamp &stamp);

    /// Its pictures must be stored first. Throws Error if it is invalid or its id is taken.
    Seq add(const Examination &examination, const Stamp &stamp, std::optional<qint64> batch = {});
    /// `basis` is the revision that the caller saw. Throws Error if there is a later one, or the
    /// stamp gives no reason.
    Seq amend(Seq basis, const Examination &examination, const Stamp &stamp,
              std::optional<qint64> batch = {});
    Seq withdraw(Seq basis, const Stamp &stamp, std::optional<qint64> batch = {});

    Seq lastSeq();
    /// Throws StoreError if there is none.
    Revision at(Seq seq);
    QString idAt(Seq seq);
    Stamp stampAt(Seq seq);
    /// Every revision of an examination, oldest first.
    QList<Revision> history(const QString &id);
    /// The patient's current examinations in the order of the visits, undated ones last.
    QList<Revision> visitsOf(const QString &patientCode);
    /// The examinations that stand withdrawn, the latest withdrawal first.
    QList<Revision> withdrawn(int most);
    /// Visits the revisions from `first` to `last`. It reads in pages, so others can write meanwhile.
    void forEach(Seq first, Seq last, const std::function<void(const Revision &)> &visit,
                 const Progress &progress = {});

    QString patientCode(PatientNumber patient);
    /// By patient number; the first is unused.
    QStringList patientCodes();

private:
    Seq supersede(Seq basis, Revision next, const Stamp &stamp, std::optional<qint64> batch);
    Seq append(Revision revision, const Stamp &stamp, std::optional<qint64> batch);
    /// Fills in its patient and first revision.
    void insert(Revision &revision, const QString &author, const QString &time, const QString &reason,
                std::optional<qint64> batch);
    PatientNumber patientNumber(const QString &code);

    Database &m_database;
};

} // namespace medview
