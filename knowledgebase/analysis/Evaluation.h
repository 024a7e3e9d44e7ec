#pragma once

#include "knowledgebase/analysis/Analyst.h"
#include "knowledgebase/analysis/Measure.h"

namespace medview::analysis {

/// How well a measure's nearest other patients predict a label.
struct Evaluation
{
    /// Past this many labelled examinations, a sample of them is predicted.
    static constexpr qint64 mostTested = 2000;

    /// Each examination is given the label that its `neighbours` nearest other patients vote for,
    /// by their similarity. With `learns`, the weights are learned anew without each patient.
    static Evaluation of(Analyst &analyst, Measure measure, const QString &label, std::size_t neighbours,
                         bool learns);

    qint64 correct = 0;
    qint64 total = 0;
    qint64 labelled = 0;
    /// What always guessing the commonest label would get right.
    qint64 baseline = 0;
    /// By the recorded label, then by the predicted one, which is empty if there was no neighbour.
    QMap<QString, QMap<QString, qint64>> confusion{};
};

/// The measure with each weight set by how much the attribute tells of the label (mutual information).
Measure learnedMeasure(Analyst &analyst, Measure measure, const QString &label);

} // namespace medview::analysis
