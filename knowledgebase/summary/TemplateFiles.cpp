#include "knowledgebase/summary/TemplateFiles.h"

#include "knowledgebase/exchange/TextDecoding.h"
#include "knowledgebase/exchange/XmlTree.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/Definitions.h"
#include "knowledgebase/summary/Template.h"

#include <QDir>
#include <QRegularExpression>

namespace medview::summary {
namespace {

QString slotFor(const QString &term)
{
    static const QHash<QString, QString> derivedTerms{{"pcode(pid)", "{patient}"},
                                                      {"p-code", "{patient}"},
                                                      {"pcode(age)", "{age}"},
                                                      {"pcode(year of birth)", "{birth-year}"},
                                                      {"date(date)", "{date}"},
                                                      {"datum", "{date}"},
                                                      {"pcode(he or she)", "{sex: she; he}"},
                                                      {"pcode(his or hers)", "{sex: her; his}"},
                                                      {"pcode(woman or man)", "{sex: woman; man}"},
                                                      {"pcode(female or male)", "{sex: female; male}"}};
    return derivedTerms.value(folded(term), '{' + Template::escaped(term) + '}');
}

/// MedView keeps a template's whole text in one piece, and its sections, terms and styles as offsets into
/// that.
class MedViewTemplate
{
public:
    MedViewTemplate(const XmlElement &root, QStringList &remarks) : m_root(root)
    {
        const std::vector<const XmlElement *> styled = root.all(u"SD");
        if (styled.empty() || root.all(u"Section").empty())
            throw Error(tr("it is a MedView template with no text or no sections"));
        m_text = styled.front()->text;
        m_styles.resize(m_text.size());
        bool hasOtherStyles = false;
        for (const XmlElement *content : styled.front()->all(u"SDContent")) {
            const Style style{content->attribute("bold") == "true", content->attribute("italic") == "true"};
            for (qsizetype place = offset(*content, "start"); place < offset(*content, "end"); ++place)
                m_styles[place] = style;
            for (const char *other : {"underline", "strikethrough", "subscript", "superscript"})
                hasOtherStyles |= content->attribute(other) == "true";
        }
        if (hasOtherStyles)
            remarks << tr("Only bold and italic are kept of the template’s styles.");
    }

    QString toProse() const
    {
        QString prose = "language en\ncompare nothing\nomit Photo\n";
        for (const XmlElement *section : m_root.all(u"Section"))
            prose += "\n# " + section->attribute("name").simplified() + '\n' + sentencesOf(*section).trimmed()
                + '\n';
        return prose;
    }

private:
    using Style = std::pair<bool, bool>;

    qsizetype offset(const XmlElement &element, const char *name) const
    {
        return std::clamp<qsizetype>(element.attribute(name).toLongLong(), 0, m_text.size());
    }

    QString sentencesOf(const XmlElement &section) const
    {
        QHash<qsizetype, qsizetype> termEnds;
        for (const XmlElement *term : section.all(u"Term"))
            termEnds.insert(offset(*term, "start"), std::max(offset(*term, "start"), offset(*term, "end")));
        QString text;
        QString words;
        Style style;
        const auto flush = [&](Style next) {
            text.append(Template::escaped(std::exchange(words, {})))
                .append(next.first != style.first ? "**" : "")
                .append(next.second != style.second ? "__" : "");
            style = next;
        };
        // The section's first character is a marker.
        const qsizetype end = std::min(offset(section, "end") + 1, m_text.size());
        for (qsizetype place = offset(section, "start") + 1; place < end; ++place) {
            const QChar c = m_text[place];
            if (c == u'\n'
                || (c == u' ' && m_text[place - 1] == u'.' && place + 1 < end
                    && (m_text[place + 1].isUpper() || termEnds.contains(place + 1)))) {
                flush({});
                text += c == u'\n' ? "\n\n" : "\n";
            } else if (termEnds.contains(place)) {
                flush(m_styles[place]);
                text += slotFor(m_text.mid(place, termEnds[place] - place + 1));
                place = termEnds[place];
            } else {
                if (m_styles[place] != style)
                    flush(m_styles[place]);
                words += c;
            }
        }
        flush({});
        return text;
    }

    const XmlElement &m_root;
    QString m_text;
    QList<Style> m_styles;
};

/// Unset if the value would read as it does anyway.
std::optional<QString> phraseOf(QString translation, const XmlElement &model)
{
    if (translation.contains("$NOLINE$"))
        return QString();
    const QString letterCase = model.attribute("autoVG") == "true" ? model.attribute("VG") : QString();
    if (translation.isEmpty() || (translation == "$?$" && letterCase.isEmpty()))
        return std::nullopt;
    if (!letterCase.isEmpty() && translation.startsWith("$?$"))
        translation.replace(0, 3, letterCase == "gemen" ? "{?:lower}" : "{?:upper}");
    else if (!letterCase.isEmpty())
        translation[0] = letterCase == "gemen" ? translation[0].toLower() : translation[0].toUpper();
    return translation.replace("$?$", "{?}");
}

void addTranslator(const XmlElement &root, QString &definitions, QStringList &remarks)
{
    static const QRegularExpression interval(R"(^(-?\d+(?:\.\d+)?)-(-?\d+(?:\.\d+)?)$)");
    for (const XmlElement *model : root.all(u"TranslationModel")) {
        const QString term = cleaned(model->attribute("term"));
        if (term.isEmpty() || model->attribute("type") == "free")
            continue;
        if (model->attribute("type") == "pcode" || term.startsWith("PCode(", Qt::CaseInsensitive)) {
            remarks << tr("The words for %1 were left out; write them in the template, as {sex: she; he}.")
                           .arg(term);
            continue;
        }
        QList<Phrase> phrases;
        for (const XmlElement *entry : model->all(u"Translation")) {
            const QRegularExpressionMatch range = interval.match(entry->attribute("value"));
            const PhraseHead head = model->attribute("type") == "interval" && range.hasMatch()
                ? PhraseHead{PhraseHead::Kind::Between,
                             {},
                             range.captured(1).toDouble(),
                             range.captured(2).toDouble()}
                : PhraseHead{PhraseHead::Kind::Value, cleaned(entry->attribute("value"))};
            if (const auto text = phraseOf(entry->attribute("translation"), *model))
                phrases.append({head, text});
        }
        definitions = withPhrases(definitions, term, phrases);
    }
}

} // namespace

TemplateText TemplateText::split(const QString &text)
{
    const QStringList lines = text.split('\n');
    const qsizetype mark = std::ranges::find(lines, Template::definitionsMark,
                                             [](const QString &line) { return line.trimmed(); })
        - lines.begin();
    return {lines.mid(0, mark).join('\n'), lines.mid(mark + 1).join('\n')};
}

QString TemplateText::joined() const
{
    return definitions.trimmed().isEmpty() ? prose
                                           : prose + '\n' + Template::definitionsMark + '\n' + definitions;
}

QString readTemplateFiles(const QStringList &paths, const QString &current, QStringList &remarks)
{
    TemplateText result = TemplateText::split(current);
    std::vector<XmlElement> translators;
    for (const QString &path : paths) {
        try {
            const QByteArray bytes = readFile(path, Template::maxBytes);
            const QString text = decodeText(bytes);
            XmlElement root = text.trimmed().startsWith('<') ? XmlElement::parse(bytes) : XmlElement();
            if (root.name.isEmpty())
                result = TemplateText::split(text);
            else if (root.is(u"TemplateModel"))
                result = {MedViewTemplate(root, remarks).toProse(), {}};
            else if (root.is(u"TranslatorModel"))
                translators.push_back(std::move(root));
            else
                throw Error(tr("it is XML, but not a MedView template or translator: its root is %1")
                                .arg(shortened(root.name)));
        } catch (const Error &error) {
            throw Error(QDir::toNativeSeparators(path) + ": " + error.message() + '.');
        }
    }
    for (const XmlElement &translator : translators)
        addTranslator(translator, result.definitions, remarks);
    return result.joined();
}

} // namespace medview::summary
