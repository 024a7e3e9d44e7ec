#pragma once

#include "knowledgebase/store/Store.h"
#include "knowledgebase/summary/Template.h"

namespace medview::summary {

/// The templates of a base: the clinic's own, and those that come with the program, which one of
/// the same name and language takes the place of. It is a value, so it can go to another thread.
class TemplateLibrary
{
public:
    struct Entry
    {
        /// Its `label`, or else its `title` or its name.
        QString label() const;

        QString name;
        QString language;
        QString text;
        bool isOwn = false;
    };

    TemplateLibrary() = default;
    explicit TemplateLibrary(Store &store);

    /// The full record first.
    const QList<Entry> &entries() const { return m_entries; }
    QStringList names() const;
    /// In that language, or else in any; null if there is none of that name.
    const Entry *find(const QString &name, const QString &language) const;
    /// Its sections can come from the library. See Template::read().
    Template read(const QString &text, const QString &origin) const;

    /// Each stores a new version. Throws Error.
    static void save(Store &store, const Entry &entry);
    static void remove(Store &store, const Entry &entry);

private:
    QList<Entry> m_entries;
};

} // namespace medview::summary
