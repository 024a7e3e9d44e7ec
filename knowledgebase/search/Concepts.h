#pragma once

#include "knowledgebase/search/Catalogue.h"
#include "knowledgebase/search/ConceptRules.h"
#include "knowledgebase/search/Reasoner.h"

namespace medview {

/// Works out clinicians' own rules for one examination at a time, by resources/gisela/concept.mxt.
///
/// A concept that ends in constants has those as its values. Any other is `yes` where it holds,
/// `no` where it fails although every attribute it looked at was recorded, and otherwise unknown.
class Concepts
{
public:
    static constexpr std::uint64_t maxStepsPerExamination = 200'000;

    /// The catalogue must outlive this.
    explicit Concepts(const Catalogue &catalogue);
    Concepts(const Concepts &) = delete;
    Concepts &operator=(const Concepts &) = delete;

    const ConceptRules &rules(const QString &foldedName);
    /// Throws Error, naming the concept, if it does not finish or depends on itself.
    /// `grounds` gets the findings that the rule asked for and found.
    QStringList valuesOf(const QString &foldedName, const QList<Observation> &record,
                         QList<Observation> *grounds = nullptr);
    /// The values of any attribute, combined or a concept too, as a table shows them.
    QStringList shownValues(const QString &attribute, const QList<Observation> &record);
    /// Lets `true`, `ja`, `false` and `nej` stand for the answers of a yes-or-no concept.
    QString answerFor(const QString &attribute, const QString &value);

private:
    class Native;
    struct Recorded
    {
        QString value;
        Scopes scopes;
    };
    struct Run
    {
        QString name;
        const QList<Observation> *record;
        QList<Observation> *grounds;
        bool metUnknown = false;
    };

    QStringList solve(const ConceptRules &rules);
    QString attributeOf(terms::Term term) const;
    QList<Recorded> recordedIn(const QList<Observation> &record, const QString &attribute);
    QList<Recorded> recorded(const QString &attribute)
    {
        return recordedIn(*m_runs.back().record, attribute);
    }
    Truth isRecordedAs(terms::Term finding, terms::Term attribute);
    void listValues(terms::Term attribute, terms::Heap &heap, std::vector<terms::Term> &values);
    bool holds(terms::Term test);
    void noteGround(const QString &attribute, const QString &value);

    const Catalogue &m_catalogue;
    Reasoner m_reasoner;
    gisela::Program m_program;
    std::map<QString, ConceptRules> m_rules;
    /// One concept can ask for another, so there is a run, and a machine, for each depth.
    std::vector<Run> m_runs;
    std::deque<gisela::Machine> m_machines;
    QHash<QStringList, QStringList> m_meanings;
};

} // namespace medview
