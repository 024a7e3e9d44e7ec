#include "knowledgebase/search/Catalogue.h"

#include "knowledgebase/model/Cycles.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/Store.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>

namespace medview {
namespace {

/// A stored copy of a shipped protocol gives way to the program's, which may be newer.
QList<Protocol> withShipped(QList<Protocol> protocols)
{
    for (const Protocol &shipped : Protocol::shipped()) {
        const auto stored = std::ranges::find(protocols, shipped.name, &Protocol::name);
        if (stored == protocols.end())
            protocols.append(shipped);
        else if (!stored->isOwn)
            *stored = shipped;
    }
    std::ranges::stable_partition(protocols, [](const Protocol &protocol) {
        return protocol.name == Protocol::shipped().first().name;
    });
    return protocols;
}

} // namespace

QString didYouMean(const QStringList &names)
{
    return names.isEmpty() ? QString() : ' ' + tr("Did you mean %1?").arg(joinedList(names, tr("or")));
}

QList<VocabularyEntry> vocabularyEntries(Store &store)
{
    QList<VocabularyEntry> entries;
    for (const StoredDocument &document : store.documents().current(StoredDocument::Kind::Vocabulary))
        entries.append(VocabularyEntry::fromJson(document.body));
    return entries;
}

Catalogue Catalogue::load(Store &store, const QString &language)
{
    Catalogue catalogue;
    catalogue.m_protocols = store.protocols();
    catalogue.m_entryProtocols = withShipped(catalogue.m_protocols);
    catalogue.m_vocabulary = std::make_shared<Vocabulary>(vocabularyEntries(store));
    catalogue.m_wording = Wording(language, catalogue.entryProtocols(), catalogue.m_vocabulary);
    for (const StoredDocument &document : store.documents().current(StoredDocument::Kind::Search)) {
        const QJsonObject object = QJsonDocument::fromJson(document.body).object();
        catalogue.m_savedSearches.insert(document.name,
                                         {object["name"].toString(), object["query"].toString()});
    }
    catalogue.setRecordedAttributes({});
    return catalogue;
}

void Catalogue::setRecordedAttributes(const QMap<QString, QString> &recorded)
{
    m_known = m_recorded = recorded;
    const auto add = [this](const QString &name) {
        const QString key = folded(name);
        m_known.insert(key, m_known.value(key, name));
    };
    std::ranges::for_each(derived::all, add);
    for (const Protocol &protocol : std::as_const(m_protocols)) {
        for (const Section &section : protocol.sections) {
            for (const Field &field : section.fields)
                add(field.name);
        }
    }
    for (const auto &combined : m_vocabulary->combinedAttributes())
        add(combined.name);
    for (const auto &rule : m_vocabulary->concepts())
        add(rule.name);
}

QString Catalogue::attributeNamed(const QString &name) const
{
    // MedView's names for the two things that every examination has.
    static const QMap<QString, QString> aliases{{"p-code", derived::patient}, {"datum", derived::date}};
    const QString key = folded(name);
    return m_known.value(key, aliases.value(key));
}

bool Catalogue::isRecorded(const QString &attribute) const
{
    return m_recorded.contains(folded(attribute));
}

QString Catalogue::unknownAttribute(const QString &name) const
{
    QStringList names = nearest(name, m_known.values());
    // A clinician may well have typed what the form calls it.
    for (const QString &attribute : m_known) {
        if (names.size() < 3 && !names.contains(attribute)
            && !nearest(name, {m_wording.label(attribute)}).isEmpty())
            names << attribute;
    }
    return tr("This base has no attribute named %1.").arg(shortened(name)) + didYouMean(names);
}

QList<Catalogue::Group> Catalogue::groups() const
{
    QList<Group> found;
    QSet<QString> listed;
    const auto addGroup = [&](const QString &title, const QStringList &names) {
        Group group{title, {}};
        for (const QString &name : names) {
            if (const QString key = folded(name); m_known.contains(key) && !listed.contains(key)) {
                listed.insert(key);
                group.attributes << m_known.value(key);
            }
        }
        if (!group.attributes.isEmpty())
            found.append(group);
    };
    addGroup(tr("Patient and visit"), derived::all + QStringList{birthYearAttribute});
    addGroup(tr("Concepts"), m_vocabulary->concepts().keys());
    addGroup(tr("Combined attributes"), m_vocabulary->combinedAttributes().keys());
    for (const Protocol &protocol : entryProtocols()) {
        for (const Section &section : protocol.sections) {
            QStringList names;
            for (const Field &field : section.fields)
                names << field.name;
            addGroup(section.title.in(m_wording.language()), names);
        }
    }
    addGroup(tr("Other attributes"), m_known.keys());
    return found;
}

const Field *Catalogue::field(const QString &attribute) const
{
    const Field *found = nullptr;
    for (const Protocol &protocol : m_entryProtocols)
        found = found != nullptr ? found : protocol.field(attribute);
    return found;
}

Query Catalogue::resolve(Query query) const
{
    QStringList openSearches;
    int criteria = 0;
    resolveInto(query, openSearches, 0, criteria);
    return query;
}

void Catalogue::resolveInto(Query &query, QStringList &openSearches, int depth, int &criteria) const
{
    // One level of brackets in the text can be an `or`, an `and` and a `then` here.
    if (depth > 4 * Query::maxNesting || ++criteria > Query::maxCriteria)
        throw QueryError(
            tr("With its saved searches written out, the query is past the limit of 5,000 criteria or of their nesting."),
            query.position);
    if (query.kind == Query::Kind::Test) {
        resolveTest(query);
    } else if (query.kind == Query::Kind::Saved) {
        resolveSaved(query, openSearches, depth, criteria);
    } else {
        for (Query &part : query.parts)
            resolveInto(part, openSearches, depth + 1, criteria);
    }
}

void Catalogue::resolveSaved(Query &query, QStringList &openSearches, int depth, int &criteria) const
{
    const auto fail = [&query](const QString &cause) {
        return QueryError(cause, query.position, query.name.size());
    };
    const QString key = folded(query.name);
    const auto nameOf = [this](const QString &other) { return m_savedSearches.value(other).name; };
    if (!m_savedSearches.contains(key)) {
        QStringList names = m_savedSearches.keys();
        std::ranges::transform(names, names.begin(), nameOf);
        throw fail(tr("There is no saved search named %1.").arg(shortened(query.name))
                   + didYouMean(nearest(query.name, names)));
    }
    if (openSearches.contains(key))
        throw fail(tr("The saved searches make a cycle: %1.")
                       .arg(describeCycle(openSearches.sliced(openSearches.indexOf(key)) << key, nameOf)));

    openSearches << key;
    try {
        query.parts = {Query::parse(m_savedSearches.value(key).text)};
        resolveInto(query.parts.front(), openSearches, depth + 1, criteria);
    } catch (const QueryError &error) {
        throw fail(openSearches.first() == key
                       ? tr("In the saved search %1: %2").arg(nameOf(key), error.message())
                       : error.message());
    }
    openSearches.removeLast();
}

void Catalogue::resolveTest(Query &test) const
{
    const QString known = attributeNamed(test.name);
    if (known.isEmpty() && sameText(test.name, anything) && test.op == Query::Operator::Contains) {
        test.isAllText = true;
        return;
    }
    if (known.isEmpty())
        throw QueryError(unknownAttribute(test.name), test.position, test.name.size());
    test.name = known;
    if (isComparison(test.op))
        Comparison::of(test);
}

} // namespace medview
