#pragma once

#include "knowledgebase/search/Searcher.h"

namespace medview::entry {

struct Likelihood
{
    QString value;
    /// The estimated share of such examinations that hold it.
    double share = 0;
};

/// Two answers that the base holds together far less often than chance would have it.
struct UnusualPair
{
    Mapping first;
    Mapping second;
    qint64 together = 0;
    /// How many examinations hold the first and have any answer for the second's attribute.
    qint64 outOf = 0;
};

/// Torgersson's wished-for agent: it learns from the base which values go with which. It only ever
/// advises. For one thread; it keeps what it has counted until the base changes.
class Assistant
{
public:
    enum class Visit : std::uint8_t { Any, First, Later };

    /// The attribute's recorded values, corrected, the likeliest first given the answers so far.
    QList<Likelihood> rank(Searcher &searcher, const QString &attribute, const QList<Observation> &answers,
                           const Progress &progress = {}, Visit visit = Visit::Any);
    /// Up to three, the most unusual first.
    QList<UnusualPair> unusual(Searcher &searcher, const QList<Observation> &answers,
                               const Progress &progress = {});

private:
    struct Holders
    {
        Mapping answer;
        RowSet rows;
    };

    struct Attribute
    {
        RowSet recorded;
        /// The commonest values.
        std::vector<const Holders *> values;
    };

    struct PairCount
    {
        double expected = 0;
        UnusualPair pair;
    };

    void forgetIfStale(Searcher &searcher);
    const Holders &holdersOf(Searcher &searcher, const QString &attribute, const QString &value);
    const Holders &holdersOf(Searcher &searcher, Visit visit);
    const Attribute &attributeOf(Searcher &searcher, const QString &attribute);
    std::vector<const Holders *> evidenceOf(Searcher &searcher, const QList<Observation> &answers);
    const PairCount &countOf(Searcher &searcher, const Holders &first, const Holders &second);

    Seq m_lastSeq = 0;
    std::shared_ptr<const Vocabulary> m_vocabulary;
    std::map<std::pair<QString, QString>, Holders> m_holders;
    std::map<Visit, Holders> m_visits;
    std::map<QString, Attribute> m_attributes;
    std::map<std::pair<const Holders *, const Holders *>, PairCount> m_pairs;
};

} // namespace medview::entry
