#include "knowledgebase/search/Interpreter.h"

namespace medview {

Reasoner &Interpreter::reasoner()
{
    if (!m_reasoner)
        m_reasoner = std::make_unique<Reasoner>(m_catalogue.vocabulary());
    return *m_reasoner;
}

Concepts &Interpreter::concepts()
{
    if (!m_concepts)
        m_concepts = std::make_unique<Concepts>(m_catalogue);
    return *m_concepts;
}

const std::vector<ValueMeanings *> &Interpreter::sourcesOf(const QString &attribute, const Progress &progress)
{
    auto found = m_sources.find(attribute);
    if (found == m_sources.end())
        found = m_sources.emplace(attribute, findSources(attribute)).first;
    const Sources &sources = found->second;
    for (const QString &name : sources.concepts)
        runConcept(name, progress);
    for (ValueMeanings *meanings : sources.all)
        meanings->update(m_catalogue.vocabulary(), [this]() -> Reasoner & { return reasoner(); });
    return sources.all;
}

Interpreter::Sources Interpreter::findSources(const QString &attribute)
{
    Sources sources;
    for (const Scopes &scopes : m_catalogue.vocabulary().sourcesOf(attribute)) {
        sources.all.push_back(&sources.owned.emplace_back(m_index.attribute(scopes.first()), scopes));
        if (m_catalogue.vocabulary().concepts().contains(scopes.first())) {
            sources.concepts << scopes.first();
            sources.all.push_back(
                &sources.owned.emplace_back(m_conceptIndexes[scopes.first()].values, scopes));
        }
    }
    return sources;
}

void Interpreter::runConcept(const QString &foldedName, const Progress &progress)
{
    ConceptIndex &index = m_conceptIndexes[foldedName];
    const auto run = [&](const Revision &revision) {
        if (m_index.current().contains(revision.seq)) {
            for (const QString &value : concepts().valuesOf(foldedName, revision.examination.withDerived()))
                index.values.add(value, revision.seq);
        }
        index.lastSeq = revision.seq;
    };
    m_store.records().forEach(index.lastSeq + 1, m_index.lastSeq(), run, progress);
}

} // namespace medview
