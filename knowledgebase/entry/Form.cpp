#include "knowledgebase/entry/Form.h"

#include "knowledgebase/model/PatientCode.h"
#include "knowledgebase/model/Text.h"

#include <utility>

namespace medview::entry {
namespace {

Section personFields(const Protocol &protocol)
{
    constexpr double earliestBirthYear = 1890;
    Section section{{{{"en", "Patient"}}},
                    {{.name = birthYearAttribute,
                      .kind = Field::Kind::Number,
                      .minimum = earliestBirthYear,
                      .maximum = QDate::currentDate().year()},
                     {.name = derived::sex, .values = {{"female", {}}, {"male", {}}}}}};
    section.fields.removeIf(
        [&protocol](const Field &field) { return protocol.field(field.name) != nullptr; });
    return section;
}

const QString loosePictures = QStringLiteral("Photo");

} // namespace

int Form::indexOf(const QString &attribute) const
{
    return m_indexes.value(folded(attribute), -1);
}

Form::Form(const Protocol &protocol, const QStringList &extraAttributes) : m_protocol(protocol)
{
    addSection(personFields(protocol));
    for (const Section &section : protocol.sections)
        addSection(section);

    Section rest{{{{"en", "Also recorded"}, {"sv", "Övrigt registrerat"}}}};
    for (const QString &attribute : extraAttributes) {
        const auto isIt = [&attribute](const Field &field) { return sameText(field.name, attribute); };
        if (indexOf(attribute) < 0 && std::ranges::none_of(rest.fields, isIt))
            rest.fields.append(
                {attribute, attribute == loosePictures ? Field::Kind::Pictures : Field::Kind::Several});
    }
    addSection(rest);
    orderRules();
    applyRules();
}

Form Form::amending(const Protocol &protocol, const Examination &examination)
{
    QStringList attributes;
    for (const Observation &observation : examination.observations)
        attributes << observation.attribute;
    Form form(protocol, attributes);
    const auto holdsPictures = [](const Slot &slot) { return slot.field.kind == Field::Kind::Pictures; };
    if (!examination.pictures.isEmpty() && std::ranges::none_of(form.m_slots, holdsPictures))
        form = Form(protocol, attributes << loosePictures);

    for (const auto &[attribute, values] : examination.observations)
        form.m_slots[form.indexOf(attribute)].answer.values = values;
    for (const PictureRef &picture : examination.pictures) {
        auto slot = std::ranges::find_if(form.m_slots, [&](const Slot &candidate) {
            return holdsPictures(candidate) && candidate.answer.values.contains(picture.name);
        });
        if (slot == form.m_slots.end())
            slot = std::ranges::find_if(form.m_slots, holdsPictures);
        if (slot == form.m_slots.end())
            slot = form.m_slots.begin() + form.indexOf(loosePictures);
        slot->answer.pictures << picture;
    }

    form.setVisit(examination.patient, examination.date);
    for (const int index : QList<int>(form.m_ruleOrder)) {
        Slot &slot = form.m_slots[index];
        // A note shows one text, and would lose the others at the first key.
        if (slot.field.kind == Field::Kind::Note && slot.answer.values.size() > 1)
            slot.field.kind = Field::Kind::Several;
        if (!slot.isShown && !slot.answer.isEmpty()) {
            slot.rule = {};
            slot.field.isRetired = false;
            form.applyRules();
        }
    }
    for (int index = 0; index < form.size(); ++index) {
        if (form.isMissing(index))
            form.m_slots[index].field.isRequired = false;
    }
    return form;
}

void Form::addSection(const Section &section)
{
    for (const Field &field : section.fields) {
        Slot slot{field, static_cast<int>(m_sections.size())};
        try {
            slot.rule = FieldRule(field.shownIf);
        } catch (const QueryError &) {
            slot.rule = {}; // A design in the making; publishing refuses it.
        }
        m_indexes.insert(folded(field.name), size());
        m_slots.append(slot);
    }
    m_sections.append(section);
}

void Form::orderRules()
{
    enum class Mark : std::uint8_t { Unseen, Entered, Placed };
    QList<Mark> marks(size(), Mark::Unseen);
    for (int start = 0; start < size(); ++start) {
        for (QList<int> path{start}; !path.isEmpty();) {
            const int index = path.last();
            if (marks[index] != Mark::Unseen) {
                if (std::exchange(marks[index], Mark::Placed) == Mark::Entered)
                    m_ruleOrder << index;
                path.removeLast();
                continue;
            }
            marks[index] = Mark::Entered;
            for (const QString &attribute : m_slots[index].rule.attributes()) {
                if (const int read = indexOf(attribute); read >= 0 && marks[read] == Mark::Unseen)
                    path << read;
            }
        }
    }
}

void Form::applyRules()
{
    Examination person = m_visit;
    if (const int index = indexOf(birthYearAttribute); index >= 0)
        person.add(birthYearAttribute, answer(index).values.value(0).left(Examination::maxNameLength));
    const QList<Observation> derivedValues = person.withDerived();
    const FieldRule::Answers answers = [&](const QString &attribute) {
        const int index = indexOf(attribute);
        return index >= 0 && isShown(index) && !answer(index).isEmpty() ? answer(index).values
                                                                        : valuesIn(derivedValues, attribute);
    };

    const bool asksAboutPerson = !m_visit.patient.isEmpty() && !PatientCode::parse(m_visit.patient);
    for (const int index : std::as_const(m_ruleOrder)) {
        Slot &slot = m_slots[index];
        slot.isShown = slot.section == personSection ? asksAboutPerson || !slot.answer.isEmpty()
                                                     : !slot.field.isRetired && slot.rule.holds(answers);
    }
}

void Form::setAnswer(int index, const Answer &answer)
{
    m_slots[index].answer = answer;
    applyRules();
}

void Form::setVisit(const QString &patientCode, const VisitDate &date)
{
    m_visit.patient = patientCode;
    m_visit.date = date;
    applyRules();
}

bool Form::isMissing(int index) const
{
    return isShown(index) && field(index).isRequired && answer(index).isEmpty();
}

bool Form::hasAnswers() const
{
    return std::ranges::any_of(m_slots, [](const Slot &slot) {
        return slot.section != personSection && slot.isShown && !slot.answer.isEmpty();
    });
}

QList<Observation> Form::listedAnswers() const
{
    QList<Observation> found;
    for (const Slot &slot : m_slots) {
        if (slot.isShown && slot.field.hasList() && !slot.answer.values.isEmpty())
            found.append({slot.field.name, slot.answer.values});
    }
    return found;
}

Examination Form::toExamination() const
{
    Examination examination = m_visit;
    for (const Slot &slot : m_slots) {
        if (!slot.isShown)
            continue;
        for (const QString &value : slot.answer.values)
            examination.add(slot.field.name, value);
        examination.pictures += slot.answer.pictures;
    }
    return examination;
}

} // namespace medview::entry
