#include "knowledgebase/summary/Template.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"

namespace medview::summary {
namespace {

using Piece = Template::Piece;

QStringList splitCleaned(const QString &text, QChar separator)
{
    QStringList items = text.split(separator);
    std::ranges::transform(items, items.begin(), cleaned);
    items.removeAll(QString());
    return items;
}

class Parser
{
public:
    explicit Parser(QString origin) : m_origin(std::move(origin)) {}

    Template parse(const QString &text)
    {
        for (const QString &line : text.split('\n')) {
            ++m_lineNumber;
            m_line = line.trimmed();
            readLine();
        }
        return m_template;
    }

private:
    [[noreturn]] void fail(qsizetype position, const QString &cause) const
    {
        const auto column = static_cast<std::size_t>(position + 1);
        throw SourceTextError(m_origin + QStringLiteral(":%1:%2: ").arg(m_lineNumber).arg(column) + cause,
                              m_lineNumber, column);
    }

    void readLine()
    {
        if (m_line.startsWith('%'))
            return;
        if (m_line.startsWith('#')) {
            m_template.chapters.append({cleaned(m_line.mid(1)), {{}}});
        } else if (m_template.chapters.isEmpty()) {
            readSetting();
        } else if (m_line.isEmpty()) {
            m_template.chapters.last().paragraphs.emplace_back();
        } else {
            m_template.chapters.last().paragraphs.last().append(readSentence());
        }
    }

    void readSetting()
    {
        const QString keyword = m_line.section(' ', 0, 0);
        const QStringList values = splitCleaned(m_line.section(' ', 1), ';');
        if (keyword == "language")
            m_template.language = values.value(0);
        else if (keyword == "denials")
            m_template.denials += values;
        else if (keyword == "unslotted")
            m_template.unslotted += values;
        else if (keyword == "omit")
            m_template.omitted += values;
        else if (!keyword.isEmpty())
            fail(
                0,
                tr("expected language, denials, unslotted, omit, or a `# Heading` before the first sentence"));
    }

    Template::Sentence readSentence() const
    {
        Template::Sentence sentence{{}, {{}}};
        qsizetype position = 0;
        if (m_line.startsWith("when ")) {
            position = m_line.indexOf(": ");
            const QStringList sides = splitCleaned(m_line.left(position).mid(5), '=');
            if (position < 0 || sides.size() != 2)
                fail(0, tr("expected `when Attribute = Value: sentence`"));
            sentence.condition = {sides.first(), sides.last()};
            position += 2;
        }
        for (; position < m_line.size(); ++position) {
            const QChar c = m_line[position];
            Template::Part &part = sentence.parts.last();
            if (c == u'{') {
                part.pieces.append(readSlot(position));
            } else if (c == u'[' || c == u']') {
                if (part.isOptional == (c == u'['))
                    fail(position, tr("this bracket has no partner; optional parts cannot be nested"));
                sentence.parts.append(Template::Part{c == u'['});
            } else {
                if (part.pieces.isEmpty() || part.pieces.last().kind != Piece::Kind::Words)
                    part.pieces.emplace_back();
                part.pieces.last().text +=
                    c == u'\\' && position + 1 < m_line.size() ? m_line[++position] : c;
            }
        }
        if (sentence.parts.last().isOptional)
            fail(m_line.lastIndexOf('['), tr("this optional part is never closed with ]"));
        return sentence;
    }

    /// Leaves the position at the closing brace.
    Piece readSlot(qsizetype &position) const
    {
        const qsizetype start = position;
        position = m_line.indexOf('}', start);
        const QString content = cleaned(m_line.mid(start + 1, position - start - 1));
        if (position < 0 || content.isEmpty())
            fail(start, tr("expected the name of an attribute, and then }"));
        if (content.endsWith(":listed"))
            return {Piece::Kind::ListedSlot, content.section(':', 0, -2)};
        if (!content.startsWith("no ") || !content.contains(':'))
            return {Piece::Kind::Slot, content};

        Piece piece{Piece::Kind::Denials};
        for (const QString &item : splitCleaned(content.mid(3), ';')) {
            const QStringList sides = splitCleaned(item, ':');
            if (sides.size() != 2)
                fail(start, tr("expected {no Attribute: words; Attribute: words}"));
            piece.denials.append({sides.first(), sides.last()});
        }
        return piece;
    }

    QString m_origin;
    Template m_template;
    QString m_line;
    std::size_t m_lineNumber = 0;
};

} // namespace

Template Template::parse(const QString &text, const QString &origin)
{
    return Parser(origin).parse(text);
}

Template Template::shipped(const QString &language)
{
    const QString name = "record." + language + ".template";
    return parse(QString::fromUtf8(readResource("templates/" + name)), name);
}

} // namespace medview::summary
