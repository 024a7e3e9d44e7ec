#include "knowledgebase/entry/Assistant.h"

#include "knowledgebase/model/Text.h"

#include <cmath>
#include <utility>

// Ranking is naive Bayes with two repairs. Each answer's conditional shares are shrunk towards the
// base's, so that a rare answer cannot outvote the rest. And since clinical answers say much the
// same thing several times, the most telling one counts in full and each next one for less.
namespace medview::entry {
namespace {

constexpr qsizetype mostRanked = 100;
/// In examinations: the weight of the base's own shares.
constexpr double shrinkage = 8;
constexpr double decay = 0.6;

/// Chance would put two answers together this often before their absence is remarked on.
constexpr double leastExpected = 12;
constexpr double mostObservedShare = 0.02;

double overlap(const RowSet &a, const RowSet &b)
{
    return static_cast<double>(a.and_cardinality(b));
}

double logit(double share)
{
    return std::log(share / (1 - share));
}

/// What one answer says of each value.
struct Testimony
{
    std::vector<double> shifts;
    double information = 0;
};

} // namespace

void Assistant::forgetIfStale(Searcher &searcher)
{
    if (searcher.lastSeq() != m_lastSeq || searcher.catalogue().sharedVocabulary() != m_vocabulary)
        *this = {};
    m_lastSeq = searcher.lastSeq();
    m_vocabulary = searcher.catalogue().sharedVocabulary();
}

const Assistant::Holders &Assistant::holdersOf(Searcher &searcher, const QString &attribute,
                                               const QString &value)
{
    const std::pair key(folded(attribute), folded(value));
    if (const auto known = m_holders.find(key); known != m_holders.end())
        return known->second;
    return m_holders[key] = {{attribute, value},
                             searcher.find(Query::test(attribute, Query::Operator::Is, {value}))};
}

const Assistant::Holders &Assistant::holdersOf(Searcher &searcher, Visit visit)
{
    if (!m_visits.contains(visit))
        m_visits[visit].rows =
            searcher.find(searcher.prepare(visit == Visit::First ? "first visit" : "not first visit"));
    return m_visits[visit];
}

const Assistant::Attribute &Assistant::attributeOf(Searcher &searcher, const QString &attribute)
{
    if (const auto known = m_attributes.find(folded(attribute)); known != m_attributes.end())
        return known->second;
    Attribute found{searcher.find(Query::test(attribute, Query::Operator::Recorded)), {}};
    for (const ValueCount &count : searcher.recordedValues(attribute, mostRanked).values) {
        const Holders *holders =
            &holdersOf(searcher, attribute, searcher.catalogue().wording().corrected(attribute, count.value));
        if (std::ranges::find(found.values, holders) == found.values.end())
            found.values.push_back(holders);
    }
    return m_attributes[folded(attribute)] = std::move(found);
}

std::vector<const Assistant::Holders *> Assistant::evidenceOf(Searcher &searcher,
                                                              const QList<Observation> &answers)
{
    std::vector<const Holders *> evidence;
    for (const auto &[attribute, values] : answers) {
        for (const QString &value : searcher.catalogue().isRecorded(attribute) ? values : QStringList())
            evidence.push_back(&holdersOf(searcher, attribute, value));
    }
    return evidence;
}

QList<Likelihood> Assistant::rank(Searcher &searcher, const QString &attribute,
                                  const QList<Observation> &answers, const Progress &progress, Visit visit)
{
    forgetIfStale(searcher);
    if (!searcher.catalogue().isRecorded(attribute))
        return {};
    const Attribute &target = attributeOf(searcher, attribute);
    const auto total = static_cast<double>(target.recorded.cardinality());
    std::vector<double> priors;
    priors.reserve(target.values.size());
    for (const Holders *value : target.values)
        priors.push_back((static_cast<double>(value->rows.cardinality()) + 0.5) / (total + 1));

    std::vector<const Holders *> evidence = evidenceOf(searcher, answers);
    if (visit != Visit::Any)
        evidence.push_back(&holdersOf(searcher, visit));
    std::vector<Testimony> testimonies;
    for (const Holders *answer : evidence) {
        progress.check();
        const double cases = overlap(answer->rows, target.recorded);
        Testimony &testimony = testimonies.emplace_back();
        for (std::size_t i = 0; i < priors.size(); ++i) {
            // That a chosen value goes with itself says nothing of the others.
            const double share = target.values[i] == answer || cases == 0
                ? priors[i]
                : (overlap(answer->rows, target.values[i]->rows) + shrinkage * priors[i])
                    / (cases + shrinkage);
            testimony.shifts.push_back(logit(share) - logit(priors[i]));
            testimony.information += (share - priors[i]) * testimony.shifts.back();
        }
    }
    std::ranges::stable_sort(testimonies, std::greater(), &Testimony::information);

    QList<Likelihood> ranked;
    for (std::size_t i = 0; i < priors.size(); ++i) {
        double odds = logit(priors[i]);
        for (double weight = 1; const Testimony &testimony : testimonies)
            odds += std::exchange(weight, weight * decay) * testimony.shifts[i];
        ranked.append({target.values[i]->answer.to, 1 / (1 + std::exp(-odds))});
    }
    std::ranges::stable_sort(ranked, std::greater(), &Likelihood::share);
    return ranked;
}

const Assistant::PairCount &Assistant::countOf(Searcher &searcher, const Holders &first,
                                               const Holders &second)
{
    if (const auto known = m_pairs.find({&first, &second}); known != m_pairs.end())
        return known->second;
    // Only examinations that answer both questions count, since unknown is not no.
    const RowSet &firstAsked = attributeOf(searcher, first.answer.from).recorded;
    const RowSet &secondAsked = attributeOf(searcher, second.answer.from).recorded;
    const double withFirst = overlap(first.rows, secondAsked);
    const double expected =
        withFirst * overlap(second.rows, firstAsked) / std::max(1.0, overlap(firstAsked, secondAsked));
    return m_pairs[{&first, &second}] = {expected,
                                         {first.answer, second.answer,
                                          static_cast<qint64>(overlap(first.rows, second.rows)),
                                          static_cast<qint64>(withFirst)}};
}

QList<UnusualPair> Assistant::unusual(Searcher &searcher, const QList<Observation> &answers,
                                      const Progress &progress)
{
    constexpr qsizetype most = 3;
    forgetIfStale(searcher);
    const std::vector<const Holders *> evidence = evidenceOf(searcher, answers);
    std::vector<PairCount> found;
    for (std::size_t second = 0; second < evidence.size(); ++second) {
        progress.check();
        for (std::size_t first = 0; first < second; ++first) {
            const PairCount &count = countOf(searcher, *evidence[first], *evidence[second]);
            if (count.expected >= leastExpected
                && static_cast<double>(count.pair.together) <= mostObservedShare * count.expected)
                found.push_back(count);
        }
    }
    std::ranges::stable_sort(found, std::greater(), &PairCount::expected);
    QList<UnusualPair> pairs;
    for (const PairCount &count : found)
        pairs << count.pair;
    return pairs.mid(0, most);
}

} // namespace medview::entry
