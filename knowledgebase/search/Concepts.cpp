#include "knowledgebase/search/Concepts.h"

#include "knowledgebase/model/Cycles.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/StoredDefinitions.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/RecordDefinition.h"

#include <QScopeGuard>

namespace medview {
namespace {

using terms::Term;

const QString yes = QStringLiteral("yes");
const QString no = QStringLiteral("no");

} // namespace

class Concepts::Native final : public gisela::Definition
{
public:
    using Compute = std::function<void(Term, terms::Heap &, std::vector<Term> &)>;

    Native(std::string name, bool (*domain)(Term), Compute compute)
        : Definition(std::move(name))
        , m_domain(domain)
        , m_compute(std::move(compute))
    {}

    bool inDomain(Term atom) const override { return m_domain(atom); }
    bool hasDomainByFunctor() const override { return true; }
    bool compute(Term atom, terms::Heap &heap, std::vector<Term> &definiens) const override
    {
        m_compute(atom, heap, definiens);
        return true;
    }

private:
    bool (*m_domain)(Term);
    Compute m_compute;
};

Concepts::Concepts(const Catalogue &catalogue) : m_catalogue(catalogue), m_reasoner(catalogue.vocabulary())
{
    m_program.add(std::make_shared<Native>(
        "recorded_values", [](Term atom) { return !atom.isCompound(); },
        [this](Term attribute, terms::Heap &heap, std::vector<Term> &values) {
            listValues(attribute, heap, values);
        }));
    m_program.add(std::make_shared<Native>(
        "findings",
        [](Term atom) { return atom.is("not", 1) || atom.is("recorded", 1) || atom.is("missing", 1); },
        [this](Term test, terms::Heap &, std::vector<Term> &verdict) {
            if (holds(test))
                verdict.push_back(Term::fromSymbol(&terms::symbols::truth));
        }));
    m_program.addGuardPrimitive("is_recorded", [this](const gisela::Equation &equation) {
        return isRecordedAs(equation.left, equation.right) == Truth::Yes;
    });
    m_program.loadText(readResource("gisela/concept.mxt").toStdString(), "concept.mxt");
}

const ConceptRules &Concepts::rules(const QString &foldedName)
{
    auto found = m_rules.find(foldedName);
    if (found == m_rules.end())
        found =
            m_rules
                .emplace(foldedName,
                         ConceptRules::load(m_catalogue.vocabulary().concepts().value(foldedName), m_program))
                .first;
    return found->second;
}

QString Concepts::answerFor(const QString &attribute, const QString &value)
{
    static const QHash<QString, QString> synonyms{{"true", yes}, {"ja", yes}, {"false", no}, {"nej", no}};
    const QString name = folded(attribute);
    if (!m_catalogue.vocabulary().concepts().contains(name) || rules(name).givesValues)
        return value;
    return synonyms.value(folded(value), value);
}

QStringList Concepts::valuesOf(const QString &foldedName, const QList<Observation> &record,
                               QList<Observation> *grounds)
{
    const QString name = m_catalogue.vocabulary().concepts().value(foldedName).name;
    QStringList chain;
    for (const Run &run : m_runs)
        chain << run.name;
    if (chain.contains(name))
        throw Error(
            tr("The concept %1 depends on itself: %2.")
                .arg(name, describeCycle(chain.sliced(chain.indexOf(name)) << name, std::identity())));
    if (constexpr qsizetype deepest = 20; chain.size() >= deepest)
        throw Error(
            tr("The concept %1 goes through more than the limit of 20 other concepts.").arg(chain.first()));

    m_runs.push_back({name, &record, grounds});
    const auto endRun = qScopeGuard([this] { m_runs.pop_back(); });
    try {
        const ConceptRules &loaded = rules(foldedName);
        QStringList values = solve(loaded);
        if (values.isEmpty() && !loaded.givesValues && !m_runs.back().metUnknown)
            values << no;
        return values;
    } catch (const terms::EvaluationError &error) {
        throw Error(tr("The concept %1 did not finish, and may loop: %2.").arg(name, fromUtf8(error.what())));
    }
}

QStringList Concepts::solve(const ConceptRules &rules)
{
    if (m_machines.size() < m_runs.size())
        m_machines.emplace_back(gisela::Options{
            .resultType = gisela::ResultType::Flat,
            .limits = {.steps = maxStepsPerExamination, .memoryBytes = std::size_t{32} << 20U}});
    gisela::Machine &machine = m_machines[m_runs.size() - 1];
    gisela::Query query(m_program.symbols(), m_program.method("concept"));
    query.addParameter(rules.definition).setState({{Term::fromSymbol(&terms::symbols::truth), rules.head}});
    machine.start(std::move(query));

    QStringList values;
    while (const auto answer = machine.next()) {
        values << yes;
        for (const auto &[left, right] : answer->equations()) {
            if (left.is(terms::symbols::truth))
                values.last() = constantText(right).value_or(values.last());
        }
        if (!rules.givesValues)
            break;
    }
    values.removeAll(QString());
    values.removeDuplicates();
    return values;
}

QString Concepts::attributeOf(Term term) const
{
    const QString written = constantText(term).value_or(QString());
    const QString known = m_catalogue.attributeNamed(written);
    return known.isEmpty() ? written : known;
}

QStringList Concepts::shownValues(const QString &attribute, const QList<Observation> &record)
{
    QStringList shown;
    for (const auto &[value, scopes] : recordedIn(record, attribute))
        shown << m_catalogue.wording().shown(scopes.first(),
                                             m_catalogue.vocabulary().corrected(scopes, value));
    shown.removeDuplicates();
    return shown;
}

QList<Concepts::Recorded> Concepts::recordedIn(const QList<Observation> &record, const QString &attribute)
{
    QList<Recorded> found;
    for (const Scopes &scopes : m_catalogue.vocabulary().sourcesOf(attribute)) {
        QStringList values = valuesIn(record, scopes.first());
        if (m_catalogue.vocabulary().concepts().contains(scopes.first()))
            values += valuesOf(scopes.first(), record);
        for (const QString &value : std::as_const(values))
            found.append({value, scopes});
    }
    return found;
}

Truth Concepts::isRecordedAs(Term finding, Term attributeTerm)
{
    const auto wanted = constantText(finding);
    const QString attribute = attributeOf(attributeTerm);
    if (!wanted || attribute.isEmpty())
        return Truth::Unknown;

    const QList<Recorded> values = recorded(attribute);
    m_runs.back().metUnknown |= values.isEmpty();
    for (const auto &[value, scopes] : values) {
        const QStringList question = scopes + QStringList(folded(value));
        if (!m_meanings.contains(question))
            m_meanings.insert(question, m_reasoner.meanings({question.last(), scopes}));
        if (m_meanings.value(question).contains(keyFor(scopes.first(), answerFor(attribute, *wanted)))) {
            noteGround(attribute, value);
            return Truth::Yes;
        }
    }
    return values.isEmpty() ? Truth::Unknown : Truth::No;
}

void Concepts::listValues(Term attributeTerm, terms::Heap &heap, std::vector<Term> &values)
{
    const QString attribute = attributeOf(attributeTerm);
    for (const auto &[value, scopes] : recorded(attribute)) {
        const QString right = m_catalogue.vocabulary().corrected(scopes, value);
        const auto quantity = scopes.first() == derived::patient ? std::nullopt : Quantity::parse(right);
        values.push_back(quantity ? numberTerm(quantity->number, heap) : constantFor(right, heap));
        noteGround(attribute, value);
    }
    m_runs.back().metUnknown |= values.empty();
}

bool Concepts::holds(Term test)
{
    const Term subject = test.argument(0);
    if (!test.is("not", 1))
        return recorded(attributeOf(subject)).isEmpty() == test.is("missing", 1);
    if (!subject.is(terms::symbols::arrow)
        || isRecordedAs(subject.argument(0), subject.argument(1)) != Truth::No)
        return false;
    const QString attribute = attributeOf(subject.argument(1));
    for (const Recorded &other : recorded(attribute))
        noteGround(attribute, other.value);
    return true;
}

void Concepts::noteGround(const QString &attribute, const QString &value)
{
    QList<Observation> *const grounds = m_runs.back().grounds;
    if (const Observation ground{attribute, {value}}; grounds != nullptr && !grounds->contains(ground))
        grounds->append(ground);
}

} // namespace medview
