#include "knowledgebase/analysis/Evaluation.h"

#include "knowledgebase/analysis/CaseSpace.h"
#include "knowledgebase/analysis/Statistics.h"
#include "knowledgebase/model/Text.h"

#include <cmath>
#include <numeric>

namespace medview::analysis {
namespace {

/// In nats, less what chance alone would give (Miller and Madow).
float informationIn(const Counts &counts)
{
    std::vector<double> rows;
    std::vector<double> columns(counts.front().size());
    for (const std::vector<qint64> &row : counts) {
        rows.push_back(static_cast<double>(std::reduce(row.begin(), row.end())));
        std::ranges::transform(row, columns, columns.begin(),
                               [](qint64 count, double sum) { return sum + static_cast<double>(count); });
    }
    const double total = std::reduce(rows.begin(), rows.end());
    const auto used = [](const std::vector<double> &sums) {
        return static_cast<double>(std::ssize(sums) - std::ranges::count(sums, 0.0));
    };
    double information = -(used(rows) - 1) * (used(columns) - 1) / 2;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const auto count = static_cast<double>(counts[row][column]);
            information += count > 0 ? count * std::log(count * total / (rows[row] * columns[column])) : 0;
        }
    }
    return total > 0 ? static_cast<float>(std::max(0.0, information / total)) : 0;
}

/// The examinations that have a label, under a measure that cannot see it.
class Labelled
{
public:
    Labelled(Analyst &analyst, Measure measure, const QString &label)
        : column(analyst.column({label}))
        , space(analyst, ignoring(std::move(measure), label), column.recorded)
    {
        constexpr std::size_t mostLabels = 500;
        if (column.values.size() < 2 || column.values.size() > mostLabels)
            throw Error(tr("%1 cannot serve as a label: it needs from 2 to %2 different values, and has %3.")
                            .arg(column.attribute)
                            .arg(mostLabels)
                            .arg(column.values.size()));
        labels.resize(space.seqs().size());
        for (std::size_t number = 0; number < column.values.size(); ++number) {
            for (const Seq seq : toVector(column.values[number].rows)) {
                if (const auto found = std::ranges::lower_bound(space.seqs(), seq);
                    found != space.seqs().end() && *found == seq)
                    labels[static_cast<std::size_t>(found - space.seqs().begin())].push_back(number);
            }
        }
    }

    void tabulate()
    {
        for (const Dimension &dimension : space.dimensions()) {
            m_bins.push_back(dimension.bins());
            m_tables.emplace_back(std::ranges::max(m_bins.back()) + 1,
                                  std::vector<qint64>(column.values.size()));
        }
        for (std::size_t place = 0; place < labels.size(); ++place)
            count(place, 1);
    }

    /// As if those examinations were not there.
    std::vector<float> weightsWithout(const std::vector<std::size_t> &places)
    {
        std::ranges::for_each(places, [this](std::size_t place) { count(place, -1); });
        std::vector<float> weights;
        std::ranges::transform(m_tables, std::back_inserter(weights), informationIn);
        std::ranges::for_each(places, [this](std::size_t place) { count(place, 1); });
        return weights;
    }

    /// The label that the neighbours vote for; empty if there are none.
    std::optional<std::size_t> vote(const std::vector<CaseSpace::Near> &neighbours) const
    {
        std::vector<double> votes(column.values.size());
        for (const auto &[place, similarity] : neighbours) {
            for (const std::size_t label : labels[place])
                votes[label] += similarity / static_cast<double>(labels[place].size());
        }
        return neighbours.empty()
            ? std::nullopt
            : std::optional(static_cast<std::size_t>(std::ranges::max_element(votes) - votes.begin()));
    }

    const Column &column;
    CaseSpace space;
    /// By place: the numbers of its values in the column.
    std::vector<std::vector<std::size_t>> labels;

private:
    static Measure ignoring(Measure measure, const QString &label)
    {
        measure.ignored << label;
        return measure;
    }

    void count(std::size_t place, int change)
    {
        for (std::size_t number = 0; number < m_tables.size(); ++number) {
            if (const std::uint32_t answer = space.dimensions()[number].answers()[place]; answer != 0)
                m_tables[number][m_bins[number][answer]][labels[place].front()] += change;
        }
    }

    std::vector<std::vector<std::size_t>> m_bins;
    std::vector<Counts> m_tables;
};

} // namespace

Evaluation Evaluation::of(Analyst &analyst, Measure measure, const QString &label, std::size_t neighbours,
                          bool learns)
{
    Labelled cases(analyst, std::move(measure), label);
    const std::vector<Seq> &seqs = cases.space.seqs();
    if (learns)
        cases.tabulate();
    const RowSet tested = Census::sampled(rowsOf(seqs), mostTested);
    std::map<PatientNumber, std::vector<std::size_t>> patients;
    for (std::size_t place = 0; place < seqs.size(); ++place)
        patients[analyst.census().at(seqs[place]).patient].push_back(place);

    Evaluation result{.labelled = sizeOf(cases.column.recorded)};
    for (const Mark &value : cases.column.values)
        result.baseline = std::max(result.baseline, sizeOf(value.rows & tested));
    for (const auto &[patient, places] : patients) {
        for (const std::size_t place : places) {
            if (!tested.contains(seqs[place]))
                continue;
            analyst.progress().report(result.total++, sizeOf(tested));
            const std::vector<float> weights = learns ? cases.weightsWithout(places) : cases.space.weights();
            const auto predicted = cases.vote(
                cases.space.nearest(cases.space.similaritiesTo(place, weights), patient, neighbours));
            const bool isRight = predicted && std::ranges::count(cases.labels[place], *predicted) > 0;
            result.correct += isRight ? 1 : 0;
            const QString guess = predicted ? cases.column.values[*predicted].value : QString();
            ++result
                  .confusion[isRight ? guess : cases.column.values[cases.labels[place].front()].value][guess];
        }
    }
    return result;
}

Measure learnedMeasure(Analyst &analyst, Measure measure, const QString &label)
{
    Labelled cases(analyst, measure, label);
    cases.tabulate();
    const std::vector<float> weights = cases.weightsWithout({});
    const float highest = weights.empty() ? 0 : std::ranges::max(weights);
    if (highest == 0)
        throw Error(tr("No attribute tells anything of %1.").arg(cases.column.label));
    measure.terms.clear();
    for (auto weight = weights.begin(); const Dimension &dimension : cases.space.dimensions())
        measure.terms.emplace_back(dimension.term()).weight = std::round(100.0 * *weight++ / highest) / 100;
    return measure;
}

} // namespace medview::analysis
