#include "knowledgebase/summary/Generator.h"

#include "knowledgebase/model/PatientCode.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"

#include <QLocale>

namespace medview::summary {
namespace {

using Piece = Template::Piece;

/// A summary's language is chosen apart from the window's, so its few fixed words are not translated by Qt.
QString inLanguage(const QString &language, const char *english, const char *swedish)
{
    return QString::fromUtf8(language == "sv" ? swedish : english);
}

/// Realises one examination, keeping count of the values that are still to be expressed.
class Realiser
{
public:
    Realiser(const Template &layout, const Wording &wording, const Examination &examination)
        : m_template(layout)
        , m_wording(wording)
    {
        for (const Observation &observation : examination.observations) {
            if (!layout.omitted.contains(observation.attribute, Qt::CaseInsensitive))
                m_left.insert(folded(observation.attribute), observation.values);
        }
    }

    Chapter chapter(const Template::Chapter &source)
    {
        Chapter chapter{source.title};
        for (const Template::Paragraph &sentences : source.paragraphs) {
            Paragraph paragraph;
            for (const Template::Sentence &sentence : sentences) {
                const Paragraph runs = realise(sentence);
                if (!runs.isEmpty() && !paragraph.isEmpty())
                    paragraph.append({" "});
                paragraph += runs;
            }
            if (!paragraph.isEmpty())
                chapter.paragraphs.append(paragraph);
        }
        return chapter;
    }

    /// A line for the attribute, if it has values left.
    void addLeftovers(const QString &attribute, Chapter &chapter)
    {
        if (const QStringList values = m_left.take(folded(attribute)); !values.isEmpty())
            chapter.paragraphs.append(
                {{m_wording.label(attribute) + ": "}, {phrases(attribute, values), attribute}});
    }

private:
    using Left = QHash<QString, QStringList>;

    bool isAmong(const QString &attribute, const QString &value, const QStringList &names) const
    {
        const QString key = valueKey(m_wording.corrected(attribute, value));
        return std::ranges::any_of(names, [&key](const QString &name) { return valueKey(name) == key; });
    }

    QStringList take(const QString &attribute, const std::function<bool(const QString &)> &fits)
    {
        QStringList taken;
        if (const auto found = m_left.find(folded(attribute)); found != m_left.end()) {
            std::ranges::copy_if(*found, std::back_inserter(taken), fits);
            found->removeIf([&taken](const QString &value) { return taken.contains(value); });
        }
        return taken;
    }

    QString phrases(const QString &attribute, const QStringList &values) const
    {
        QStringList texts;
        for (const QString &value : values) {
            QString text = m_wording.phrase(attribute, value);
            const auto quantity = Quantity::parse(text);
            if (const QString unit = m_wording.unit(attribute);
                quantity && quantity->unit.isEmpty() && !unit.isEmpty())
                text += ' ' + unit;
            texts << text;
        }
        texts.removeDuplicates();
        return joinedList(texts, inLanguage(m_template.language, "and", "och"));
    }

    /// Empty if there is nothing to fill it with.
    Run fill(const Piece &piece)
    {
        if (piece.kind == Piece::Kind::Words)
            return {piece.text};
        if (piece.kind == Piece::Kind::Denials) {
            QStringList names;
            for (const Mapping &denial : piece.denials) {
                if (!take(denial.from, [&](const QString &value) {
                         return isAmong(denial.from, value, m_template.denials);
                     }).isEmpty())
                    names << denial.to;
            }
            return {joinedList(names, inLanguage(m_template.language, "or", "eller"))};
        }
        const QString &attribute = piece.text;
        const QStringList values = take(attribute, [&](const QString &value) {
            return !isAmong(attribute, value, m_template.denials)
                && !isAmong(attribute, value, m_template.unslotted)
                && (piece.kind == Piece::Kind::Slot
                    || m_wording.isListed(attribute, m_wording.corrected(attribute, value)));
        });
        return {phrases(attribute, values), attribute};
    }

    /// Takes no value unless every slot can be filled.
    std::optional<Paragraph> realise(const Template::Part &part)
    {
        const Left before = m_left;
        Paragraph runs;
        for (const Piece &piece : part.pieces) {
            runs.append(fill(piece));
            if (runs.last().text.isEmpty()) {
                m_left = before;
                return std::nullopt;
            }
        }
        return runs;
    }

    Paragraph realise(const Template::Sentence &sentence)
    {
        const Left before = m_left;
        if (const auto &condition = sentence.condition) {
            if (take(condition->from, [&](const QString &value) {
                    return isAmong(condition->from, value, {condition->to});
                }).isEmpty())
                return {};
        }
        Paragraph runs;
        for (const Template::Part &part : sentence.parts) {
            const auto realised = realise(part);
            if (!realised && !part.isOptional) {
                m_left = before;
                return {};
            }
            runs += realised.value_or(Paragraph());
        }
        // A sentence that expresses no value would be an invention.
        return m_left == before ? Paragraph() : polished(runs);
    }

    static Paragraph polished(Paragraph runs)
    {
        // A sentence that is one slot and nothing more is a note, and stays as it was typed.
        if (runs.size() > 1)
            runs.first().text = capitalised(runs.first().text);
        for (qsizetype i = 1; i < runs.size(); ++i) {
            if (runs[i].attribute.isEmpty() && runs[i].text.startsWith('.') && runs[i - 1].text.endsWith('.'))
                runs[i].text.remove(0, 1);
        }
        return runs;
    }

    const Template &m_template;
    const Wording &m_wording;
    Left m_left;
};

} // namespace

QString describePatient(const QString &code, const QString &language)
{
    const auto known = PatientCode::parse(code);
    if (!known)
        return {};
    const QString text = known->sex == Sex::Female ? inLanguage(language, "Woman, born %1", "Kvinna, född %1")
                                                   : inLanguage(language, "Man, born %1", "Man, född %1");
    return text.arg(known->birthYear);
}

QString describeDate(const VisitDate &date, const QString &language)
{
    return date.isKnown() ? QLocale(language).toString(date.day(), "d MMMM yyyy")
                          : inLanguage(language, "Date unknown", "Okänt datum");
}

Generator::Generator(Template layout, const Catalogue &catalogue)
    : m_template(std::move(layout))
    , m_wording(m_template.language, catalogue.entryProtocols(), catalogue.sharedVocabulary())
{}

VisitText Generator::describe(const Examination &examination) const
{
    const QString &language = m_template.language;
    VisitText visit{examination.id, describeDate(examination.date, language), {}, examination.pictures};
    const auto code = PatientCode::parse(examination.patient);
    if (const auto age = code && examination.values(derived::age).isEmpty()
            ? code->ageOn(examination.date.day())
            : std::nullopt)
        visit.heading += inLanguage(language, ", aged %1", ", %1 år").arg(*age);

    Realiser realiser(m_template, m_wording, examination);
    for (const Template::Chapter &source : m_template.chapters) {
        if (const Chapter chapter = realiser.chapter(source); !chapter.paragraphs.isEmpty())
            visit.chapters.append(chapter);
    }
    Chapter rest{visit.chapters.isEmpty() ? inLanguage(language, "Recorded", "Registrerat")
                                          : inLanguage(language, "Also recorded", "Även registrerat")};
    for (const Observation &observation : examination.observations)
        realiser.addLeftovers(observation.attribute, rest);
    if (!rest.paragraphs.isEmpty())
        visit.chapters.append(rest);
    return visit;
}

Document Generator::describe(const QList<Examination> &examinations, bool isSynthetic) const
{
    const QString &language = m_template.language;
    const QString &code = examinations.first().patient;
    Document document{language, "Patient " + code, describePatient(code, language), {}, {}};
    if (isSynthetic)
        document.notice = inLanguage(language, "Synthetic demo data: this is not a real person.",
                                     "Syntetiska demodata: detta är ingen verklig person.");
    for (const Examination &examination : examinations)
        document.visits.append(describe(examination));
    return document;
}

} // namespace medview::summary
