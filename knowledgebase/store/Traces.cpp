#include "knowledgebase/store/Traces.h"

#include "knowledgebase/model/Text.h"

namespace medview {

void Traces::addCode(const QString &code)
{
    // A very short code cannot be told from a number or a word.
    constexpr qsizetype shortestCode = 4;
    if (code.size() >= shortestCode)
        m_codes.emplace_back(R"((?<![\p{L}\p{N}]))" + QRegularExpression::escape(code)
                                 + R"((?![\p{L}\p{N}]))",
                             QRegularExpression::CaseInsensitiveOption);
}

void Traces::addValuesOf(const Examination &theirs)
{
    for (const auto &[attribute, values] : theirs.observations) {
        for (const QString &value : values)
            m_values.insert({folded(attribute), folded(value)});
    }
}

void Traces::dropValuesOf(const Examination &others)
{
    if (m_values.isEmpty())
        return;
    Traces shared;
    shared.addValuesOf(others);
    m_values -= shared.m_values;
}

bool Traces::namesCode(const QString &text) const
{
    return std::ranges::any_of(m_codes,
                               [&text](const QRegularExpression &code) { return text.contains(code); });
}

QString Traces::withoutCodes(QString text) const
{
    for (const QRegularExpression &code : m_codes)
        text.replace(code, "…");
    return text;
}

bool Traces::unlist(Protocol &protocol) const
{
    if (protocol.isOwn || std::ranges::count(Protocol::shipped(), protocol.name, &Protocol::name) > 0)
        return false;
    qsizetype removed = 0;
    for (Section &section : protocol.sections) {
        for (Field &field : section.fields)
            removed += field.values.removeIf([&](const ListedValue &listed) {
                return !field.isClosed && m_values.contains({folded(field.name), folded(listed.value)});
            });
    }
    return removed > 0;
}

} // namespace medview
