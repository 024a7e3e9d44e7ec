#pragma once

#include "knowledgebase/store/index/Timeline.h"

namespace medview::analysis {

enum class Unit : std::uint8_t { Examinations, Patients };

/// "63 examinations", "1 patient".
QString countedIn(Unit unit, qint64 count);
qint64 sizeOf(const RowSet &rows);
RowSet rowsOf(const std::vector<Seq> &seqs);

/// Whose each examination is, and when, at one moment. It never changes, so threads can share it.
class Census
{
public:
    enum class End : std::uint8_t { Earliest, Latest };

    Census(const Timeline &timeline, RowSet current);

    const RowSet &current() const { return m_current; }
    const Timeline::Visit &at(Seq seq) const { return m_visits[seq]; }
    /// One more than the highest revision.
    std::size_t limit() const { return m_visits.size(); }

    qint64 count(const RowSet &rows, Unit unit) const;
    /// One of each patient's. An undated one is chosen only if there is no other.
    RowSet onePerPatient(const RowSet &rows, End end) const;
    /// Those of `among` whose patient has one of `rows`.
    RowSet ofSamePatients(const RowSet &rows, const RowSet &among) const;
    /// At most `most`, drawn at random but the same every time.
    static RowSet sampled(const RowSet &rows, qint64 most);

    /// An examination is known by its first revision, however it is amended.
    RowSet identitiesOf(const RowSet &rows) const;
    RowSet withIdentities(const RowSet &identities) const;

private:
    std::vector<Timeline::Visit> m_visits;
    PatientNumber m_patientLimit;
    RowSet m_current;
};

} // namespace medview::analysis
