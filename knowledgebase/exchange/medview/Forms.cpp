#include "knowledgebase/exchange/medview/Forms.h"

#include "knowledgebase/exchange/medview/TreeFile.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/Query.h"

#include <QRegularExpression>
#include <QSet>

namespace medview::mvd {
namespace {

using Kind = Field::Kind;

/// The files do not say their language, and English is what every other falls back on.
Translations asWritten(const QString &text)
{
    return text.isEmpty() ? Translations() : Translations{{{"en", text}}};
}

Field *fieldNamed(Protocol &protocol, const QString &name)
{
    for (Section &section : protocol.sections) {
        for (Field &field : section.fields) {
            if (sameText(field.name, name))
                return &field;
        }
    }
    return nullptr;
}

Kind kindOf(const QString &type, const QString &term, QStringList &remarks)
{
    static const QHash<QString, Kind> kinds{{"", Kind::One},
                                            {"single", Kind::One},
                                            {"regular", Kind::One},
                                            {"multi", Kind::Several},
                                            {"multiple", Kind::Several},
                                            {"question", Kind::Several},
                                            {"note", Kind::Note},
                                            {"text", Kind::Note},
                                            {"free", Kind::Note},
                                            {"interval", Kind::Number},
                                            {"vas", Kind::Scale},
                                            {"image", Kind::Pictures}};
    if (const auto known = kinds.find(type.toLower()); known != kinds.end())
        return *known;
    const bool isDentalChart = containsText({"trauma", "erosion", "mineralization"}, type);
    remarks
        << (isDentalChart
                ? tr("%1 is a dental chart (%2). It became a site field, where teeth are picked without a grade.")
                : tr("%1 has the unknown type %2. It became a field of several values."))
               .arg(term, shortened(type));
    return isDentalChart ? Kind::Site : Kind::Several;
}

class FormReader
{
public:
    FormReader(bool isVersion2, QStringList &remarks) : m_isVersion2(isVersion2), m_remarks(remarks) {}

    Protocol read(const XmlElement &root)
    {
        for (const XmlElement *category : root.all(u"CATEGORY"))
            readCategory(*category);
        for (const auto &[term, tests] : m_rules)
            addRule(term, tests);
        const auto holdsPictures = [](const Section &section) {
            return std::ranges::find(section.fields, Kind::Pictures, &Field::kind) != section.fields.end();
        };
        if (!m_isVersion2 && std::ranges::none_of(m_protocol.sections, holdsPictures)
            && m_protocol.field(photoAttribute) == nullptr)
            m_protocol.sections.append(
                {{{{"en", "Pictures"}, {"sv", "Bilder"}}}, {{photoAttribute, Kind::Pictures}}});
        return m_protocol;
    }

private:
    void readCategory(const XmlElement &category)
    {
        QStringList lead;
        for (const XmlElement *info : category.all(u"INFO"))
            lead << info->textOf(u"SUBHEADER") << info->textOf(u"TEXT");
        lead.removeAll(QString());
        m_protocol.sections.append(
            {asWritten(category.textOf(m_isVersion2 ? u"HEADER" : u"NAME")), {}, asWritten(lead.join('\n'))});
        for (const XmlElement *input : category.all(u"INPUT"))
            readInput(*input);
        if (m_protocol.sections.last().fields.isEmpty())
            m_protocol.sections.removeLast();
    }

    bool flag(const XmlElement &input, QStringView name, bool defaultInVersion1) const
    {
        if (m_isVersion2)
            return sameText(input.attribute(name.toString()), u"true");
        const QString text = input.textOf(name);
        return text.isEmpty() ? defaultInVersion1 : !sameText(text, u"false");
    }

    void readInput(const XmlElement &input)
    {
        const QString term = input.textOf(m_isVersion2 ? u"TERM" : u"NAME");
        const QString type = m_isVersion2 ? input.attribute("type") : input.textOf(u"FIELDTYPE");
        // The patient's code has its own place above every form.
        if (sameText(type, u"identification"))
            return;
        if (term.isEmpty() || m_protocol.field(term) != nullptr) {
            m_remarks << (term.isEmpty() ? tr("An input with no term was left out.")
                                         : tr("%1 stands twice in the form; the first is kept.").arg(term));
            return;
        }
        Field field{term, kindOf(type, term, m_remarks), asWritten(input.textOf(u"DESCRIPTION"))};
        field.hint = asWritten(input.textOf(u"COMMENT"));
        field.isRequired = flag(input, u"required", false);
        field.isClosed = field.hasList() && !flag(input, u"freetext", true);
        field.isIdentifying = containsText({"PID", "Name"}, term);
        m_protocol.sections.last().fields.append(field);

        for (const XmlElement *rule : input.all(u"DEPRULE")) {
            for (const XmlElement *dependent : rule->all(u"DEPTERM"))
                m_rules[cleaned(dependent->text)].push_back(
                    Query::test(term, Query::Operator::Is, {rule->textOf(u"DEPVAL")}));
        }
    }

    void addRule(const QString &term, const std::vector<Query> &tests)
    {
        if (Field *field = fieldNamed(m_protocol, term))
            field->shownIf =
                (tests.size() == 1 ? tests.front() : Query::group(Query::Kind::Or, tests)).toText();
        else
            m_remarks << tr("A rule shows %1, which the form lacks.").arg(shortened(term));
    }

    bool m_isVersion2;
    QStringList &m_remarks;
    Protocol m_protocol;
    std::map<QString, std::vector<Query>> m_rules;
};

Field *termOf(Protocol &protocol, const QString &name, bool addsTerms)
{
    Field *field = fieldNamed(protocol, name);
    if (field != nullptr || !addsTerms || containsText({"P-code", "PID"}, name))
        return field;
    if (protocol.sections.isEmpty())
        protocol.sections.append({{{{"en", "Terms"}, {"sv", "Termer"}}}});
    return &protocol.sections.last().fields.emplace_back(Field{name});
}

const QRegularExpression &definitionLine()
{
    static const QRegularExpression line(R"(^\s*(\S.*?)[ \t]+(regular|multiple|interval|free)\s*$)",
                                         QRegularExpression::MultilineOption
                                             | QRegularExpression::CaseInsensitiveOption);
    return line;
}

void addValues(Field &field, const QStringList &lines)
{
    QSet<QString> keys;
    for (const ListedValue &listed : std::as_const(field.values))
        keys.insert(valueKey(listed.value));
    for (const QString &line : lines) {
        const QString value = cleaned(line.section("||", 0, 0));
        if (!value.isEmpty() && !keys.contains(valueKey(value)))
            field.values.append({value, asWritten(cleaned(line.section("||", 1)))});
        keys.insert(valueKey(value));
    }
    // An interval's values, such as `? cm`, are more than a number.
    if (field.kind == Kind::Number && std::ranges::any_of(field.values, [](const ListedValue &listed) {
            return listed.value != "?" && !Quantity::parse(listed.value);
        }))
        field.kind = Kind::One;
}

} // namespace

Protocol readForm(const XmlElement &root, QStringList &remarks)
{
    // MedView tells them by the doctype, which editors can drop; the elements cannot mislead.
    return FormReader(!root.all(u"TERM").empty(), remarks).read(root);
}

bool looksLikeTermValues(const QString &text)
{
    static const QRegularExpression start(R"(^[ \t]*\$\S)", QRegularExpression::MultilineOption);
    return text.contains(start);
}

bool looksLikeTermDefinitions(const QString &text)
{
    return definitionLine().match(text.left(4096)).hasMatch();
}

void applyTermDefinitions(const QString &text, bool addsTerms, Protocol &protocol, QStringList &remarks)
{
    int number = 0;
    for (const QString &line : text.split('\n')) {
        ++number;
        const QRegularExpressionMatch match = definitionLine().match(line);
        if (!match.hasMatch()) {
            if (!line.trimmed().isEmpty())
                remarks << tr("Line %1 of the definitions is not a term and a type, and was passed over.")
                               .arg(number);
            continue;
        }
        // Where a form names a kind, it knows better.
        Field *field = termOf(protocol, cleaned(match.captured(1)), addsTerms);
        if (field != nullptr && addsTerms)
            field->kind = kindOf(match.captured(2), field->name, remarks);
    }
}

void applyTermValues(const QString &text, bool addsTerms, Protocol &protocol, QStringList &remarks)
{
    const QStringList lines = text.split('\n');
    const auto startsBlock = [](const QString &line) { return line.trimmed().startsWith('$'); };
    qsizetype unused = 0;
    for (auto line = std::ranges::find_if(lines, startsBlock); line != lines.end();) {
        const auto end = std::find_if(line + 1, lines.end(), [&](const QString &next) {
            return next.trimmed().isEmpty() || startsBlock(next);
        });
        if (Field *field = termOf(protocol, cleaned(line->trimmed().sliced(1)), addsTerms))
            addValues(*field, QStringList(line + 1, end));
        else
            ++unused;
        line = std::find_if(end, lines.end(), startsBlock);
    }
    if (unused > 0)
        remarks << tr("The values of %1 that the protocol lacks were left out.")
                       .arg(counted(unused, tr("term"), tr("terms")));
}

} // namespace medview::mvd
