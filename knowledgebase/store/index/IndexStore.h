#pragma once

#include "knowledgebase/store/Store.h"
#include "knowledgebase/store/index/AttributeIndex.h"
#include "knowledgebase/store/index/Timeline.h"

#include <QMap>

#include <future>

namespace medview {

/// What a run of revisions amounts to, apart from their values.
struct Manifest
{
    void add(const Revision &revision);
    void add(const Manifest &later);
    RowSet current() const { return present - superseded; }

    Seq lastSeq = 0;
    /// The revisions that are not withdrawals.
    RowSet present;
    RowSet superseded;
    /// Each attribute's spelling, by folded name.
    QMap<QString, QString> attributes;
};

/// The index as it lies in the base: per *segment* of 65,536 revisions, a manifest, a timeline
/// and one part for each attribute. So bringing it up to date rewrites one segment at most, and
/// building it takes no more memory for a million examinations than for one segment.
///
/// Every part has a checksum, and a manifest names the revision it ends at. Reading throws
/// DamagedIndex where either does not hold, or a part is missing.
class IndexStore
{
public:
    explicit IndexStore(Store &store);
    IndexStore(const IndexStore &) = delete;
    IndexStore &operator=(const IndexStore &) = delete;
    ~IndexStore();

    /// One for each segment, in order.
    std::vector<Manifest> manifests();
    /// These may hold revisions past the manifest, if another process has updated the index since.
    QByteArray attributePart(const QString &foldedName, std::size_t segment);
    QByteArray timelinePart(std::size_t segment);

    /// Takes in the revisions written since the last time, starting afresh if it is damaged.
    void update(const Progress &progress = {});
    /// Spares the next update() reading these, which follow each other and have just been committed.
    /// They are indexed on another thread meanwhile.
    void feed(std::vector<Revision> revisions);
    void discard();
    /// The parts that are not what the revisions give, by their names. One that is not built yet is no fault.
    QStringList faults(const Progress &progress = {});

private:
    struct Segment;

    void catchUp(Seq end, const Progress &progress);
    /// The segment that the next revision after the stored ones belongs to.
    std::unique_ptr<Segment> openSegment();
    void store(const Segment &segment);
    QStringList faultsIn(const Manifest &stored, std::size_t number, const Progress &progress);
    void finishFeeding();
    QByteArray read(const QString &name, std::size_t segment);
    void write(const QString &name, std::size_t segment, const QByteArray &content);
    QByteArray fingerprint(Seq seq);

    Store &m_store;
    Database &m_database;
    std::unique_ptr<Segment> m_fed;
    std::future<void> m_feeding;
};

} // namespace medview
