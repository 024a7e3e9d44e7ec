#include "knowledgebase/store/RecordStore.h"

#include "knowledgebase/model/RecordJson.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/Database.h"

#define SELECT_REVISION                                                                                      \
    "SELECT seq, number, first_seq, previous_seq, patient, withdrawn, batch, protocol, protocol_version, "   \
    "CAST(record AS BLOB) FROM revision r "

namespace medview {
namespace {

Revision readRevision(const Rows &rows)
{
    const auto seqAt = [&rows](int column) { return static_cast<Seq>(rows.number(column)); };
    Revision revision{seqAt(0),
                      static_cast<int>(rows.number(1)),
                      seqAt(2),
                      seqAt(3),
                      seqAt(4),
                      rows.number(5) != 0,
                      !rows.value(6).isNull(),
                      {}};
    try {
        revision.examination = recordjson::readStored(rows.value(9).toByteArray());
    } catch (const Error &error) {
        throw StoreError(tr("Stored revision %1 is damaged: %2.").arg(revision.seq).arg(error.message()));
    }
    revision.examination.protocol = {rows.text(7), static_cast<int>(rows.number(8))};
    return revision;
}

QList<Revision> readAll(Rows &&rows) // NOLINT(*-rvalue-reference-param-not-moved): it binds the temporary
{
    QList<Revision> revisions;
    while (rows.next())
        revisions.append(readRevision(rows));
    return revisions;
}

/// Qt binds a null string as NULL.
QString neverNull(const QString &text)
{
    return text.isNull() ? QStringLiteral("") : text;
}

} // namespace

QList<Examination> examinationsOf(const QList<Revision> &revisions)
{
    QList<Examination> examinations;
    for (const Revision &revision : revisions)
        examinations.append(revision.examination);
    return examinations;
}

qint64 RecordStore::beginBatch(const QString &source, const Stamp &stamp)
{
    Transaction transaction(m_database);
    const qint64 id = m_database.scalar("SELECT MAX(id) FROM batch").toLongLong() + 1;
    m_database.execute("INSERT INTO batch (id, source, author, recorded_at) VALUES (?, ?, ?, ?)",
                       {id, neverNull(source), stamp.author, stamp.timeText()});
    transaction.commit();
    return id;
}

Seq RecordStore::add(const Examination &examination, const Stamp &stamp, std::optional<qint64> batch)
{
    Transaction transaction(m_database);
    if (m_database.scalar("SELECT 1 FROM revision WHERE examination = ?", {examination.id}).isValid())
        throw Error(tr("An examination with the id %1 is already stored.").arg(examination.id));
    const Seq seq = append({.number = 1, .examination = examination}, stamp, batch);
    transaction.commit();
    return seq;
}

Seq RecordStore::amend(Seq basis, const Examination &examination, const Stamp &stamp,
                       std::optional<qint64> batch)
{
    return supersede(basis, {.examination = examination}, stamp, batch);
}

Seq RecordStore::withdraw(Seq basis, const Stamp &stamp, std::optional<qint64> batch)
{
    return supersede(basis, {.isWithdrawn = true, .examination = at(basis).examination}, stamp, batch);
}

Seq RecordStore::supersede(Seq basis, Revision next, const Stamp &stamp, std::optional<qint64> batch)
{
    if (stamp.reason.trimmed().isEmpty())
        throw Error(tr("An amendment or withdrawal needs a reason."));
    Transaction transaction(m_database);
    const Revision latest = history(idAt(basis)).last();
    if (latest.seq != basis)
        throw Error(tr("Someone else has changed this examination since it was opened."));
    next.examination.id = latest.examination.id;
    next.number = latest.number + 1;
    next.firstSeq = latest.firstSeq;
    next.previousSeq = basis;
    const Seq seq = append(next, stamp, batch);
    transaction.commit();
    return seq;
}

Seq RecordStore::append(Revision revision, const Stamp &stamp, std::optional<qint64> batch)
{
    revision.seq = lastSeq() + 1;
    insert(revision, stamp.author, stamp.timeText(), stamp.reason, batch);
    return revision.seq;
}

void RecordStore::insert(Revision &revision, const QString &author, const QString &time,
                         const QString &reason, std::optional<qint64> batch)
{
    const Examination &examination = revision.examination;
    examination.validate();
    for (const PictureRef &picture : examination.pictures) {
        if (!m_database.scalar("SELECT 1 FROM picture WHERE sha256 = ?", {picture.sha256}).isValid())
            throw Error(tr("The picture %1 is not stored.").arg(picture.name));
    }
    revision.patient = patientNumber(examination.patient);
    revision.firstSeq = revision.number == 1 ? revision.seq : revision.firstSeq;
    m_database.execute(
        "INSERT INTO revision (seq, examination, number, first_seq, previous_seq, patient, withdrawn, protocol, "
        "protocol_version, batch, author, recorded_at, reason, record) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {revision.seq, examination.id, revision.number, revision.firstSeq,
         revision.number == 1 ? QVariant() : QVariant(revision.previousSeq), revision.patient,
         revision.isWithdrawn ? 1 : 0, neverNull(examination.protocol.name), examination.protocol.version,
         batch ? QVariant(*batch) : QVariant(), author, time, neverNull(reason),
         recordjson::writeText(examination)});
}

RecordStore::Loader::Loader(RecordStore &records, const Stamp &stamp, qint64 batch)
    : m_records(records)
    , m_author(stamp.author)
    , m_time(stamp.timeText())
    , m_batch(batch)
    , m_lastSeq(records.lastSeq())
{}

Revision RecordStore::Loader::add(Examination examination)
{
    Revision revision{
        .seq = m_lastSeq + 1, .number = 1, .isImported = true, .examination = std::move(examination)};
    m_records.insert(revision, m_author, m_time, {}, m_batch);
    m_lastSeq = revision.seq;
    return revision;
}

PatientNumber RecordStore::patientNumber(const QString &code)
{
    const QString key = folded(code);
    if (const QVariant known = m_database.scalar("SELECT id FROM patient WHERE folded = ?", {key});
        known.isValid())
        return known.toUInt();
    const PatientNumber number = m_database.scalar("SELECT MAX(id) FROM patient").toUInt() + 1;
    m_database.execute("INSERT INTO patient (id, folded, code) VALUES (?, ?, ?)", {number, key, code});
    return number;
}

Seq RecordStore::lastSeq()
{
    return m_database.scalar("SELECT MAX(seq) FROM revision").toUInt();
}

Revision RecordStore::at(Seq seq)
{
    Rows rows = m_database.query(SELECT_REVISION "WHERE seq = ?", {seq});
    if (!rows.next())
        throw StoreError(tr("Stored revision %1 is missing.").arg(seq));
    return readRevision(rows);
}

QString RecordStore::idAt(Seq seq)
{
    const QVariant id = m_database.scalar("SELECT examination FROM revision WHERE seq = ?", {seq});
    if (!id.isValid())
        throw StoreError(tr("Stored revision %1 is missing.").arg(seq));
    return id.toString();
}

Stamp RecordStore::stampAt(Seq seq)
{
    Rows rows = m_database.query("SELECT author, recorded_at, reason FROM revision WHERE seq = ?", {seq});
    return rows.next() ? Stamp::fromStored(rows.text(0), rows.text(1), rows.text(2)) : Stamp();
}

QList<Revision> RecordStore::history(const QString &id)
{
    return readAll(m_database.query(SELECT_REVISION "WHERE examination = ? ORDER BY number", {id}));
}

QList<Revision> RecordStore::visitsOf(const QString &patientCode)
{
    QList<Revision> visits = readAll(m_database.query(
        SELECT_REVISION
        "WHERE patient = (SELECT id FROM patient WHERE folded = ?) AND withdrawn = 0 AND NOT EXISTS "
        "(SELECT 1 FROM revision later WHERE later.examination = r.examination AND later.number > r.number)",
        {folded(patientCode)}));
    std::ranges::sort(visits, {}, [](const Revision &visit) {
        return std::tuple(!visit.examination.date.isKnown(), visit.examination.date.moment(), visit.firstSeq);
    });
    return visits;
}

QList<Revision> RecordStore::withdrawn(int most)
{
    return readAll(m_database.query(
        SELECT_REVISION
        "WHERE withdrawn = 1 AND NOT EXISTS (SELECT 1 FROM revision later WHERE later.examination = r.examination "
        "AND later.number > r.number) ORDER BY seq DESC LIMIT ?",
        {most}));
}

void RecordStore::forEach(Seq first, Seq last, const std::function<void(const Revision &)> &visit,
                          const Progress &progress)
{
    constexpr Seq pageSize = 256;
    for (Seq start = first; start <= last; start += pageSize) {
        progress.report(start - first, last - first + 1);
        const Seq end = std::min(last, start + pageSize - 1);
        for (const Revision &revision : readAll(
                 m_database.query(SELECT_REVISION "WHERE seq BETWEEN ? AND ? ORDER BY seq", {start, end})))
            visit(revision);
    }
}

QString RecordStore::patientCode(PatientNumber patient)
{
    return m_database.scalar("SELECT code FROM patient WHERE id = ?", {patient}).toString();
}

QStringList RecordStore::patientCodes()
{
    QStringList codes(1);
    for (Rows rows = m_database.query("SELECT id, code FROM patient ORDER BY id"); rows.next();) {
        codes.resize(rows.number(0));
        codes << rows.text(1);
    }
    return codes;
}

} // namespace medview
