#pragma once

#include "knowledgebase/search/Query.h"

#include <functional>

namespace medview {

/// A condition on the answers of one examination, in the query language: what shows a field of a
/// form, or a sentence of a summary. It knows no classes and no other visits, so a protocol means
/// the same in every base.
class FieldRule
{
public:
    using Answers = std::function<QStringList(const QString &attribute)>;

    /// The one that always holds.
    FieldRule() = default;
    /// Throws QueryError.
    explicit FieldRule(const QString &text);

    const Query &query() const { return m_query; }
    /// Those that it reads, as it spells them.
    const QStringList &attributes() const { return m_attributes; }
    /// As in a search, a test of an unanswered attribute is unknown, and only true holds.
    bool holds(const Answers &answers) const;

private:
    void check(const Query &part);

    Query m_query;
    QStringList m_attributes;
};

} // namespace medview
