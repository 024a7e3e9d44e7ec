#pragma once

#include "knowledgebase/search/Concepts.h"
#include "knowledgebase/search/ValueMeanings.h"
#include "knowledgebase/store/index/Index.h"

namespace medview {

/// Lays one vocabulary over one index, and keeps what it has worked out while both last.
/// The machines are made when first needed, so a plain search starts none.
class Interpreter
{
public:
    Interpreter(Store &store, Index &index, const Catalogue &catalogue)
        : m_store(store)
        , m_index(index)
        , m_catalogue(catalogue)
    {}

    Index &index() { return m_index; }
    const Catalogue &catalogue() const { return m_catalogue; }
    Reasoner &reasoner();
    Concepts &concepts();

    /// Where the attribute's values come from: itself, its parts, and the concepts among them.
    /// A concept is run on every examination that it has not yet seen.
    const std::vector<ValueMeanings *> &sourcesOf(const QString &attribute, const Progress &progress);

private:
    struct ConceptIndex
    {
        AttributeIndex values;
        Seq lastSeq = 0;
    };
    struct Sources
    {
        std::deque<ValueMeanings> owned;
        std::vector<ValueMeanings *> all;
        QStringList concepts;
    };

    Sources findSources(const QString &attribute);
    void runConcept(const QString &foldedName, const Progress &progress);

    Store &m_store;
    Index &m_index;
    const Catalogue &m_catalogue;
    std::unique_ptr<Reasoner> m_reasoner;
    std::unique_ptr<Concepts> m_concepts;
    std::unordered_map<QString, ConceptIndex> m_conceptIndexes;
    std::unordered_map<QString, Sources> m_sources;
};

} // namespace medview
