#include "ui/examine/ValueOffers.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"

#include <QSet>

namespace medview::ui {
namespace {

/// `3 we` fills in `? veckor`, whose name is `? week(s)`.
QList<Choice> filledInOffers(const QList<Choice> &offers, const QString &typed)
{
    const auto quantity = Quantity::parse(typed);
    if (!quantity)
        return {};
    const QString number = typed.chopped(quantity->unit.size()).trimmed();
    QList<Choice> filled;
    for (const Choice &offer : offers) {
        if (offer.kind != Choice::Kind::FillIn)
            continue;
        const Choice choice{QString(offer.value).replace('?', number), filledIn(offer.text, number)};
        if (quantity->unit.isEmpty() || fitOf(choice, folded(quantity->unit)) <= Fit::WordStart)
            filled.append(choice);
    }
    return filled;
}

} // namespace

QList<Choice> offersFor(const Field &field, const Wording &wording, const QList<ValueCount> &recorded)
{
    QList<Choice> offers;
    QSet<QString> offered;
    const auto offer = [&](const QString &value, Choice::Kind kind) {
        if (offered.contains(folded(value)))
            return;
        offered.insert(folded(value));
        const QString text = wording.shown(field.name, value);
        offers.append({value, text, sameText(text, value) || kind == Choice::Kind::FillIn ? QString() : value,
                       -1, kind});
    };
    for (const ListedValue &listed : field.values)
        offer(listed.value, listed.value.contains('?') ? Choice::Kind::FillIn : Choice::Kind::Plain);
    for (const ValueCount &count : recorded) {
        // A misspelling is not offered again, and a fill-in stands for all its numbers.
        const QString value = wording.corrected(field.name, count.value);
        const auto quantity = Quantity::parse(value);
        if (!quantity || !offered.contains(folded("? " + quantity->unit)))
            offer(value, Choice::Kind::Plain);
    }
    return offers;
}

Completion complete(const QList<Choice> &offers, const QString &typed)
{
    const QString text = cleaned(typed);
    if (text.isEmpty())
        return {offers};

    QList<Choice> choices = filledInOffers(offers, text);
    const bool isFilledIn = !choices.isEmpty();
    choices += fitting(offers, text);
    const QString key = folded(text);
    const auto exact = std::ranges::find_if(
        choices, [&key](const Choice &choice) { return fitOf(choice, key) == Fit::Exact; });
    if (const auto place = static_cast<int>(exact - choices.begin()); place < choices.size())
        return {choices, place};

    // Site 14 is not the start of site 1447.
    const bool completes = isFilledIn
        || (!choices.isEmpty() && !text.back().isDigit() && fitOf(choices.first(), key) <= Fit::WordStart);
    choices.append({text, tr("Add “%1” as a new value").arg(shortened(text)), {}, -1, Choice::Kind::New});
    return {choices, completes ? 0 : static_cast<int>(choices.size()) - 1};
}

} // namespace medview::ui
