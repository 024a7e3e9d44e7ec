#include "knowledgebase/search/SetEvaluator.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/RecordJudge.h"

namespace medview {

using Kind = Query::Kind;
using Operator = Query::Operator;

RowSet SetEvaluator::where(const Query &query, bool holds)
{
    const Set rows = evaluate(query, holds);
    return m_index.isAllCurrent() ? *rows : *rows & m_index.current();
}

SetEvaluator::Set SetEvaluator::unionOf(std::vector<const RowSet *> sets)
{
    if (sets.size() == 1)
        return lent(*sets.front());
    return owned(sets.empty() ? RowSet() : RowSet::fastunion(sets.size(), sets.data()));
}

SetEvaluator::Set SetEvaluator::intersectionOf(std::vector<Set> sets)
{
    if (sets.size() == 1)
        return sets.front();
    std::ranges::sort(sets, {}, [](const Set &rows) { return rows->cardinality(); });
    RowSet common = *sets[0] & *sets[1];
    for (const Set &rows : std::span(sets).subspan(2))
        common &= *rows;
    return owned(std::move(common));
}

SetEvaluator::Set SetEvaluator::evaluate(const Query &query, bool holds)
{
    m_progress.check();
    switch (query.kind) {
    case Kind::Not:
        return evaluate(query.parts.front(), !holds);
    case Kind::Test:
        if (query.op == Operator::Missing || query.op == Operator::Recorded)
            return holds == (query.op == Operator::Recorded) ? recorded(query)
                                                             : owned(m_index.current() - *recorded(query));
        return holds == (query.op != Operator::IsNot) ? passing(query)
                                                      : owned(*recorded(query) - *passing(query));
    case Kind::Ever:
        return holds ? ever(query) : owned(m_index.current() - *ever(query));
    case Kind::FirstVisit:
    case Kind::LastVisit:
        return atEnd(query.kind == Kind::FirstVisit, holds);
    case Kind::Then:
        return followed(query, holds);
    default:
        return evaluateGroup(query, holds);
    }
}

SetEvaluator::Set SetEvaluator::evaluateGroup(const Query &query, bool holds)
{
    // An `and` is true where all parts are, and false where any is; an `or` the other way round.
    if (holds == (query.kind == Kind::Or)) {
        RowSet either;
        for (const Query &part : query.parts)
            either |= *evaluate(part, holds);
        return owned(std::move(either));
    }
    std::vector<Set> sets;
    sets.reserve(query.parts.size());
    for (const Query &part : query.parts)
        sets.push_back(evaluate(part, holds));
    return sets.empty() ? lent(m_index.current()) : intersectionOf(std::move(sets));
}

/// For `!=` this is where `=` holds.
SetEvaluator::Set SetEvaluator::passing(const Query &test)
{
    if (test.isAllText)
        return containingAnywhere(folded(test.values.first()));
    if (test.op == Operator::Contains)
        return picked(test.name, [&test](ValueMeanings &values) {
            return values.containing(folded(test.values.first()));
        });
    if (isComparison(test.op))
        return picked(test.name, [comparison = Comparison::of(test)](ValueMeanings &values) {
            return values.comparing(comparison);
        });
    if (!takesList(test.op) || test.op == Operator::Any)
        return meaningAny(test, test.values);

    std::vector<Set> conditions;
    for (const QString &name : test.op == Operator::Only ? QStringList() : test.values)
        conditions.push_back(meaningAny(test, {name}));
    if (test.op != Operator::All)
        conditions.push_back(owned(*recorded(test) - *withUnlistedValue(test)));
    return intersectionOf(std::move(conditions));
}

SetEvaluator::Set SetEvaluator::recorded(const Query &test)
{
    if (test.isAllText)
        return lent(m_index.current());
    std::vector<const RowSet *> sets;
    for (const ValueMeanings *source : m_interpreter.sourcesOf(test.name, m_progress))
        sets.push_back(&source->index().recorded());
    return unionOf(std::move(sets));
}

SetEvaluator::Set SetEvaluator::picked(const QString &attribute, const Pick &pick)
{
    std::vector<const RowSet *> sets;
    for (ValueMeanings *source : m_interpreter.sourcesOf(attribute, m_progress)) {
        for (const auto value : pick(*source))
            sets.push_back(&source->index().rows(value));
    }
    return unionOf(std::move(sets));
}

QString SetEvaluator::answerFor(const Query &test, const QString &name)
{
    const auto &concepts = m_interpreter.catalogue().vocabulary().concepts();
    return concepts.isEmpty() || !concepts.contains(folded(test.name))
        ? name
        : m_interpreter.concepts().answerFor(test.name, name);
}

SetEvaluator::Set SetEvaluator::meaningAny(const Query &test, const QStringList &names)
{
    return picked(test.name, [&](const ValueMeanings &source) {
        ValueMeanings::Values values;
        for (const QString &name : names)
            std::ranges::copy(source.meaning(answerFor(test, name)), std::back_inserter(values));
        return values;
    });
}

SetEvaluator::Set SetEvaluator::withUnlistedValue(const Query &test)
{
    return picked(test.name, [&](const ValueMeanings &source) {
        std::vector<bool> isListed(source.index().size());
        for (const QString &name : test.values) {
            for (const auto value : source.meaning(answerFor(test, name)))
                isListed[value] = true;
        }
        ValueMeanings::Values others;
        for (AttributeIndex::ValueNumber value = 0; value < isListed.size(); ++value) {
            if (!isListed[value])
                others.push_back(value);
        }
        return others;
    });
}

SetEvaluator::Set SetEvaluator::containingAnywhere(const QString &text)
{
    const Wording &wording = m_interpreter.catalogue().wording();
    std::vector<const RowSet *> sets;
    for (const QString &attribute : m_index.attributes().keys()) {
        m_progress.check();
        if (!isSearchedAsText(attribute))
            continue;
        // The first source is always the attribute's own recorded values.
        const ValueMeanings &source = *m_interpreter.sourcesOf(attribute, m_progress).front();
        const AttributeIndex &index = source.index();
        for (const auto value : source.containing(text))
            sets.push_back(&index.rows(value));
        const AttributeIndex::ValueNumber named = wording.hasDisplayNames(attribute) ? index.size() : 0;
        for (AttributeIndex::ValueNumber value = 0; value < named; ++value) {
            if (folded(wording.displayName(attribute, fromUtf8(index.foldedText(value)))).contains(text))
                sets.push_back(&index.rows(value));
        }
    }
    return unionOf(std::move(sets));
}

} // namespace medview
