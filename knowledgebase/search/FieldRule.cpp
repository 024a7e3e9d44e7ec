#include "knowledgebase/search/FieldRule.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"

namespace medview {
namespace {

using Operator = Query::Operator;

QStringList keysOf(QStringList values)
{
    std::ranges::transform(values, values.begin(), valueKey);
    return values;
}

bool compares(const Query &test, const QStringList &values)
{
    const Comparison comparison = Comparison::of(test);
    return std::ranges::any_of(values, [&comparison](const QString &value) {
        const auto number = Comparison::measure(folded(value), comparison.scale);
        return number && comparison.admits(*number);
    });
}

bool passes(const Query &test, const QStringList &values)
{
    const QStringList recorded = keysOf(values);
    const QStringList listed = keysOf(test.values);
    const auto isListed = [&listed](const QString &key) { return listed.contains(key); };
    const auto isRecorded = [&recorded](const QString &key) { return recorded.contains(key); };
    switch (test.op) {
    case Operator::Is:
    case Operator::Any:
        return std::ranges::any_of(recorded, isListed);
    case Operator::IsNot:
        return std::ranges::none_of(recorded, isListed);
    case Operator::All:
        return std::ranges::all_of(listed, isRecorded);
    case Operator::Only:
        return std::ranges::all_of(recorded, isListed);
    case Operator::Exactly:
        return std::ranges::all_of(listed, isRecorded) && std::ranges::all_of(recorded, isListed);
    case Operator::Contains:
        return folded(values.join('\n')).contains(folded(test.values.first()));
    default:
        return compares(test, values);
    }
}

Truth judgeTest(const Query &test, const QStringList &values)
{
    if (test.op == Operator::Missing || test.op == Operator::Recorded)
        return values.isEmpty() == (test.op == Operator::Missing) ? Truth::Yes : Truth::No;
    if (values.isEmpty())
        return Truth::Unknown;
    return passes(test, values) ? Truth::Yes : Truth::No;
}

Truth judge(const Query &query, const FieldRule::Answers &answers)
{
    if (query.kind == Query::Kind::Test)
        return judgeTest(query, answers(query.name));
    if (query.kind == Query::Kind::Not)
        return static_cast<Truth>(static_cast<int>(Truth::Yes)
                                  - static_cast<int>(judge(query.parts.front(), answers)));
    const bool needsAll = query.kind == Query::Kind::And;
    Truth truth = needsAll ? Truth::Yes : Truth::No;
    for (const Query &part : query.parts)
        truth = needsAll ? std::min(truth, judge(part, answers)) : std::max(truth, judge(part, answers));
    return truth;
}

} // namespace

FieldRule::FieldRule(const QString &text) : m_query(Query::parse(text))
{
    check(m_query);
}

void FieldRule::check(const Query &part)
{
    if (part.kind == Query::Kind::Test) {
        if (isComparison(part.op))
            Comparison::of(part);
        if (!containsText(m_attributes, part.name))
            m_attributes << part.name;
    } else if (part.kind != Query::Kind::And && part.kind != Query::Kind::Or
               && part.kind != Query::Kind::Not) {
        throw QueryError(tr("A rule can only ask about the answers of this examination."), part.position);
    }
    for (const Query &inner : part.parts)
        check(inner);
}

bool FieldRule::holds(const Answers &answers) const
{
    return judge(m_query, answers) == Truth::Yes;
}

} // namespace medview
