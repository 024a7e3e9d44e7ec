#include "knowledgebase/exchange/Importer.h"

#include "knowledgebase/exchange/DerivedProtocol.h"
#include "knowledgebase/exchange/TextDecoding.h"
#include "knowledgebase/exchange/jsonl/JsonLines.h"
#include "knowledgebase/exchange/medview/MvdSource.h"
#include "knowledgebase/model/RecordJson.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/index/IndexStore.h"

#include <QDir>
#include <QElapsedTimer>
#include <QStringDecoder>

namespace medview {
namespace {

class Importer final : public RecordSink
{
public:
    Importer(Store &store, const ImportOptions &options, ImportReport &report)
        : m_store(store)
        , m_options(options)
        , m_report(report)
        , m_stamp(Stamp::now())
    {}

    void setSourceName(const QString &name) { m_sourceName = name; }

    void beginSource(const QString &protocolName, const QString &protocolTitle) override
    {
        flush();
        m_batch.reset();
        m_timesSeen.clear();
        const QList<Protocol> stored = m_store.protocols();
        const auto found = std::ranges::find(stored, protocolName, &Protocol::name);
        m_protocol = DerivedProtocol(
            found != stored.end() ? *found : Protocol{protocolName, 0, {{{"en", protocolTitle}}}, {}});
        m_protocolRef = {protocolName, m_protocol.protocol().version};
    }

    void take(const QString &place, IncomingRecord record) override
    {
        // Enough to spread the cost of a commit, and little enough for others to get the lock soon.
        constexpr std::size_t mostRecords = 5000;
        constexpr qsizetype mostBytes = qsizetype{32} << 20U;
        try {
            if (record.examination.id.isEmpty())
                record.examination.id = idFromContent(record);
            record.examination.validate();
        } catch (const Error &error) {
            refuse(place, error.message());
            return;
        }
        for (const IncomingRecord::Picture &picture : std::as_const(record.pictures))
            m_waitingBytes += picture.bytes.size();
        for (const Observation &observation : std::as_const(record.examination.observations))
            m_waitingBytes += observation.values.first().size() * observation.values.size();
        m_waiting.emplace_back(place, std::move(record));
        if (m_waiting.size() >= mostRecords || m_waitingBytes > mostBytes)
            flush();
    }

    void refuse(const QString &place, const QString &cause) override
    {
        ++m_report.refused;
        tell({place, cause, true});
    }

    void warn(const QString &place, const QString &cause) override
    {
        ++m_report.warnings;
        tell({place, cause, false});
    }

    void flush()
    {
        if (m_waiting.empty())
            return;
        // A dry run takes no write lock, so that it works on a base that cannot be written to.
        const std::unique_ptr<Transaction> transaction(
            m_options.isDryRun ? nullptr : new Transaction(m_store.transaction()));
        for (const auto &[place, record] : m_waiting)
            m_protocol.learn(record);
        ImportReport counts;
        for (auto &[place, record] : m_waiting)
            file(place, record, counts);
        if (transaction)
            transaction->commit();
        m_report.added += counts.added;
        m_report.completed += counts.completed;
        m_report.alreadyPresent += counts.alreadyPresent;
        m_waiting.clear();
        m_waitingBytes = 0;
    }

private:
    void tell(const ImportReport::Message &message) const
    {
        if (m_options.onMessage)
            m_options.onMessage({QDir::toNativeSeparators(message.place), message.cause, message.isRefusal});
    }

    /// The same for the same row of a source imported twice, and different for two equal rows of one.
    QString idFromContent(const IncomingRecord &record)
    {
        Examination content = record.examination;
        std::ranges::sort(content.observations, {}, &Observation::attribute);
        const QString first = derivedId(recordjson::write(content));
        const int earlier = m_timesSeen[first.toULongLong(nullptr, 16)]++;
        return earlier == 0 ? first : derivedId(first.toLatin1() + ' ' + QByteArray::number(earlier));
    }

    void attachPictures(const QString &place, IncomingRecord &record)
    {
        for (IncomingRecord::Picture &picture : record.pictures) {
            if (!picture.bytes.isEmpty())
                picture.sha256 = PictureStore::sha256Of(picture.bytes);
            if (picture.bytes.isEmpty() && !m_store.pictures().contains(picture.sha256))
                warn(place, tr("the picture %1 is named, but its data is not included").arg(picture.name));
            else if (const PictureRef ref{picture.sha256, picture.name, picture.caption};
                     !record.examination.pictures.contains(ref))
                record.examination.pictures.append(ref);
        }
    }

    QList<Revision> historyOf(const QString &id)
    {
        const auto rehearsed = m_rehearsed.constFind(id);
        if (rehearsed == m_rehearsed.cend())
            return m_store.records().history(id);
        return {{.isImported = true, .examination = recordjson::readStored(qUncompress(*rehearsed))}};
    }

    void file(const QString &place, IncomingRecord &record, ImportReport &counts)
    {
        attachPictures(place, record);
        const Examination &incoming = record.examination;
        const QList<Revision> history = historyOf(incoming.id);
        if (std::ranges::any_of(history, [&incoming](const Revision &stored) {
                return stored.examination.includes(incoming);
            })) {
            ++counts.alreadyPresent;
            return;
        }
        // What a clinician has amended or withdrawn is not an import's to change.
        if (!history.isEmpty()
            && (!history.last().isImported || !incoming.includes(history.last().examination))) {
            refuse(
                place,
                tr("a different examination is already stored under the same id, or the same patient and time (%1)")
                    .arg(incoming.id));
            return;
        }
        ++counts.added;
        counts.completed += history.isEmpty() ? 0 : 1;
        if (m_options.isDryRun)
            m_rehearsed.insert(incoming.id, qCompress(recordjson::write(incoming), 1));
        else
            write(record, history.isEmpty() ? 0 : history.last().seq);
    }

    void write(IncomingRecord &record, Seq basis)
    {
        if (!m_batch)
            m_batch = m_store.records().beginBatch(m_sourceName, m_stamp);
        if (m_protocol.takeChange())
            m_protocolRef = m_store.publish(m_protocol.protocol(), m_stamp);
        record.examination.protocol = m_protocolRef;
        for (const IncomingRecord::Picture &picture : std::as_const(record.pictures)) {
            if (!picture.bytes.isEmpty())
                m_store.pictures().add(picture.bytes);
        }
        if (basis == 0)
            m_store.records().add(record.examination, m_stamp, m_batch);
        else
            m_store.records().amend(basis, record.examination,
                                    {m_stamp.author, m_stamp.time, "Completed by a later import"}, m_batch);
    }

    Store &m_store;
    const ImportOptions &m_options;
    ImportReport &m_report;
    Stamp m_stamp;
    QString m_sourceName;
    std::optional<qint64> m_batch;
    DerivedProtocol m_protocol{{}};
    ProtocolRef m_protocolRef;
    std::vector<std::pair<QString, IncomingRecord>> m_waiting;
    qsizetype m_waitingBytes = 0;
    QHash<quint64, int> m_timesSeen;
    /// What a dry run would have stored.
    QHash<QString, QByteArray> m_rehearsed;
};

/// The start of a file, as text.
QString openingOf(const QString &path)
{
    constexpr qint64 openingBytes = 4096;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(tr("it cannot be read: %1").arg(file.errorString()));
    const QByteArray start = file.read(openingBytes);
    return QString(QStringDecoder(wideEncodingOf(start).value_or(QStringConverter::Utf8))(start)).trimmed();
}

void readSource(const QString &path, RecordSink &sink, const Progress &progress)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(tr("there is no such file or folder"));
    if (info.isDir()) {
        mvd::readFolder(path, sink, progress);
        return;
    }
    if (!info.isFile())
        throw Error(tr("it is not an ordinary file"));

    const QString opening = openingOf(path);
    if (opening.isEmpty())
        throw Error(tr("it is empty"));
    const bool isTree = mvd::looksLikeTree(opening);
    if (!isTree && jsonl::looksLikeJsonLines(opening))
        jsonl::read(path, sink, progress);
    else if (isTree || info.suffix().compare("tree", Qt::CaseInsensitive) == 0)
        mvd::readTreeFile(path, sink);
    else
        throw Error(
            tr("it is not a MedView folder, a tree file, or JSON Lines with one { } object on each line"));
}

} // namespace

QString ImportReport::Message::toText() const
{
    return (isRefusal ? tr("%1: refused: %2.") : tr("%1: %2.")).arg(place, cause);
}

QString ImportReport::closingLine() const
{
    return QStringLiteral("%1 added, %2 already present, %3 refused")
        .arg(added)
        .arg(alreadyPresent)
        .arg(refused);
}

void importInto(Store &store, const QStringList &sources, const ImportOptions &options, ImportReport &report)
{
    QElapsedTimer timer;
    timer.start();
    Importer importer(store, options, report);
    for (const QString &path : sources) {
        importer.flush();
        importer.setSourceName(QFileInfo(QDir::cleanPath(path)).fileName());
        try {
            readSource(path, importer, options.progress);
        } catch (const StoreError &) {
            throw;
        } catch (const Cancelled &) {
            throw;
        } catch (const Error &error) {
            importer.refuse(path, error.message());
        }
    }
    importer.flush();
    if (!options.isDryRun)
        IndexStore(store).update(options.progress);
    store.log().info("imported",
                     {{"added", report.added},
                      {"present", report.alreadyPresent},
                      {"refused", report.refused},
                      {"ms", timer.elapsed()}});
}

} // namespace medview
