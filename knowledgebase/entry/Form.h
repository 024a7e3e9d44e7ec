#pragma once

#include "knowledgebase/entry/Answer.h"
#include "knowledgebase/search/FieldRule.h"

#include <QHash>

namespace medview::entry {

/// A protocol being filled in: its answers, and which fields they bring into view.
///
/// Its sections are first the patient's birth year and sex, then the protocol's, and last what it
/// must hold that the protocol lacks. Fields are numbered through them all. A hidden field keeps
/// its answer, in case it comes back, but no rule sees that answer and it is never saved.
class Form
{
public:
    static constexpr int personSection = 0;

    /// `extraAttributes` get a field even if the protocol has none for them.
    explicit Form(const Protocol &protocol = {}, const QStringList &extraAttributes = {});
    /// Holds all of the examination. What a rule would hide is shown, and what it lacks is not
    /// required, so that an amendment changes only what the user changes.
    static Form amending(const Protocol &protocol, const Examination &examination);

    const Protocol &protocol() const { return m_protocol; }
    const QList<Section> &sections() const { return m_sections; }

    int size() const { return static_cast<int>(m_slots.size()); }
    const Field &field(int index) const { return m_slots.at(index).field; }
    int sectionOf(int index) const { return m_slots.at(index).section; }
    /// -1 if there is none.
    int indexOf(const QString &attribute) const;

    const Answer &answer(int index) const { return m_slots.at(index).answer; }
    void setAnswer(int index, const Answer &answer);
    /// Rules can ask about age and sex, which follow from these.
    void setVisit(const QString &patientCode, const VisitDate &date);

    bool isShown(int index) const { return m_slots.at(index).isShown; }
    /// Shown, required and unanswered.
    bool isMissing(int index) const;
    /// Birth year and sex aside.
    bool hasAnswers() const;

    /// The answers that are shown, those from lists only.
    QList<Observation> listedAnswers() const;
    /// With no id. Throws Error past a limit.
    Examination toExamination() const;

private:
    struct Slot
    {
        Field field;
        int section = 0;
        FieldRule rule{};
        Answer answer{};
        bool isShown = false;
    };

    void addSection(const Section &section);
    void orderRules();
    void applyRules();

    Protocol m_protocol;
    QList<Section> m_sections;
    QList<Slot> m_slots;
    QHash<QString, int> m_indexes;
    /// Each field after those that its rule reads.
    QList<int> m_ruleOrder;
    Examination m_visit;
};

} // namespace medview::entry
