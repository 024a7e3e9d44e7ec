#include "knowledgebase/search/RecordJudge.h"

#include "knowledgebase/model/Text.h"

namespace medview {
namespace {

using Kind = Query::Kind;
using Operator = Query::Operator;

Truth truthOf(bool holds)
{
    return holds ? Truth::Yes : Truth::No;
}

} // namespace

bool isSearchedAsText(const QString &foldedAttribute)
{
    return foldedAttribute == derived::patient
        || (!derived::all.contains(foldedAttribute) && foldedAttribute != birthYearAttribute);
}

RecordJudge::RecordJudge(const Catalogue &catalogue, Reasoner &reasoner, Concepts &concepts)
    : m_catalogue(catalogue)
    , m_reasoner(reasoner)
    , m_concepts(concepts)
{}

void RecordJudge::setVisits(QList<Examination> visits)
{
    m_visits = std::move(visits);
    m_verdicts.clear();
    m_records.clear();
    for (const Examination &visit : std::as_const(m_visits))
        m_records.append(visit.withDerived());
}

Truth RecordJudge::judge(const Query &query, qsizetype visit)
{
    // Remembered, or `ever` inside `ever` would take exponential time.
    const auto key = std::pair(&query, visit);
    if (const auto known = m_verdicts.find(key); known != m_verdicts.end())
        return known->second;
    const Truth truth = judgeAfresh(query, visit);
    m_verdicts.emplace(key, truth);
    return truth;
}

Truth RecordJudge::judgeAfresh(const Query &query, qsizetype visit)
{
    Truth truth = Truth::No;
    switch (query.kind) {
    case Kind::And:
    case Kind::Saved:
        truth = Truth::Yes;
        for (const Query &part : query.parts)
            truth = std::min(truth, judge(part, visit));
        return truth;
    case Kind::Or:
        for (const Query &part : query.parts)
            truth = std::max(truth, judge(part, visit));
        return truth;
    case Kind::Not:
        truth = judge(query.parts.front(), visit);
        return truth == Truth::Unknown ? truth : truthOf(truth == Truth::No);
    case Kind::Test:
        return judgeTest(query, visit).truth;
    case Kind::Ever:
        for (qsizetype other = 0; other < m_visits.size(); ++other)
            truth = std::max(truth, judge(query.parts.front(), other));
        return truthOf(truth == Truth::Yes);
    case Kind::FirstVisit:
    case Kind::LastVisit:
        return isAtEnd(visit, query.kind == Kind::FirstVisit);
    case Kind::Then:
        truth = m_visits[visit].date.isKnown() ? Truth::No : Truth::Unknown;
        for (const qsizetype later : sequels(query, visit))
            truth = std::max(truth, judge(query.parts.back(), later));
        return std::min(judge(query.parts.front(), visit), truth);
    }
    return truth;
}

Truth RecordJudge::isAtEnd(qsizetype visit, bool isFirst) const
{
    if (m_visits.size() == 1)
        return Truth::Yes;
    if (!m_visits[visit].date.isKnown())
        return Truth::Unknown;
    return truthOf(isFirst ? visit == 0
                           : visit + 1 == m_visits.size() || !m_visits[visit + 1].date.isKnown());
}

QList<qsizetype> RecordJudge::sequels(const Query &query, qsizetype visit) const
{
    QList<qsizetype> found;
    const VisitDate start = m_visits[visit].date;
    for (qsizetype other = visit + 1; other < m_visits.size() && start.isKnown(); ++other) {
        const VisitDate date = m_visits[other].date;
        if (date.moment() > start.moment()
            && (!query.withinDays || start.day().daysTo(date.day()) <= *query.withinDays))
            found << other;
    }
    return found;
}

QList<Reasoner::Found> RecordJudge::valuesFor(const Query &test, qsizetype visit)
{
    const QList<Observation> &record = m_records[visit];
    QList<Reasoner::Found> found;
    if (test.isAllText) {
        for (const auto &[attribute, values] : record) {
            for (const QString &value : isSearchedAsText(folded(attribute)) ? values : QStringList())
                found.append({folded(value), ownScopes(attribute)});
        }
        return found;
    }

    // Only the part of the record that this test can reach is worth loading.
    QList<Observation> reachable;
    for (const Scopes &scopes : m_catalogue.vocabulary().sourcesOf(test.name)) {
        const QString &source = scopes.first();
        reachable.append({source, valuesIn(record, source)});
        if (m_catalogue.vocabulary().concepts().contains(source))
            reachable.last().values += m_concepts.valuesOf(source, record);
    }
    m_reasoner.setRecord(reachable);
    return m_reasoner.valuesOf(test.name);
}

RecordJudge::Verdict RecordJudge::judgeTest(const Query &test, qsizetype visit)
{
    Verdict verdict{.values = valuesFor(test, visit)};
    if (test.op == Operator::Missing || test.op == Operator::Recorded) {
        verdict.truth = truthOf(verdict.values.isEmpty() == (test.op == Operator::Missing));
        return verdict;
    }
    if (verdict.values.isEmpty())
        return verdict;
    if (test.op != Operator::Contains && !isComparison(test.op)) {
        verdict.truth = truthOf(judgeNames(test, verdict));
        return verdict;
    }

    const QString text = folded(test.values.first());
    for (const Reasoner::Found &found : std::as_const(verdict.values)) {
        const bool isInName = test.isAllText
            && folded(m_catalogue.wording().displayName(found.scopes.first(), found.value)).contains(text);
        if (isComparison(test.op) ? m_reasoner.compares(found, Comparison::of(test))
                                  : isInName || m_reasoner.holdsText(found, text))
            verdict.witnesses.append({found});
    }
    verdict.truth = truthOf(!verdict.witnesses.isEmpty());
    return verdict;
}

bool RecordJudge::judgeNames(const Query &test, Verdict &verdict)
{
    QList<bool> isNameMet(test.values.size());
    bool isEveryValueListed = true;
    for (const Reasoner::Found &found : std::as_const(verdict.values)) {
        bool isListed = false;
        for (qsizetype i = 0; i < test.values.size(); ++i) {
            const QString key = keyFor(found.scopes.first(), m_concepts.answerFor(test.name, test.values[i]));
            if (const auto links = m_reasoner.derivation(found, key)) {
                verdict.witnesses.append({found, *links});
                isNameMet[i] = isListed = true;
            }
        }
        isEveryValueListed &= isListed;
    }

    const bool isEveryNameMet = !isNameMet.contains(false);
    switch (test.op) {
    case Operator::IsNot:
        return verdict.witnesses.isEmpty();
    case Operator::All:
        return isEveryNameMet;
    case Operator::Only:
        return isEveryValueListed;
    case Operator::Exactly:
        return isEveryNameMet && isEveryValueListed;
    default:
        return !verdict.witnesses.isEmpty();
    }
}

} // namespace medview
