#pragma once

#include "knowledgebase/search/Concepts.h"
#include "knowledgebase/search/Explanation.h"

namespace medview {

/// Whether `anything contains` looks at this attribute.
bool isSearchedAsText(const QString &foldedAttribute);

/// Answers a resolved query for one patient's examinations, record by record on the D-machine.
/// This is what a query means; the index must agree with it.
class RecordJudge
{
public:
    RecordJudge(const Catalogue &catalogue, Reasoner &reasoner, Concepts &concepts);

    /// In the order of the visits, undated ones last. Forgets all earlier verdicts.
    void setVisits(QList<Examination> visits);
    Truth judge(const Query &query, qsizetype visit);
    Explanation explain(const Query &query, qsizetype visit, const Wording &wording);

private:
    /// A value that settles a test, with how it does.
    struct Witness
    {
        Reasoner::Found found;
        QList<Reasoner::Link> links{};
    };
    struct Verdict
    {
        Truth truth = Truth::Unknown;
        QList<Reasoner::Found> values{};
        QList<Witness> witnesses{};
    };

    // RecordJudge.cpp
    Truth judgeAfresh(const Query &query, qsizetype visit);
    Truth isAtEnd(qsizetype visit, bool isFirst) const;
    /// The later visits that `then` can reach.
    QList<qsizetype> sequels(const Query &query, qsizetype visit) const;
    QList<Reasoner::Found> valuesFor(const Query &test, qsizetype visit);
    Verdict judgeTest(const Query &test, qsizetype visit);
    bool judgeNames(const Query &test, Verdict &verdict);

    // Explanation.cpp
    Explanation explainTest(const Query &test, qsizetype visit, const Wording &wording);
    Explanation explainOtherVisit(const Query &query, qsizetype visit, const Wording &wording);
    QString describe(const Witness &witness, qsizetype visit, const Wording &wording) const;
    QString spelled(const Reasoner::Found &found, qsizetype visit, const Wording &wording) const;

    const Catalogue &m_catalogue;
    Reasoner &m_reasoner;
    Concepts &m_concepts;
    QList<Examination> m_visits;
    QList<QList<Observation>> m_records;
    std::map<std::pair<const Query *, qsizetype>, Truth> m_verdicts;
};

} // namespace medview
