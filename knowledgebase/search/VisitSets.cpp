#include "knowledgebase/search/SetEvaluator.h"

#include <utility>

// The criteria that relate an examination to the patient's other visits.
namespace medview {
namespace {

/// The visits that have a date.
std::span<const Seq> dated(const Timeline &timeline, std::span<const Seq> visits)
{
    while (!visits.empty() && timeline.at(visits.front()).moment == 0)
        visits = visits.subspan(1);
    return visits;
}

} // namespace

std::vector<std::uint8_t> SetEvaluator::marksOf(const RowSet &rows) const
{
    std::vector<std::uint8_t> marks(std::size_t{m_index.lastSeq()} + 1);
    for (const Seq seq : toVector(rows & m_index.current()))
        marks[seq] = 1;
    return marks;
}

SetEvaluator::Set SetEvaluator::ever(const Query &query)
{
    const RowSet witnesses = where(query.parts.front());
    const Timeline &timeline = m_index.timeline();
    std::vector<std::uint8_t> marks = marksOf({});
    for (const PatientNumber patient : toVector(timeline.patientsOf(witnesses))) {
        for (const Seq seq : timeline.visitsOf(patient))
            marks[seq] = 1;
    }
    return owned(markedRows(marks));
}

SetEvaluator::Set SetEvaluator::atEnd(bool isFirst, bool holds)
{
    const Timeline &timeline = m_index.timeline();
    std::vector<std::uint8_t> marks = marksOf({});
    for (PatientNumber patient = 0; patient < timeline.patientLimit(); ++patient) {
        const std::span<const Seq> all = timeline.visitsOf(patient);
        const std::span<const Seq> placed = all.size() == 1 ? all : dated(timeline, all);
        const std::size_t end = isFirst ? 0 : placed.size() - 1;
        for (std::size_t i = 0; i < placed.size(); ++i)
            marks[placed[i]] = (i == end) == holds ? 1 : 0;
    }
    return owned(markedRows(marks));
}

/// True needs a sequel where the second part is true. False needs that there is none where it
/// is true or unknown, or that the first part is false.
SetEvaluator::Set SetEvaluator::followed(const Query &query, bool holds)
{
    const Set start = evaluate(query.parts.front(), holds);
    const Set second = evaluate(query.parts.back(), holds);
    const std::vector<std::uint8_t> isSequel = marksOf(holds ? *second : m_index.current() - *second);
    const Timeline &timeline = m_index.timeline();
    const auto dayOf = [](qint64 moment) { return moment / VisitDate::secondsPerDay; };

    std::vector<std::uint8_t> marks = marksOf({});
    for (PatientNumber patient = 0; patient < timeline.patientLimit(); ++patient) {
        const std::span<const Seq> visits = dated(timeline, timeline.visitsOf(patient));
        // Going backwards: the moments of the earliest sequel so far, and of the one after that.
        qint64 earliest = 0;
        qint64 following = 0;
        for (std::size_t i = visits.size(); i-- > 0;) {
            const qint64 moment = timeline.at(visits[i]).moment;
            const qint64 next = earliest > moment ? earliest : following;
            const bool isFollowed =
                next != 0 && (!query.withinDays || dayOf(next) - dayOf(moment) <= *query.withinDays);
            marks[visits[i]] = isFollowed == holds ? 1 : 0;
            if (isSequel[visits[i]] != 0 && moment != earliest)
                following = std::exchange(earliest, moment);
        }
    }
    return owned(holds ? *start & markedRows(marks) : *start | markedRows(marks));
}

} // namespace medview
