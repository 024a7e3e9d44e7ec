#pragma once

#include "knowledgebase/exchange/pooling/Merge.h"
#include "knowledgebase/store/Traces.h"

#include <map>

namespace medview::pooling {

/// The part of a merge that is not examinations. It writes inside the caller's transaction.
class DocumentMerge
{
public:
    DocumentMerge(Store &target, Store &source, QString clinic, MergeReport &report);

    /// Clinics' names, erasures, protocols, vocabulary, templates, searches and measures.
    void mergeDefinitions();
    void mergeLetters(const QString &sourceCode, const QString &targetCode);
    /// What the source's version of a protocol is called in the target.
    ProtocolRef mapped(const ProtocolRef &ref) const;

private:
    using Kind = StoredDocument::Kind;

    /// False if the histories have parted.
    bool extend(Kind kind, const QString &name, const QList<StoredDocument> &theirs);
    void mergeProtocol(const QString &name);
    void mergeOthers(Kind kind);
    void keepAside(const StoredDocument &theirs);

    Store &m_target;
    Store &m_source;
    QString m_clinic;
    MergeReport &m_report;
    Traces m_erased;
    std::map<std::pair<QString, int>, ProtocolRef> m_protocols;
};

} // namespace medview::pooling
