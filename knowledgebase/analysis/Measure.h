#pragma once

#include "knowledgebase/store/Store.h"

namespace medview::analysis {

/// What makes two examinations alike, after Falkman and Torgersson's SimVis.
struct Measure
{
    struct Term
    {
        bool operator==(const Term &) const = default;

        QString attribute;
        double weight = 1;
        /// The difference at which two numbers are not close at all; 0 for the range of the data.
        double span = 0;
        bool usesClasses = true;
    };

    /// Throws Error.
    static Measure fromJson(const QByteArray &json);
    QByteArray toJson() const;

    bool operator==(const Measure &) const = default;

    QString name{};
    /// Empty for every finding of the base, with equal weights.
    QList<Term> terms{};
    /// Left out, with whatever they are combined of.
    QStringList ignored{};
};

// Each throws Error.
QList<Measure> measuresOf(Store &store);
/// The default one for an empty name.
Measure measureNamed(Store &store, const QString &name);
void saveMeasure(Store &store, const Measure &measure);

} // namespace medview::analysis
