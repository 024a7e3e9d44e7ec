#include "knowledgebase/search/ValueMeanings.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"

namespace medview {
namespace {

/// Lets a million notes be passed over without being decoded.
bool mayStartWithNumber(std::string_view text)
{
    return std::string_view("0123456789+-.,").find(text.front()) != std::string_view::npos
        || text.starts_with("−");
}

} // namespace

void ValueMeanings::update(const Vocabulary &vocabulary, const std::function<Reasoner &()> &reasoner)
{
    if (m_resolved == m_index.size())
        return;
    const QList<const Vocabulary::Scope *> defined = vocabulary.definedAmong(m_scopes);
    for (; m_resolved < m_index.size(); ++m_resolved) {
        if (defined.isEmpty() && !mayStartWithNumber(m_index.foldedText(m_resolved)))
            continue;
        const QString text = fromUtf8(m_index.foldedText(m_resolved));
        const QString key = keyFor(m_scopes.first(), text);
        const auto mentions = [&key](const Vocabulary::Scope *scope) {
            return scope->corrections.contains(key) || scope->classes.contains(key)
                || (!scope->ranges.isEmpty() && Quantity::parse(key));
        };

        QStringList names{key, numberWithoutUnit(m_scopes.first(), key)};
        if (std::ranges::any_of(defined, mentions)) {
            names = reasoner().meanings({text, m_scopes});
            if (const QString right = reasoner().correction({text, m_scopes}); !right.isEmpty())
                m_corrections.insert(m_resolved, right);
        }
        for (const QString &name : std::as_const(names)) {
            if (!name.isEmpty() && name != text)
                m_byName[name].push_back(m_resolved);
        }
    }
}

ValueMeanings::Values ValueMeanings::meaning(const QString &name) const
{
    const QString key = keyFor(m_scopes.first(), name);
    Values values = m_byName.value(key);
    if (const auto own = m_index.find(key.toStdString()))
        values.push_back(*own);
    return values;
}

ValueMeanings::Values ValueMeanings::comparing(const Comparison &comparison)
{
    Measures &measures = m_byScale[comparison.scale];
    for (; measures.resolved < m_resolved; ++measures.resolved) {
        const auto value = measures.resolved;
        if (!m_corrections.contains(value) && !mayStartWithNumber(m_index.foldedText(value)))
            continue;
        if (const auto number = Comparison::measure(
                m_corrections.value(value, fromUtf8(m_index.foldedText(value))), comparison.scale))
            measures.numbers.emplace_back(value, *number);
    }
    Values values;
    for (const auto &[value, number] : measures.numbers) {
        if (comparison.admits(number))
            values.push_back(value);
    }
    return values;
}

ValueMeanings::Values ValueMeanings::containing(const QString &foldedText) const
{
    const std::string needle = foldedText.toStdString();
    Values values;
    for (AttributeIndex::ValueNumber value = 0; value < m_resolved; ++value) {
        if (m_index.foldedText(value).find(needle) != std::string_view::npos)
            values.push_back(value);
    }
    for (const auto [value, right] : m_corrections.asKeyValueRange()) {
        if (right.contains(foldedText))
            values.push_back(value);
    }
    return values;
}

} // namespace medview
