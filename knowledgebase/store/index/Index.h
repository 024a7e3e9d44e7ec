#pragma once

#include "knowledgebase/store/index/IndexStore.h"

namespace medview {

/// The index of an open base: the stored parts, loaded one attribute at a time, and the
/// revisions written since. Saving an examination therefore never touches the index.
///
/// Loading can throw DamagedIndex; call rebuild() and try again.
class Index
{
public:
    explicit Index(Store &store) : m_store(store), m_stored(store) {}

    /// Takes in what has been written, by anyone, since the last call. True if references that it
    /// has handed out are no longer valid.
    bool refresh(const Progress &progress = {});
    /// Always leaves such references invalid.
    void rebuild(const Progress &progress = {});

    Seq lastSeq() const { return m_total.lastSeq; }
    /// The latest revision of each examination that is not withdrawn.
    const RowSet &current() const { return m_current; }
    /// Whether every revision is current, so that a set needs no masking.
    bool isAllCurrent() const { return m_isAllCurrent; }
    /// Each attribute ever recorded or derived, by folded name.
    const QMap<QString, QString> &attributes() const { return m_total.attributes; }
    const AttributeIndex &attribute(const QString &foldedName);
    /// Arranged for the current revisions.
    const Timeline &timeline();

private:
    void reload(const Progress &progress, bool trustStored);
    void takeRecent(Seq lastSeq, const Progress &progress);

    Store &m_store;
    IndexStore m_stored;
    bool m_isLoaded = false;
    std::vector<Manifest> m_segments;
    Manifest m_total;
    RowSet m_current;
    bool m_isAllCurrent = true;

    /// Each entry holds all recent revisions; `hasStored` tells whether it has the rest too.
    struct Loaded
    {
        AttributeIndex index;
        bool hasStored = false;
    };
    std::unordered_map<QString, Loaded> m_attributes;
    Timeline m_timeline;
    bool m_timelineHasStored = false;
    Seq m_lastAttempt = 0;
    qint64 m_erasures = 0;
};

} // namespace medview
