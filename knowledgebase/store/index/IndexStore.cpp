#include "knowledgebase/store/index/IndexStore.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/index/Bytes.h"

#include <QElapsedTimer>

#include <xxhash.h>

namespace medview {
namespace {

/// One Roaring container, so the sets of different segments join without being merged.
constexpr unsigned segmentBits = 16;
/// To be raised when the layout of a part changes; older indexes then fail their checksums.
constexpr quint64 layoutVersion = 2;
constexpr qsizetype checksumBytes = sizeof(quint64);

const QString manifestName = QStringLiteral("manifest");
const QString timelineName = QStringLiteral("timeline");

QString attributeName(const QString &foldedName)
{
    return "values of " + foldedName;
}

quint64 hashOf(QByteArrayView bytes, quint64 seed)
{
    return XXH3_64bits_withSeed(bytes.data(), static_cast<std::size_t>(bytes.size()), seed);
}

/// Covers the part's name and place too, so one that has strayed is noticed.
quint64 checksum(const QString &name, std::size_t segment, QByteArrayView content)
{
    return hashOf(content, hashOf(name.toUtf8(), (layoutVersion << 32U) + segment));
}

Seq lastOfSegment(std::size_t segment)
{
    return static_cast<Seq>(((segment + 1) << segmentBits) - 1);
}

} // namespace

void Manifest::add(const Revision &revision)
{
    lastSeq = revision.seq;
    if (!revision.isWithdrawn)
        present.add(revision.seq);
    if (revision.previousSeq != 0)
        superseded.add(revision.previousSeq);
}

void Manifest::add(const Manifest &later)
{
    lastSeq = later.lastSeq;
    present |= later.present;
    superseded |= later.superseded;
    for (const auto [key, spelling] : later.attributes.asKeyValueRange()) {
        if (!attributes.contains(key))
            attributes.insert(key, spelling);
    }
}

std::vector<Manifest> IndexStore::manifests()
{
    const QVariant last =
        m_database.scalar("SELECT MAX(segment) FROM index_part WHERE name = ?", {manifestName});
    std::vector<Manifest> found;
    for (std::size_t segment = 0; !last.isNull() && segment <= last.toULongLong(); ++segment) {
        if (segment > 0 && found.back().lastSeq != lastOfSegment(segment - 1))
            throw DamagedIndex();
        const QByteArray bytes = read(manifestName, segment);
        ByteReader reader(bytes);
        Manifest &manifest = found.emplace_back();
        manifest.lastSeq = reader.number<Seq>();
        if (QByteArrayView(reader.text()) != QByteArrayView(fingerprint(manifest.lastSeq)))
            throw DamagedIndex();
        manifest.present = reader.rows();
        manifest.superseded = reader.rows();
        while (!reader.atEnd()) {
            const QString spelling = fromUtf8(reader.text());
            manifest.attributes.insert(folded(spelling), spelling);
        }
    }
    return found;
}

QByteArray IndexStore::attributePart(const QString &foldedName, std::size_t segment)
{
    return read(attributeName(foldedName), segment);
}

QByteArray IndexStore::timelinePart(std::size_t segment)
{
    return read(timelineName, segment);
}

void IndexStore::update(const Progress &progress)
{
    try {
        catchUp(progress);
    } catch (const DamagedIndex &) {
        discard();
        catchUp(progress);
    }
}

void IndexStore::discard()
{
    m_store.log().warn("the index is stale or damaged, and is rebuilt");
    m_database.execute("DELETE FROM index_part");
}

void IndexStore::catchUp(const Progress &progress)
{
    const std::vector<Manifest> stored = manifests();
    const Seq start = stored.empty() ? 0 : stored.back().lastSeq;
    const Seq end = m_store.records().lastSeq();
    if (start == end)
        return;

    QElapsedTimer timer;
    timer.start();
    for (Seq done = start; done < end;) {
        const std::size_t segment = (done + 1) >> segmentBits;
        Manifest manifest = segment < stored.size() ? stored[segment] : Manifest();
        manifest.lastSeq = done;
        const Seq last = std::min(end, lastOfSegment(segment));
        const auto advance = [&](qint64 inSegment, qint64) {
            progress.report(done - start + inSegment, end - start);
        };
        extendSegment(segment, std::move(manifest), last, {advance, progress.stopRequested});
        done = last;
    }
    m_store.log().info("updated the index", {{"revisions", end - start}, {"ms", timer.elapsed()}});
}

void IndexStore::extendSegment(std::size_t segment, Manifest manifest, Seq lastSeq, const Progress &progress)
{
    const Seq first = std::max<Seq>(1, static_cast<Seq>(segment << segmentBits));
    Timeline timeline;
    if (manifest.lastSeq >= first)
        timeline.addPart(timelinePart(segment));

    std::map<QString, AttributeIndex> changed;
    QHash<QString, AttributeIndex *> bySpelling;
    const auto indexFor = [&](const QString &attribute) -> AttributeIndex & {
        AttributeIndex *&index = bySpelling[attribute];
        if (index != nullptr)
            return *index;
        const auto [entry, isNew] = changed.try_emplace(folded(attribute));
        if (isNew && manifest.attributes.contains(entry->first))
            entry->second.addPart(attributePart(entry->first, segment));
        else if (isNew)
            manifest.attributes.insert(entry->first, attribute);
        return *(index = &entry->second);
    };
    const auto take = [&](const Revision &revision) {
        manifest.add(revision);
        timeline.add(revision);
        for (const auto &[attribute, values] : revision.examination.withDerived()) {
            AttributeIndex &index = indexFor(attribute);
            for (const QString &value : values)
                index.add(value, revision.seq);
        }
    };
    m_store.records().forEach(manifest.lastSeq + 1, lastSeq, take, progress);

    ByteWriter writer;
    writer.number(lastSeq);
    writer.text(fingerprint(lastSeq));
    writer.rows(manifest.present);
    writer.rows(manifest.superseded);
    for (const QString &spelling : std::as_const(manifest.attributes))
        writer.text(spelling.toUtf8());

    // The lock is taken only now. If another process has got as far meanwhile, its work stands.
    Transaction transaction(m_database);
    if (const auto stored = manifests(); !stored.empty() && stored.back().lastSeq >= lastSeq)
        return;
    for (const auto &[name, index] : changed)
        write(attributeName(name), segment, index.toBytes());
    write(timelineName, segment, timeline.toBytes(first, lastSeq));
    write(manifestName, segment, writer.bytes());
    transaction.commit();
}

QByteArray IndexStore::read(const QString &name, std::size_t segment)
{
    QByteArray bytes = m_database
                           .scalar("SELECT content FROM index_part WHERE name = ? AND segment = ?",
                                   {name, qulonglong{segment}})
                           .toByteArray();
    const qsizetype size = bytes.size() - checksumBytes;
    if (size < 0
        || qFromLittleEndian<quint64>(bytes.constData() + size)
            != checksum(name, segment, QByteArrayView(bytes).first(size)))
        throw DamagedIndex();
    bytes.truncate(size);
    return bytes;
}

void IndexStore::write(const QString &name, std::size_t segment, const QByteArray &content)
{
    ByteWriter sum;
    sum.number(checksum(name, segment, content));
    m_database.execute("INSERT INTO index_part (name, segment, content) VALUES (?, ?, ?) "
                       "ON CONFLICT (name, segment) DO UPDATE SET content = excluded.content",
                       {name, qulonglong{segment}, QByteArray(content + sum.bytes())});
}

/// Ties a manifest to the records it was made from, and not to those of a copy that has diverged.
QByteArray IndexStore::fingerprint(Seq seq)
{
    const QVariant text =
        m_database.scalar("SELECT recorded_at || record FROM revision WHERE seq = ?", {seq});
    return text.isValid() ? QByteArray::number(hashOf(text.toString().toUtf8(), 0)) : QByteArray();
}

} // namespace medview
