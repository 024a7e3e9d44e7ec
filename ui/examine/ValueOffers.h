#pragma once

#include "knowledgebase/search/Searcher.h"
#include "ui/widgets/Choices.h"

namespace medview::ui {

/// What a field offers: the protocol's values in its order, then others that the base holds,
/// the commonest first.
QList<Choice> offersFor(const Field &field, const Wording &wording, const QList<ValueCount> &recorded);

struct Completion
{
    QList<Choice> choices;
    /// The one that Enter takes; -1 for none.
    int highlighted = -1;
};

/// The offers that fit what is typed, with a typed number filled in, and then the text itself as
/// a new value. Only a fit at the start of a word is ever taken without being picked.
Completion complete(const QList<Choice> &offers, const QString &typed);

} // namespace medview::ui
