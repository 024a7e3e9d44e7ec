#pragma once

#include "knowledgebase/entry/Assistant.h"
#include "ui/widgets/Choices.h"

namespace medview::ui {

/// What a field offers: the protocol's values in its order, then others that the base holds,
/// the commonest first.
QList<Choice> offersFor(const Field &field, const Wording &wording, const QList<ValueCount> &recorded);

/// The same offers with the likeliest first. A value with a number filled in joins them if it is
/// likely, and otherwise counts for its pattern.
QList<Choice> byLikelihood(QList<Choice> offers, const QList<entry::Likelihood> &ranked, const Field &field,
                           const Wording &wording);

struct Completion
{
    QList<Choice> choices;
    /// The one that Enter takes; -1 for none.
    int highlighted = -1;
};

/// The offers that fit what is typed, with a typed number filled in, and then the text itself as
/// a new value. Only a fit at the start of a word is ever taken without being picked.
Completion complete(const QList<Choice> &offers, const QString &typed);

/// Up to three offers that the text may be a misspelling of, the nearest first.
QList<Choice> nearOffers(const QList<Choice> &offers, const QString &typed);

/// The one that Space takes: the first that is complete and not yet chosen. -1 if there is none.
qsizetype firstOffer(const QList<Choice> &offers, const Field &field, const QStringList &chosen);

} // namespace medview::ui
