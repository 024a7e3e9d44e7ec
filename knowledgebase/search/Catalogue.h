#pragma once

#include "knowledgebase/model/Wording.h"
#include "knowledgebase/search/Query.h"

namespace medview {

class Store;

struct SavedSearch
{
    QString name;
    QString text;
};

/// All the names that a base knows at one moment. It is a value, so it can go to another thread.
class Catalogue
{
public:
    /// A heading of the attribute browser.
    struct Group
    {
        QString title;
        QStringList attributes;
    };

    Catalogue() = default;
    static Catalogue load(Store &store, const QString &language);

    /// `recorded` has each attribute's spelling by folded name.
    void setRecordedAttributes(const QMap<QString, QString> &recorded);

    const QMap<QString, QString> &recordedAttributes() const { return m_recorded; }

    /// Those stored in the base.
    const QList<Protocol> &protocols() const { return m_protocols; }
    /// What a new examination can be entered under: oral medicine first, then the base's own, then
    /// the others that come with the program.
    QList<Protocol> entryProtocols() const { return m_entryProtocols; }
    const Vocabulary &vocabulary() const { return *m_vocabulary; }
    const std::shared_ptr<const Vocabulary> &sharedVocabulary() const { return m_vocabulary; }
    const Wording &wording() const { return m_wording; }
    /// By folded name.
    const QMap<QString, SavedSearch> &savedSearches() const { return m_savedSearches; }

    /// The attribute as the base spells it; empty if it has never seen it.
    QString attributeNamed(const QString &name) const;
    bool isRecorded(const QString &attribute) const;
    /// Says that the attribute is unknown, and suggests the nearest.
    QString unknownAttribute(const QString &name) const;
    /// Every attribute once, under the protocols' headings.
    QList<Group> groups() const;
    /// From the first protocol that has it; or null.
    const Field *field(const QString &attribute) const;

    /// Checks every name and comparison, and writes out saved searches. Throws QueryError.
    Query resolve(Query query) const;

private:
    void resolveInto(Query &query, QStringList &openSearches, int depth, int &criteria) const;
    void resolveSaved(Query &query, QStringList &openSearches, int depth, int &criteria) const;
    void resolveTest(Query &test) const;

    QList<Protocol> m_protocols;
    QList<Protocol> m_entryProtocols;
    std::shared_ptr<const Vocabulary> m_vocabulary = std::make_shared<Vocabulary>();
    Wording m_wording;
    QMap<QString, SavedSearch> m_savedSearches;
    QMap<QString, QString> m_recorded;
    QMap<QString, QString> m_known;
};

/// A sentence to add to a message, with a space before it; empty for no names.
QString didYouMean(const QStringList &names);

/// The current entries of a base, those switched off too.
QList<VocabularyEntry> vocabularyEntries(Store &store);

} // namespace medview
