#pragma once

#include "knowledgebase/search/Reasoner.h"
#include "knowledgebase/store/index/AttributeIndex.h"

namespace medview {

/// What each distinct value of one attribute means, in one line of scopes. The D-machine is asked
/// once for each value that the vocabulary could touch; a search then only joins sets.
class ValueMeanings
{
public:
    using Values = std::vector<AttributeIndex::ValueNumber>;

    ValueMeanings(const AttributeIndex &index, Scopes scopes) : m_index(index), m_scopes(std::move(scopes)) {}

    const AttributeIndex &index() const { return m_index; }
    const Scopes &scopes() const { return m_scopes; }

    /// Resolves the values that the index has gained since the last call.
    void update(const Vocabulary &vocabulary, const std::function<Reasoner &()> &reasoner);

    /// The values that are, correct to, or lie in this name.
    Values meaning(const QString &name) const;
    Values comparing(const Comparison &comparison);
    Values containing(const QString &foldedText) const;

private:
    struct Measures
    {
        std::vector<std::pair<AttributeIndex::ValueNumber, double>> numbers;
        AttributeIndex::ValueNumber resolved = 0;
    };

    const AttributeIndex &m_index;
    Scopes m_scopes;
    AttributeIndex::ValueNumber m_resolved = 0;
    /// By key. A value is not listed under its own text.
    QHash<QString, Values> m_byName;
    QHash<AttributeIndex::ValueNumber, QString> m_corrections;
    QHash<QString, Measures> m_byScale;
};

} // namespace medview
