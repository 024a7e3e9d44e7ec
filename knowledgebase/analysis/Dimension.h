#pragma once

#include "knowledgebase/analysis/Analyst.h"
#include "knowledgebase/analysis/Measure.h"

namespace medview::analysis {

/// One attribute of a measure, over some examinations. An *answer* is the set of values that one
/// examination has; there are few distinct ones, so closeness is worked out once for each.
class Dimension
{
public:
    /// A value, as closeness needs it.
    struct Value
    {
        QString key;
        QString label;
        std::optional<double> number{};
        /// Each class that it lies in, by number, with the steps up to it; sorted.
        std::vector<std::pair<int, int>> classes{};
    };
    using Answer = std::vector<Value>;

    /// `places` gives each revision's place among the `size` examinations, or -1.
    Dimension(Analyst &analyst, Measure::Term term, const RowSet &rows, const std::vector<int> &places);

    const Measure::Term &term() const { return m_term; }
    const QString &label() const { return m_label; }
    /// By place: the number of its answer, which is 0 for unknown.
    const std::vector<std::uint32_t> &answers() const { return m_answers; }
    Answer answer(std::uint32_t number) const;
    /// Of an examination that need not be stored; empty for unknown.
    Answer answerIn(Analyst &analyst, const QList<Observation> &record);

    /// From 0 to 1, by the number of the other answer.
    std::vector<float> closenessTo(const Answer &answer) const;
    /// The same, kept where the answers are few.
    const std::vector<float> &closenessTo(std::uint32_t number);
    /// By the number of the answer: a few bins that say most of what it says. Unknown has bin 0.
    std::vector<std::size_t> bins() const;

private:
    Value valueOf(Analyst &analyst, const QString &value, const QString &label, std::optional<double> number);
    float closeness(const Value &a, const Value &b) const;

    Measure::Term m_term;
    QString m_label;
    QString m_unit;
    bool m_hasNumbers = false;
    double m_span = 1;
    QHash<QString, int> m_classNumbers;
    std::vector<Value> m_values;
    /// Each answer is an earlier one with one more value.
    std::vector<std::pair<std::uint32_t, std::size_t>> m_parts{{}};
    std::vector<std::uint32_t> m_answers;
    std::vector<std::vector<float>> m_kept;
};

} // namespace medview::analysis
