#include "knowledgebase/summary/Generator.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/Automatic.h"
#include "knowledgebase/summary/Changes.h"
#include "knowledgebase/summary/Realiser.h"
#include "knowledgebase/summary/SummaryProgram.h"

#include <QLocale>

#include <ranges>

namespace medview::summary {
namespace {

using Place = Template::Chapter::Place;

QStringList attributesOf(const Template::Chapter &chapter)
{
    QStringList names;
    for (const Template::Paragraph &paragraph : chapter.paragraphs) {
        for (const Template::Sentence &sentence : paragraph)
            names += sentence.attributes();
    }
    return names;
}

const Definitions *programOf(const Template &layout)
{
    return !layout.definitions.empty() && layout.definitions.front()->hasSummary()
        ? layout.definitions.front().get()
        : nullptr;
}

/// The code, with the sex and birth year that the visits last give.
Examination personOf(const QList<Examination> &visits)
{
    Examination person;
    for (const Examination &visit : visits) {
        person.patient = visit.patient;
        for (const QString &attribute : {derived::sex, birthYearAttribute}) {
            if (const QStringList values = visit.values(attribute); !values.isEmpty())
                person.observations.prepend({attribute, values});
        }
    }
    return person;
}

qsizetype sexOf(const Examination &person)
{
    return indexOfText({"female", "male"}, valuesIn(person.withDerived(), derived::sex).value(0));
}

/// In the order of the visits, undated ones last.
QList<const Examination *> inOrder(const QList<Examination> &visits)
{
    QList<const Examination *> ordered;
    for (const Examination &visit : visits)
        ordered << &visit;
    std::ranges::stable_sort(ordered, {}, [](const Examination *visit) {
        return std::pair(!visit->date.isKnown(), visit->date.moment());
    });
    return ordered;
}

} // namespace

struct Generator::Visit
{
    const Examination &examination;
    /// Oldest first.
    QList<const Examination *> earlier{};
    /// What the document's head, opening or closing has said.
    QList<Observation> said{};
};

QString describePatient(const QString &code, const QString &language)
{
    Examination visit;
    visit.patient = code;
    return describePatient(QList{visit}, language);
}

QString describePatient(const QList<Examination> &visits, const QString &language)
{
    const Examination person = personOf(visits);
    QStringList parts;
    if (const qsizetype sex = sexOf(person); sex >= 0)
        parts << (sex == 0 ? inLanguage(language, "Woman", "Kvinna") : QStringLiteral("Man"));
    if (const auto year = person.birthYear())
        parts << inLanguage(language, "born %1", "född %1").arg(*year);
    return capitalised(parts.join(", "));
}

QString describeDate(const VisitDate &date, const QString &language)
{
    return date.isKnown() ? QLocale(language).toString(date.day(), "d MMMM yyyy")
                          : inLanguage(language, "Date unknown", "Okänt datum");
}

QList<Template::Fault> doubtsAbout(const Template &layout, const QString &origin, const Catalogue &catalogue)
{
    QList<Template::Fault> doubts;
    const auto check = [&](const Template::Sentence &sentence) {
        for (const QString &attribute : sentence.line > 0 ? sentence.attributes() : QStringList()) {
            if (catalogue.attributeNamed(attribute).isEmpty() && catalogue.field(attribute) == nullptr
                && attribute != birthYearAttribute)
                doubts.append(
                    {QStringLiteral("%1:%2: %3")
                         .arg(origin, QString::number(sentence.line), catalogue.unknownAttribute(attribute)),
                     sentence.line});
        }
    };
    for (const Template::Chapter &chapter : layout.chapters) {
        for (const Template::Paragraph &paragraph : chapter.paragraphs)
            std::ranges::for_each(paragraph, check);
    }
    return doubts;
}

Generator::Generator(Template layout, const Catalogue &catalogue)
    : m_template(std::move(layout))
    , m_protocols(catalogue.entryProtocols())
    , m_voice(std::make_shared<Voice>(m_template, catalogue))
{
    QStringList known = m_template.omitted;
    for (const Template::Chapter &chapter : std::as_const(m_template.chapters))
        known += attributesOf(chapter);
    if (const Definitions *program = programOf(m_template)) {
        Ledger nothing({}, {});
        for (const ProgramChapter &part : runSummaryProgram(m_template, *program, *m_voice, nothing,
                                                            [](const QString &) { return false; }))
            known += part.attributes;
    }
    for (const QString &attribute : std::as_const(known))
        m_known << folded(attribute);
}

const Template &Generator::templateFor(const Examination &examination) const
{
    const auto protocol = std::ranges::find(m_protocols, examination.protocol.name, &Protocol::name);
    if (!m_template.yieldsToProtocol || protocol == m_protocols.end())
        return m_template;
    const auto known =
        std::ranges::count_if(examination.observations, [this](const Observation &observation) {
            return m_known.contains(folded(observation.attribute)) && observation.attribute != derived::sex
                && observation.attribute != derived::age;
        });
    if (known > 0 && 2 * known >= examination.observations.size() - 2)
        return m_template;
    auto [entry, isNew] = m_automatic.try_emplace(protocol->name);
    if (isNew) {
        entry->second = Template::read(automaticTemplate(*protocol, m_template.language), protocol->name);
        entry->second.omitted +=
            m_template.omitted.contains(derived::pictures) ? QStringList(derived::pictures) : QStringList();
    }
    return entry->second;
}

QStringList Generator::sectionTitles(const QList<Examination> &examinations) const
{
    QStringList titles;
    QSet<const Template *> seen;
    for (const Examination &examination : examinations) {
        const Template &layout = templateFor(examination);
        if (seen.contains(&layout))
            continue;
        seen << &layout;
        for (const Template::Chapter &chapter : layout.chapters)
            titles << chapter.title;
        Ledger ledger(examination, {});
        for (const ProgramChapter &part : programOf(layout) != nullptr
                 ? runSummaryProgram(layout, *programOf(layout), *m_voice, ledger,
                                     [](const QString &) { return false; })
                 : QList<ProgramChapter>())
            titles << part.chapter.title;
    }
    titles.removeAll(QString());
    titles.removeDuplicates();
    return titles;
}

/// `skipped` gets the attributes that only skipped sections cover.
QList<Chapter> Generator::chaptersOf(const Template &layout, Ledger &ledger, const Options &options,
                                     QStringList &skipped) const
{
    const auto isWanted = [&options](const QString &title) {
        return !containsText(options.skippedSections, title);
    };
    QList<Chapter> chapters;
    QStringList covered;
    for (const Template::Chapter &source : layout.chapters) {
        if (isWanted(source.title) && source.place == Place::Visit)
            chapters << realise(layout, source, *m_voice, ledger);
        if (!options.skippedSections.isEmpty())
            (isWanted(source.title) ? covered : skipped) += attributesOf(source);
    }
    if (const Definitions *program = programOf(layout)) {
        for (const auto &[chapter, attributes] :
             runSummaryProgram(layout, *program, *m_voice, ledger, isWanted)) {
            chapters << chapter;
            (isWanted(chapter.title) ? covered : skipped) += attributes;
        }
    }
    skipped.removeIf([&covered](const QString &attribute) { return containsText(covered, attribute); });
    chapters.removeIf([](const Chapter &chapter) { return chapter.isEmpty(); });
    return chapters;
}

Chapter Generator::changesOf(const Visit &visit, const Template &layout, const QStringList &skipped) const
{
    if (visit.earlier.isEmpty())
        return {};
    QList<Mapping> compared = layout.compared.value_or(QList<Mapping>());
    for (const Observation &observation :
         layout.compared ? QList<Observation>() : visit.examination.observations) {
        const Field *field = m_voice->field(observation.attribute);
        if (field != nullptr && (field->hasList() || field->isNumeric())
            && !containsText(derived::all + QStringList(birthYearAttribute), observation.attribute))
            compared.append({observation.attribute, {}});
    }
    compared.removeIf([&](const Mapping &entry) {
        return containsText(skipped, entry.from) || containsText(layout.omitted, entry.from);
    });
    return describeChanges(visit.examination, visit.earlier, compared, layout.denials, *m_voice);
}

VisitText Generator::describeVisit(const Visit &visit, const Options &options) const
{
    const Examination &examination = visit.examination;
    const Template &layout = templateFor(examination);
    const QString &language = m_template.language;
    Ledger ledger(examination, layout.omitted);
    // Only if it is the whole answer: part of a list, said on its own, would mislead.
    for (const auto &[attribute, values] : visit.said) {
        const QStringList own = ledger.values(attribute);
        if (std::ranges::all_of(
                own, [&said = values](const QString &value) { return containsText(said, value); })) {
            for (const QString &value : own)
                ledger.say(attribute, value);
        }
    }

    VisitText text{examination.id, describeDate(examination.date, language)};
    if (ledger.isDerived(derived::age))
        text.heading += inLanguage(language, ", aged %1", ", %1 år").arg(ledger.values(derived::age).first());
    if (options.hasPictures && !layout.omitted.contains(derived::pictures))
        text.pictures = examination.pictures;
    QStringList skipped;
    text.chapters = chaptersOf(layout, ledger, options, skipped);

    Chapter rest{text.chapters.isEmpty() ? inLanguage(language, "Recorded", "Registrerat")
                                         : inLanguage(language, "Also recorded", "Även registrerat")};
    for (const auto &[attribute, values] : ledger.leftovers()) {
        QStringList phrases;
        QList<Mapping> sources;
        for (const QString &value : values) {
            phrases << m_voice->plain(attribute, value);
            sources.append({attribute, value});
        }
        const QString label = m_voice->wording().label(attribute);
        if (!containsText(skipped, attribute))
            rest.paragraphs.append(
                {{label + (label.endsWith('?') || label.endsWith(':') ? " " : ": "), {}, sources},
                 {m_voice->list(phrases), attribute, sources}});
    }
    if (const Chapter changes = changesOf(visit, layout, skipped); !changes.isEmpty())
        text.chapters.insert(!text.chapters.isEmpty() && text.chapters.first().title.isEmpty() ? 1 : 0,
                             changes);
    if (!rest.isEmpty())
        text.chapters << rest;
    return text;
}

VisitText Generator::describe(const Examination &examination) const
{
    return describeVisit({examination}, {});
}

Document Generator::describe(const QList<Examination> &examinations, bool isSynthetic) const
{
    return describe(examinations, isSynthetic, {});
}

/// Each attribute as it was last recorded; of an alert, all that was ever found.
Examination Generator::latestOf(const QList<const Examination *> &visits) const
{
    Examination latest;
    QList<const Examination *> ordered = visits;
    std::ranges::stable_sort(ordered, {}, [](const Examination *visit) { return visit->date.moment(); });
    for (const Examination *visit : ordered | std::views::reverse) {
        if (latest.patient.isEmpty()) {
            latest.patient = visit->patient;
            latest.date = visit->date;
        }
        for (const auto &[attribute, values] : visit->observations) {
            const Field *field = m_voice->field(attribute);
            for (const QString &value :
                 latest.values(attribute).isEmpty() || (field != nullptr && field->isAlert) ? values
                                                                                            : QStringList())
                latest.add(attribute, value);
        }
    }
    for (Observation &observation : latest.observations) {
        // A "no" that a later finding has overtaken is dropped; one that came after it is news.
        if (!isDenial(observation.values.first()) && m_voice->field(observation.attribute) != nullptr
            && m_voice->field(observation.attribute)->isAlert)
            observation.values.removeIf(isDenial);
    }
    return latest;
}

Document Generator::describe(const QList<Examination> &examinations, bool isSynthetic,
                             const Options &options) const
{
    const QString &language = m_template.language;
    const QList<Examination> &all = options.history.isEmpty() ? examinations : options.history;
    const QString &code = examinations.first().patient;
    Document document{.language = language,
                      .title = "Patient " + code,
                      .subtitle = describePatient(all, language),
                      .notice = {},
                      .visits = {},
                      .patient = code};
    if (!m_template.title.isEmpty())
        document.subtitle = std::exchange(document.title, m_template.title)
            + (document.subtitle.isEmpty() ? "" : "  ·  ") + document.subtitle;
    if (isSynthetic)
        document.notice = inLanguage(language, "Synthetic demo data: this is not a real person.",
                                     "Syntetiska demodata: detta är ingen verklig person.");

    const Examination person = personOf(all);
    QList<Observation> said;
    if (sexOf(person) >= 0)
        said.append({derived::sex, person.values(derived::sex).mid(0, 1)});
    if (const auto year = person.birthYear())
        said.append({birthYearAttribute, {QString::number(*year)}});

    // A background is drawn from every visit up to the last that is described, chosen or not.
    const QList<const Examination *> history = inOrder(all);
    const auto placeOf = [&history](const Examination &examination) {
        return std::ranges::find(history, examination.id, &Examination::id) - history.begin();
    };
    if (std::ranges::any_of(m_template.chapters,
                            [](const Template::Chapter &chapter) { return chapter.place != Place::Visit; })) {
        Ledger ledger(
            latestOf(history.mid(0, std::ranges::max(examinations | std::views::transform(placeOf)) + 1)),
            m_template.omitted);
        for (const Template::Chapter &source : m_template.chapters) {
            if (source.place != Place::Visit && !containsText(options.skippedSections, source.title))
                (source.place == Place::Opening ? document.opening : document.closing)
                    << realise(m_template, source, *m_voice, ledger);
        }
        said += ledger.said();
    }
    for (QList<Chapter> *chapters : {&document.opening, &document.closing})
        chapters->removeIf([](const Chapter &chapter) { return chapter.isEmpty(); });

    for (const Examination &examination : examinations)
        document.visits << describeVisit(
            {examination,
             examination.date.isKnown() ? history.mid(0, placeOf(examination)) : QList<const Examination *>(),
             said},
            options);
    for (const Template::Fault &fault : m_template.faults)
        document.problems << fault.message;
    document.problems += m_voice->takeProblems();
    return document;
}

} // namespace medview::summary
