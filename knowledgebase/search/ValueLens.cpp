#include "knowledgebase/search/ValueLens.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/Concepts.h"

namespace medview {

ValueLens::ValueLens(const Catalogue &catalogue) : m_catalogue(catalogue) {}

ValueLens::~ValueLens() = default;

QStringList ValueLens::classesAbove(const Scopes &scopes, const QString &value)
{
    if (!m_classesByKey.contains(scopes)) {
        QHash<QString, QString> &classes = m_classesByKey[scopes];
        // The last but one is the attribute that was asked for.
        for (const QString &name : m_catalogue.vocabulary().classesOf(scopes.value(scopes.size() - 2)))
            classes.insert(valueKey(name), name);
    }
    const QHash<QString, QString> &classes = m_classesByKey[scopes];
    if (classes.isEmpty())
        return {};
    const QStringList question = scopes + QStringList(folded(value));
    if (const auto known = m_above.constFind(question); known != m_above.cend())
        return *known;
    if (!m_reasoner)
        m_reasoner = std::make_unique<Reasoner>(m_catalogue.vocabulary());
    QStringList above;
    for (const QString &key : m_reasoner->meanings({question.last(), scopes})) {
        if (classes.contains(key) && !above.contains(classes.value(key)))
            above << classes.value(key);
    }
    return *m_above.insert(question, above);
}

QStringList ValueLens::seen(const Scopes &scopes, const QString &value, ValueLevel level)
{
    if (level == ValueLevel::Raw)
        return {value};
    const QStringList all = level == ValueLevel::Corrected ? QStringList() : classesAbove(scopes, value);
    if (all.isEmpty())
        return {m_catalogue.vocabulary().corrected(scopes, value)};
    QStringList kept = all;
    for (const QString &name : all) {
        QStringList higher = classesAbove(scopes, name);
        higher.removeAll(name);
        if (level == ValueLevel::Classes)
            kept.removeIf([&higher](const QString &other) { return higher.contains(other); });
        else if (!higher.isEmpty())
            kept.removeAll(name);
    }
    return kept;
}

QStringList ValueLens::valuesOf(const QList<Observation> &record, const QString &attribute, ValueLevel level)
{
    const Vocabulary &vocabulary = m_catalogue.vocabulary();
    QStringList values;
    for (const Scopes &scopes : vocabulary.sourcesOf(attribute)) {
        QStringList found = valuesIn(record, scopes.first());
        if (vocabulary.concepts().contains(scopes.first())) {
            if (!m_concepts)
                m_concepts = std::make_unique<Concepts>(m_catalogue);
            found += m_concepts->valuesOf(scopes.first(), record);
        }
        for (const QString &value : std::as_const(found))
            values += seen(scopes, value, level);
    }
    values.removeDuplicates();
    return values;
}

} // namespace medview
