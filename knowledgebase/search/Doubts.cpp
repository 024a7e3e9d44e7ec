#include "knowledgebase/search/Doubts.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/SetEvaluator.h"

namespace medview {
namespace {

class Review
{
public:
    Review(Interpreter &interpreter, const Progress &progress)
        : m_interpreter(interpreter)
        , m_catalogue(interpreter.catalogue())
        , m_progress(progress)
    {}

    void visit(const Query &query)
    {
        for (const Query &part : query.parts)
            visit(part);
        if (query.kind != Query::Kind::Test || query.isAllText)
            return;
        checkConcepts(query.name);
        if (query.op == Query::Operator::Is || query.op == Query::Operator::IsNot || takesList(query.op)) {
            for (const QString &value : query.values)
                checkValue(query.name, value);
        }
    }

    const QStringList &doubts() const { return m_doubts; }

private:
    static constexpr qsizetype mostDoubts = 5;

    void add(const QString &doubt)
    {
        if (m_doubts.size() < mostDoubts && !m_doubts.contains(doubt))
            m_doubts << doubt;
    }

    void checkConcepts(const QString &attribute)
    {
        const Vocabulary &vocabulary = m_catalogue.vocabulary();
        for (const Scopes &scopes : vocabulary.sourcesOf(attribute)) {
            if (!vocabulary.concepts().contains(scopes.first()))
                continue;
            for (const QString &read : m_interpreter.concepts().rules(scopes.first()).attributes) {
                if (m_catalogue.attributeNamed(read).isEmpty())
                    add(tr("In the concept %1: %2")
                            .arg(vocabulary.concepts().value(scopes.first()).name,
                                 m_catalogue.unknownAttribute(read)));
            }
        }
    }

    void checkValue(const QString &attribute, const QString &value)
    {
        if (m_doubts.size() >= mostDoubts || isMeaningful(attribute, value))
            return;
        if (sameText(attribute, derived::date)) {
            if (!Comparison::measure(folded(value), Comparison::dateScale))
                add(tr("“%1” is not a real day written as yyyy-mm-dd.").arg(shortened(value)));
            return;
        }
        add(tr("%1 has no value or class named “%2”.").arg(attribute, shortened(value))
            + didYouMean(likelyValues(attribute, value)));
    }

    /// A number, a class or a listed value is a fair question even if no record has it.
    bool isMeaningful(const QString &attribute, const QString &value)
    {
        const Query test = Query::test(attribute, Query::Operator::Is, {value});
        return !SetEvaluator(m_interpreter, m_progress).where(test).isEmpty() || Quantity::parse(value)
            || m_catalogue.wording().isListed(attribute, value) || isAnswer(attribute, value)
            || containsText(m_catalogue.vocabulary().classesOf(attribute), value);
    }

    bool isAnswer(const QString &attribute, const QString &value)
    {
        const QString name = folded(attribute);
        if (!m_catalogue.vocabulary().concepts().contains(name)
            || m_interpreter.concepts().rules(name).givesValues)
            return false;
        const QString answer = m_interpreter.concepts().answerFor(attribute, value);
        return sameText(answer, u"yes") || sameText(answer, u"no");
    }

    QStringList likelyValues(const QString &attribute, const QString &value)
    {
        // Past this it is codes or free text, where a near miss says little.
        constexpr AttributeIndex::ValueNumber mostCompared = 2000;
        QStringList known = m_catalogue.vocabulary().classesOf(attribute);
        if (const Field *field = m_catalogue.field(attribute))
            std::ranges::transform(field->values, std::back_inserter(known), &ListedValue::value);
        for (const ValueMeanings *source : m_interpreter.sourcesOf(attribute, m_progress)) {
            const AttributeIndex &index = source->index();
            for (AttributeIndex::ValueNumber i = 0; index.size() <= mostCompared && i < index.size(); ++i)
                known << index.spelling(i);
        }
        known.removeDuplicates();

        // The window shows display names, so those are what a user is likely to type.
        QStringList named = known;
        named.removeIf([&](const QString &other) {
            return !sameText(m_catalogue.wording().displayName(attribute, other), value);
        });
        QStringList likely = named.isEmpty() ? nearest(value, known) : named;
        std::ranges::transform(likely, likely.begin(), quotedForQuery);
        return likely;
    }

    Interpreter &m_interpreter;
    const Catalogue &m_catalogue;
    const Progress &m_progress;
    QStringList m_doubts;
};

} // namespace

QStringList doubtsAbout(const Query &query, Interpreter &interpreter, const Progress &progress)
{
    Review review(interpreter, progress);
    review.visit(query);
    return review.doubts();
}

} // namespace medview
