#include "knowledgebase/summary/Voice.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/Reasoner.h"
#include "knowledgebase/search/RecordDefinition.h"
#include "knowledgebase/summary/Evaluator.h"
#include "knowledgebase/summary/Generator.h"

namespace medview::summary {
namespace {

using Kind = PhraseHead::Kind;

constexpr std::uint64_t mostStepsForPhrase = 100'000;

/// "site 913, site 735" reads better as "sites 913, 735".
void gatherNumbered(QStringList &phrases)
{
    static const QHash<QString, QString> plurals{
        {"site", "sites"}, {"tooth", "teeth"}, {"läge", "lägena"}, {"tand", "tänderna"}};
    const QString noun = phrases.value(0).section(' ', 0, 0);
    const auto isNumbered = [&noun](const QString &phrase) {
        return phrase.section(' ', 0, 0) == noun && phrase.section(' ', 1).toInt() > 0;
    };
    if (phrases.size() < 2 || !plurals.contains(noun) || !std::ranges::all_of(phrases, isNumbered))
        return;
    for (QString &phrase : phrases)
        phrase = phrase.section(' ', 1);
    phrases.first().prepend(plurals.value(noun) + ' ');
}

/// "current illness or past illness" reads better as "current or past illness".
void shareLastWord(QStringList &phrases)
{
    if (phrases.size() == 2 && phrases.first().count(' ') == 1
        && phrases.first().section(' ', 1) == phrases.last().section(' ', 1))
        phrases.first() = phrases.first().section(' ', 0, 0);
}

} // namespace

Voice::Voice(const Template &layout, const Catalogue &catalogue)
    : m_definitions(layout.definitions)
    , m_vocabulary(catalogue.sharedVocabulary())
    , m_wording(layout.language, catalogue.entryProtocols(), m_vocabulary)
{
    for (const Protocol &protocol : catalogue.entryProtocols()) {
        for (const Section &section : protocol.sections) {
            for (const Field &field : section.fields)
                m_fields.insert(folded(field.name), m_fields.value(folded(field.name), field));
        }
    }
    QStringList words;
    for (const auto &definitions : m_definitions) {
        const PhraseTable *table = definitions->table("words");
        for (const Phrase &phrase : table != nullptr ? table->phrases : QList<Phrase>()) {
            if (phrase.head.kind == Kind::Word && phrase.text && !m_words.contains(folded(phrase.head.key))) {
                m_words.insert(folded(phrase.head.key), *phrase.text);
                words << QRegularExpression::escape(phrase.head.key);
            }
        }
    }
    std::ranges::sort(words, std::greater(), &QString::size);
    m_wordPattern = QRegularExpression(R"((?<!\p{L})(?:)" + words.join('|') + R"()(?!\p{L}))",
                                       QRegularExpression::CaseInsensitiveOption
                                           | QRegularExpression::UseUnicodePropertiesOption);
}

Voice::~Voice() = default;

const Field *Voice::field(const QString &attribute) const
{
    const auto found = m_fields.constFind(folded(attribute));
    return found != m_fields.cend() ? &*found : nullptr;
}

QString Voice::translatedWords(const QString &text) const
{
    if (m_words.isEmpty())
        return text;
    QString translated;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : m_wordPattern.globalMatch(text)) {
        translated += text.mid(done, match.capturedStart() - done)
            + m_words.value(folded(match.captured()), match.captured());
        done = match.capturedEnd();
    }
    return translated + text.mid(done);
}

QString Voice::plain(const QString &attribute, const QString &value) const
{
    const Field *known = field(attribute);
    if (attribute == derived::patient || (known != nullptr && known->kind == Field::Kind::Note))
        return value;
    QString right = m_wording.corrected(attribute, value);
    if (attribute == derived::date || (known != nullptr && known->kind == Field::Kind::Date)) {
        const auto date = VisitDate::parse(right);
        return date ? (describeDate(*date, language()) + date->time().toString(" HH:mm")) : right;
    }
    // A fill-in value may have only a plural, which the words can mend.
    if (const QString name = m_wording.displayName(attribute, right); !name.isEmpty())
        return name.startsWith("1 ") ? translatedWords(name) : name;
    if (const auto quantity = Quantity::parse(right);
        quantity && known != nullptr && known->isNumeric() && quantity->unit.isEmpty()) {
        right.replace(language() == "en" ? u',' : u'.', language() == "en" ? u'.' : u',');
        const QString unit = m_wording.unit(attribute);
        return right + (unit.isEmpty() || unit == u"°" ? "" : " ") + unit;
    }
    return known != nullptr && known->hasList() ? translatedWords(right) : right;
}

bool Voice::fits(const PhraseHead &head, const QString &attribute, const QString &value)
{
    switch (head.kind) {
    case Kind::Starting:
        return value.startsWith(head.key, Qt::CaseInsensitive);
    case Kind::Between: {
        const auto quantity = Quantity::parse(value);
        return quantity && quantity->number >= head.lowest && quantity->number <= head.highest;
    }
    case Kind::Class:
        if (!m_reasoner)
            m_reasoner = std::make_unique<Reasoner>(*m_vocabulary);
        return m_reasoner->derivation({folded(value), ownScopes(attribute)}, valueKey(head.key)).has_value();
    case Kind::Listed:
        return !m_wording.displayName(attribute, value).isEmpty();
    default:
        return head.kind == Kind::Function || head.kind == Kind::Otherwise;
    }
}

std::optional<QString> Voice::evaluate(const Found &found, const QString &value)
{
    if (found.phrase->text)
        return found.phrase->text;
    if (!m_failures.contains(found.phrase)) {
        try {
            Evaluator evaluator(found.definitions->program(), found.table->program, mostStepsForPhrase);
            const auto quantity = Quantity::parse(value);
            terms::TermArena &arena = evaluator.arena();
            const terms::Term argument =
                quantity ? numberTerm(quantity->number, arena) : arena.string(value.toStdString());
            return evaluator.textOf(found.phrase->head.kind == Kind::Function
                                        ? arena.compound("phrase", {argument})
                                        : found.phrase->body);
        } catch (const Error &error) {
            m_failures.insert(found.phrase,
                              tr("%1: a phrase of %2 was stopped: %3.")
                                  .arg(found.definitions->origin(), found.table->name, error.message()));
        }
    }
    report(m_failures.value(found.phrase));
    return QString();
}

Voice::Found Voice::find(const QString &attribute, const QString &value, const QString &table)
{
    const QString right = m_wording.corrected(attribute, value);
    for (const auto &definitions : m_definitions) {
        Found found{definitions.get(), definitions->table(table.isEmpty() ? attribute : table)};
        if (found.table == nullptr)
            continue;
        const QList<Phrase> &phrases = found.table->phrases;
        const qsizetype own = found.table->values.value(valueKey(right), -1);
        for (qsizetype place = own >= 0 ? own : found.table->values.size(); place < phrases.size(); ++place) {
            found.phrase = &phrases[place];
            if (const auto text = place == own || fits(found.phrase->head, attribute, right)
                    ? evaluate(found, right)
                    : std::nullopt) {
                found.text = *text;
                return found;
            }
        }
    }
    return {};
}

const Phrase *Voice::phraseFor(const QString &attribute, const QString &value, const QString &table)
{
    return find(attribute, value, table).phrase;
}

QString Voice::phrase(const QString &attribute, const QString &value, const QString &table)
{
    static const QRegularExpression placeholder(R"(\{\?(:lower|:upper)?\})");
    const Found found = find(attribute, value, table);
    if (found.phrase == nullptr)
        return table.isEmpty() ? plain(attribute, value) : QString();
    // In one pass, so that a value that holds `{?}` stays as it is.
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : placeholder.globalMatch(found.text)) {
        QString own = plain(attribute, value);
        if (match.hasCaptured(1))
            own[0] = match.captured(1) == ":lower" ? own[0].toLower() : own[0].toUpper();
        text += found.text.mid(done, match.capturedStart() - done) + own;
        done = match.capturedEnd();
    }
    return text + found.text.mid(done);
}

QString Voice::list(QStringList phrases, bool isAlternative) const
{
    phrases.removeDuplicates();
    const auto isSentence = [](const QString &text) { return text.endsWith('.') && text.front().isUpper(); };
    if (std::ranges::all_of(phrases, isSentence))
        return phrases.join(' ');
    // Only the template's own words are cut; "Pulmicort Turbuhaler" is a name.
    if (isAlternative)
        shareLastWord(phrases);
    gatherNumbered(phrases);
    return joinedList(phrases,
                      isAlternative ? inLanguage(language(), "or", "eller")
                                    : inLanguage(language(), "and", "och"));
}

bool Voice::isAmong(const QString &attribute, const QString &value, const QStringList &names) const
{
    const QString key = valueKey(m_wording.corrected(attribute, value));
    return std::ranges::any_of(names, [&key](const QString &name) { return valueKey(name) == key; });
}

void Voice::report(const QString &problem)
{
    if (!m_problems.contains(problem))
        m_problems << problem;
}

QString articleFor(const QString &words)
{
    // A vowel sound: most vowels, a silent h, eight and eleven and eighteen, and letters such as "em" and
    // "ex".
    static const QRegularExpression vowelSound(
        R"(^\W*(?:(?i:(?!uni(?![dmn])|u[bcfrst][aeiou]|eu|ewe|one\b|once)[aeiouåäö]|hour|honest|honou?r|heir)|8|1[18](?:\d{3})*(?!\d)|[FHLMNRSX](?:[A-Z]{1,2}\b|-)))");
    return words.contains(vowelSound) ? QStringLiteral("an") : QStringLiteral("a");
}

} // namespace medview::summary
