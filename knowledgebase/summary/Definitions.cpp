#include "knowledgebase/summary/Definitions.h"

#include "engine/terms/Errors.h"
#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Grouping.h"
#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/StoredDefinitions.h"
#include "knowledgebase/model/Text.h"

#include <QLocale>
#include <QRegularExpression>

namespace medview::summary {
namespace {

using Kind = PhraseHead::Kind;
using terms::Term;

/// In the order of PhraseHead::Kind.
constexpr auto functors = std::to_array<std::pair<std::string_view, std::size_t>>({{"value", 1},
                                                                                   {"starting", 1},
                                                                                   {"between", 2},
                                                                                   {"class", 1},
                                                                                   {"phrase", 1},
                                                                                   {"listed", 0},
                                                                                   {"otherwise", 0},
                                                                                   {"word", 1}});

PhraseTable tableOf(const gisela::EquationDefinition &definition)
{
    PhraseTable table{fromUtf8(definition.name())};
    for (const gisela::Clause &clause : definition.clauses()) {
        if (const auto head = PhraseHead::of(clause.head)) {
            const bool isText = clause.body.isString() && head->kind != Kind::Function;
            table.phrases.append(
                {*head, isText ? std::optional(fromUtf8(clause.body.text())) : std::nullopt, clause.body});
        }
    }
    std::ranges::stable_sort(table.phrases, {}, [](const Phrase &phrase) { return phrase.head.kind; });
    for (qsizetype place = table.phrases.size() - 1; place >= 0; --place) {
        if (table.phrases[place].head.kind == Kind::Value)
            table.values.insert(valueKey(table.phrases[place].head.key), place);
    }
    return table;
}

/// The head of a line that is one whole equation.
std::optional<PhraseHead> headOnLine(const QString &line)
try {
    const auto definitions = parseStoredDefinitions("definition line:fl.\n" + line, {});
    const auto &clauses = definitions.front()->clauses();
    return clauses.size() == 1 ? PhraseHead::of(clauses.front().head) : std::nullopt;
} catch (const Error &) {
    return std::nullopt;
}

/// Null if the line starts no definition.
QString definitionNamedOn(const QString &line)
try {
    static const QRegularExpression start(R"(^\s*definition\s)");
    return line.contains(start) ? fromUtf8(parseStoredDefinitions(line, {}).front()->name()) : QString();
} catch (const Error &) {
    return {};
}

} // namespace

std::optional<PhraseHead> PhraseHead::of(Term head)
{
    const auto *const found = std::ranges::find_if(
        functors, [head](const auto &functor) { return head.is(functor.first, functor.second); });
    if (found == functors.end())
        return std::nullopt;
    PhraseHead parsed{static_cast<Kind>(found - functors.begin())};
    if (parsed.kind == Kind::Between) {
        if (!head.argument(0).isNumber() || !head.argument(1).isNumber())
            return std::nullopt;
        parsed.lowest = head.argument(0).number();
        parsed.highest = head.argument(1).number();
    } else if (head.isCompound() && parsed.kind != Kind::Function) {
        const Term argument = head.argument(0);
        if (!constantText(argument))
            return std::nullopt;
        parsed.key =
            argument.isString() ? fromUtf8(argument.text()) : constantText(argument).value_or(QString());
    }
    return parsed;
}

QString PhraseHead::toSource() const
{
    const auto &[name, arity] = functors.at(static_cast<std::size_t>(kind));
    const auto numeral = [](double number) {
        return QString::number(number, 'f', QLocale::FloatingPointShortest);
    };
    if (arity == 0)
        return fromUtf8(name);
    return fromUtf8(name) + '('
        + (kind == Kind::Between ? numeral(lowest) + ", " + numeral(highest) : giselaString(key)) + ')';
}

Definitions::Definitions(const QString &source, const QString &origin) : m_origin(origin)
{
    try {
        // For its refusal of methods and files.
        parseStoredDefinitions(source + "\ndefinition ' '.", origin);
        m_program.loadText(source.toStdString(), origin.toStdString());
    } catch (const terms::SourceError &error) {
        throw SourceTextError(fromUtf8(error.what()), error.location().line, error.location().column);
    }
    for (const auto &[name, definition] : m_program.definitions()) {
        const auto *equations = dynamic_cast<const gisela::EquationDefinition *>(definition.get());
        if (equations == nullptr)
            continue;
        PhraseTable table = tableOf(*equations);
        table.program = definition;
        if (!table.phrases.isEmpty() || equations->clauses().empty())
            m_tables.insert(folded(table.name), table);
        else
            m_functions.push_back(definition);
        m_hasSummary |= table.phrases.isEmpty()
            && std::ranges::any_of(equations->clauses(),
                                   [](const gisela::Clause &clause) { return clause.head.is("summary", 0); });
    }
    for (PhraseTable &table : m_tables) {
        std::vector<gisela::DefinitionPtr> parts = m_functions;
        parts.push_back(table.program);
        table.program = gisela::sumOf(std::move(parts));
    }
}

const PhraseTable *Definitions::table(const QString &name) const
{
    const auto found = m_tables.constFind(folded(name));
    return found != m_tables.cend() ? &*found : nullptr;
}

QString giselaString(const QString &text)
{
    return '"'
        + QString(text).replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\t', "\\t")
        + '"';
}

QString withPhrases(const QString &source, const QString &table, const QList<Phrase> &phrases)
{
    QStringList lines = source.trimmed().isEmpty() ? QStringList() : source.trimmed().split('\n');
    qsizetype last = 0;
    while (last < lines.size() && !sameText(definitionNamedOn(lines[last]), table))
        ++last;
    if (last == lines.size()) {
        if (std::ranges::none_of(phrases, [](const Phrase &phrase) { return phrase.text.has_value(); }))
            return source;
        lines << QString() << "definition " + giselaConstant(table) + ":fl.";
        last = lines.size() - 1;
    }
    const auto keyOf = [](PhraseHead head) {
        head.key = valueKey(head.key);
        return head.toSource();
    };
    QHash<QString, qsizetype> lineOf;
    for (qsizetype line = last + 1; line < lines.size() && definitionNamedOn(lines[line]).isNull(); ++line) {
        if (const auto head = headOnLine(lines[line]))
            lineOf.insert(keyOf(*head), line);
        if (!lines[line].trimmed().isEmpty() && !lines[line].trimmed().startsWith('%'))
            last = line;
    }
    const QString gone(QChar::Null);
    for (const Phrase &phrase : phrases) {
        if (!lineOf.contains(keyOf(phrase.head))) {
            lineOf.insert(keyOf(phrase.head), ++last);
            lines.insert(last, QString());
        }
        lines[lineOf.value(keyOf(phrase.head))] = phrase.text
            ? phrase.head.toSource().append(" = ").append(giselaString(*phrase.text)).append('.')
            : gone;
    }
    lines.removeAll(gone);
    return lines.join('\n').trimmed() + '\n';
}

} // namespace medview::summary
