#include "knowledgebase/exchange/DerivedProtocol.h"

#include "knowledgebase/model/Text.h"

namespace medview {
namespace {

bool isNoteName(const QString &name)
{
    return name.startsWith("Note", Qt::CaseInsensitive)
        && std::ranges::all_of(name.sliced(4), [](QChar c) { return c.isDigit() || c == u's'; });
}

Field::Kind kindFor(const QStringList &values)
{
    constexpr qsizetype longestListValue = 120;
    if (values.size() > 1)
        return Field::Kind::Several;
    return values.first().size() > longestListValue || values.first().contains('\n') ? Field::Kind::Note
                                                                                     : Field::Kind::One;
}

/// MedView's top headings are in capitals.
QString titleFor(const QString &heading)
{
    return heading == heading.toUpper() && heading.size() > 4 ? capitalised(heading.toLower()) : heading;
}

} // namespace

DerivedProtocol::DerivedProtocol(Protocol protocol) : m_protocol(std::move(protocol))
{
    for (qsizetype section = 0; section < m_protocol.sections.size(); ++section) {
        const QList<Field> &fields = m_protocol.sections[section].fields;
        for (qsizetype field = 0; field < fields.size(); ++field)
            m_places.insert(folded(fields[field].name), {section, field});
    }
}

void DerivedProtocol::learn(const IncomingRecord &record)
{
    for (const IncomingRecord::Term &term : record.terms)
        widen(fieldFor(term.name, term.heading),
              term.holdsPictures ? Field::Kind::Pictures : Field::Kind::One);
    for (const auto &[attribute, values] : record.examination.observations)
        widen(fieldFor(attribute, {}), kindFor(values));
}

Field &DerivedProtocol::fieldFor(const QString &attribute, const QString &heading)
{
    auto known = m_places.constFind(attribute);
    if (known == m_places.cend() && m_places.contains(folded(attribute)))
        known = m_places.insert(attribute, m_places.value(folded(attribute)));
    if (known != m_places.cend())
        return m_protocol.sections[known->section].fields[known->field];

    const Translations title = heading.isEmpty() ? Translations{{{"en", "Attributes"}, {"sv", "Attribut"}}}
                                                 : Translations{{{"en", titleFor(heading)}}};
    QList<Section> &sections = m_protocol.sections;
    const qsizetype section = std::ranges::find(sections, title, &Section::title) - sections.begin();
    if (section == sections.size())
        sections.append({title});
    m_places.insert(folded(attribute), {section, sections[section].fields.size()});
    m_hasChanged = true;
    return sections[section].fields.emplace_back(
        Field{attribute, isNoteName(attribute) ? Field::Kind::Note : Field::Kind::One});
}

/// A field that takes one value can turn out to be of another kind, but never turns back.
void DerivedProtocol::widen(Field &field, Field::Kind kind)
{
    if (field.kind == Field::Kind::One && kind != Field::Kind::One) {
        field.kind = kind;
        m_hasChanged = true;
    }
}

} // namespace medview
