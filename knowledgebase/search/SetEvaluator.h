#pragma once

#include "knowledgebase/search/Interpreter.h"

namespace medview {

/// Answers a resolved query for all examinations at once, by set algebra on the index.
class SetEvaluator
{
public:
    SetEvaluator(Interpreter &interpreter, const Progress &progress)
        : m_interpreter(interpreter)
        , m_index(interpreter.index())
        , m_progress(progress)
    {}

    /// The current examinations for which the query is true or, with `holds` false, is false.
    RowSet where(const Query &query, bool holds = true);

private:
    /// May include superseded revisions. A set of the index is lent, not copied.
    using Set = std::shared_ptr<const RowSet>;
    using Pick = std::function<ValueMeanings::Values(ValueMeanings &)>;

    static Set lent(const RowSet &rows) { return {Set(), &rows}; }
    static Set owned(RowSet rows) { return std::make_shared<const RowSet>(std::move(rows)); }
    static Set unionOf(std::vector<const RowSet *> sets);
    static Set intersectionOf(std::vector<Set> sets);

    Set evaluate(const Query &query, bool holds);
    Set evaluateGroup(const Query &query, bool holds);
    Set passing(const Query &test);
    Set recorded(const Query &test);
    Set picked(const QString &attribute, const Pick &pick);
    Set meaningAny(const Query &test, const QStringList &names);
    Set withUnlistedValue(const Query &test);
    Set containingAnywhere(const QString &text);
    QString answerFor(const Query &test, const QString &name);

    // VisitSets.cpp
    Set ever(const Query &query);
    Set atEnd(bool isFirst, bool holds);
    Set followed(const Query &query, bool holds);
    std::vector<std::uint8_t> marksOf(const RowSet &rows) const;

    Interpreter &m_interpreter;
    Index &m_index;
    const Progress &m_progress;
};

} // namespace medview
