#include "knowledgebase/summary/Changes.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/Ledger.h"

namespace medview::summary {
namespace {

class Comparer
{
public:
    Comparer(QString attribute, const QStringList &denials, const Voice &voice)
        : m_attribute(std::move(attribute))
        , m_denials(denials)
        , m_voice(voice)
    {}

    /// Empty if they are the same.
    QString describe(const QStringList &before, const QStringList &now) const
    {
        const QStringList added = onlyIn(now, before);
        const QStringList gone = onlyIn(before, now);
        if (added.isEmpty() && gone.isEmpty())
            return {};
        const auto from = Quantity::parse(before.first());
        const auto to = Quantity::parse(now.first());
        const Field *field = m_voice.field(m_attribute);
        if (from && to && before.size() == 1 && now.size() == 1 && sameText(from->unit, to->unit)
            && (field == nullptr || !field->takesSeveral()))
            return (to->number < from->number ? words("down from %1 to %2", "minskning från %1 till %2")
                                              : words("up from %1 to %2", "ökning från %1 till %2"))
                .arg(said(before), said(now));
        if (added == now)
            return words("now %1, earlier %2", "nu %1, tidigare %2").arg(said(now), said(before));
        QStringList parts;
        if (!added.isEmpty())
            parts << words("now also %1", "nu även %1").arg(said(added));
        if (!gone.isEmpty())
            parts << words("no longer %1", "inte längre %1").arg(said(gone));
        return parts.join("; ");
    }

private:
    QString words(const char *english, const char *swedish) const
    {
        return inLanguage(m_voice.language(), english, swedish);
    }

    QStringList onlyIn(QStringList values, QStringList others) const
    {
        for (QString &other : others)
            other = m_voice.wording().corrected(m_attribute, other);
        values.removeIf([&](const QString &value) { return m_voice.isAmong(m_attribute, value, others); });
        return values;
    }

    QString said(const QStringList &values) const
    {
        const Field *field = m_voice.field(m_attribute);
        const bool isYesOrNo =
            field == nullptr || std::ranges::any_of(field->values, [](const ListedValue &listed) {
                return containsText({"Ja", "Yes"}, listed.value);
            });
        QStringList phrases;
        for (const QString &value : values)
            phrases << (!isYesOrNo && m_voice.isAmong(m_attribute, value, m_denials)
                            ? words("none", "inget")
                            : m_voice.plain(m_attribute, value));
        return m_voice.list(phrases);
    }

    QString m_attribute;
    const QStringList &m_denials;
    const Voice &m_voice;
};

QString midSentence(QString label)
{
    if (label.size() > 1 && label[1].isLower())
        label[0] = label[0].toLower();
    return label;
}

} // namespace

Chapter describeChanges(const Examination &visit, const QList<const Examination *> &earlier,
                        const QList<Mapping> &compared, const QStringList &denials, const Voice &voice)
{
    Paragraph paragraph;
    QStringList unchanged;
    QList<Mapping> unchangedSources;
    for (const auto &[attribute, ownLabel] : compared) {
        const QStringList now = visit.values(attribute);
        QStringList before;
        for (auto other = earlier.rbegin(); other != earlier.rend() && !now.isEmpty() && before.isEmpty();
             ++other)
            before = (*other)->values(attribute);
        if (before.isEmpty())
            continue;
        QList<Mapping> sources;
        for (const QString &value : now + before) {
            if (!sources.contains(Mapping{attribute, value}))
                sources.append({attribute, value});
        }
        const QString label = ownLabel.isEmpty() ? voice.wording().label(attribute) : ownLabel;
        if (const QString change = Comparer(attribute, denials, voice).describe(before, now);
            !change.isEmpty()) {
            appendSentence(
                paragraph,
                finishedSentence({{label + (label.endsWith('?') ? " " : ": ")}, {change, attribute}, {"."}},
                                 sources));
        } else {
            unchanged << (label.endsWith('?') ? u'“' + label + u'”' : midSentence(label));
            unchangedSources += sources;
        }
    }
    if (!unchanged.isEmpty())
        appendSentence(paragraph,
                       finishedSentence({{inLanguage(voice.language(), "No change in ", "Oförändrat: ")},
                                         {voice.list(unchanged, voice.language() != "sv") + '.'}},
                                        unchangedSources));
    Chapter chapter{inLanguage(voice.language(), "Since last recorded", "Sedan senast")};
    if (!paragraph.isEmpty())
        chapter.paragraphs << paragraph;
    return chapter;
}

} // namespace medview::summary
