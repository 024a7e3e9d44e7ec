#include "ui/examine/ValueOffers.h"

#include "knowledgebase/entry/Answer.h"
#include "knowledgebase/model/MouthSites.h"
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
    for (const ListedValue &listed : field.listed())
        offer(listed.value, listed.isFillIn() ? Choice::Kind::FillIn : Choice::Kind::Plain);
    for (const ValueCount &count : recorded) {
        // A misspelling is not offered again, and a fill-in stands for all its numbers.
        const QString value = wording.corrected(field.name, count.value);
        const auto quantity = Quantity::parse(value);
        if (!quantity || !offered.contains(folded("? " + quantity->unit)))
            offer(value, Choice::Kind::Plain);
    }
    return offers;
}

QList<Choice> byLikelihood(QList<Choice> offers, const QList<entry::Likelihood> &ranked, const Field &field,
                           const Wording &wording)
{
    constexpr double leastShareOfItsOwn = 0.08;
    QHash<QString, double> shares;
    for (const auto &[value, share] : ranked) {
        shares.insert(folded(value), share);
        const auto quantity = Quantity::parse(value);
        const QString pattern = quantity ? "? " + quantity->unit : QString();
        if (!quantity || std::ranges::none_of(offers, [&pattern](const Choice &offer) {
                return sameText(offer.value, pattern);
            }))
            continue;
        if (share >= leastShareOfItsOwn)
            offers.append({value, wording.shown(field.name, value)});
        else
            shares[folded(pattern)] += share;
    }
    const auto known = std::ranges::stable_partition(
        offers, [&shares](const Choice &offer) { return shares.contains(folded(offer.value)); });
    std::ranges::stable_sort(offers.begin(), known.begin(), std::greater(),
                             [&shares](const Choice &offer) { return shares.value(folded(offer.value)); });
    return offers;
}

QList<Choice> nearOffers(const QList<Choice> &offers, const QString &typed)
{
    constexpr qsizetype most = 3;
    const QString wanted = folded(typed);
    const int limit = std::clamp(static_cast<int>(wanted.size()) / 4, 1, 3);
    QList<std::pair<int, qsizetype>> ranked;
    // A number is no misspelling of another.
    for (qsizetype i = 0; i < offers.size() && wanted.size() >= 3 && !wanted.front().isDigit(); ++i) {
        const int distance = std::min(editDistance(wanted, offers[i].text.toCaseFolded(), limit),
                                      editDistance(wanted, offers[i].value.toCaseFolded(), limit));
        if (distance <= limit)
            ranked.append({distance, i});
    }
    std::ranges::sort(ranked);
    QList<Choice> near;
    for (const auto &entry : ranked.mid(0, most))
        near << offers[entry.second];
    return near;
}

qsizetype firstOffer(const QList<Choice> &offers, const Field &field, const QStringList &chosen)
{
    // One key must not replace what has been answered.
    if (!chosen.isEmpty() && (!field.takesSeveral() || entry::excludesOthers(field, chosen.first())))
        return -1;
    const auto first = std::ranges::find_if(offers, [&](const Choice &offer) {
        return offer.kind == Choice::Kind::Plain && !containsText(chosen, offer.value)
            && (chosen.isEmpty() || !entry::excludesOthers(field, offer.value));
    });
    return first == offers.end() ? -1 : first - offers.begin();
}

Completion complete(const QList<Choice> &offers, const QString &typed)
{
    const QString text = cleaned(typed);
    if (text.isEmpty())
        return {offers};

    QList<Choice> choices = filledInOffers(offers, text);
    const bool isFilledIn = !choices.isEmpty();
    for (const Choice &choice : fitting(offers, text)) {
        if (!isFilledIn || std::ranges::find(choices, choice.value, &Choice::value) == choices.end())
            choices << choice;
    }
    const QString key = folded(text);
    const auto exact = std::ranges::find_if(
        choices,
        [&key, tooth = text.size() == 2 ? mouth::valueOfTooth(text.toInt()) : QString()](
            const Choice &choice) { return fitOf(choice, key) == Fit::Exact || choice.value == tooth; });
    if (const auto place = static_cast<int>(exact - choices.begin()); place < choices.size())
        return {choices, place};

    // Site 14 is not the start of site 1447.
    const bool completes = isFilledIn
        || (!choices.isEmpty() && !text.back().isDigit() && fitOf(choices.first(), key) <= Fit::WordStart);
    choices.append({text, tr("Add “%1” as a new value").arg(shortened(text)), {}, -1, Choice::Kind::New});
    return {choices, completes ? 0 : static_cast<int>(choices.size()) - 1};
}

} // namespace medview::ui
