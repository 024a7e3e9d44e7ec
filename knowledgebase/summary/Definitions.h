#pragma once

#include "engine/gisela/Program.h"

#include <QHash>
#include <QStringList>

namespace medview::summary {

/// What an equation of a phrase table is about. A value takes the first kind that fits it.
struct PhraseHead
{
    enum class Kind : std::uint8_t { Value, Starting, Between, Class, Function, Listed, Otherwise, Word };

    /// Empty if the term is no such head.
    static std::optional<PhraseHead> of(terms::Term head);
    /// As Gisela: `value("Nej")`, `between(0, 2.9)`.
    QString toSource() const;

    Kind kind = Kind::Value;
    /// The value, its start, the class or the word.
    QString key{};
    double lowest = 0;
    double highest = 0;
};

struct Phrase
{
    PhraseHead head;
    /// In which `{?}` stands for the value. Unset if the right-hand side has to be evaluated.
    std::optional<QString> text;
    terms::Term body{};
};

struct PhraseTable
{
    QString name;
    /// In the order of their kinds, and within a kind as written.
    QList<Phrase> phrases{};
    /// The table with the template's functions.
    gisela::DefinitionPtr program{};
    /// The place of each `value` among the phrases, by valueKey().
    QHash<QString, qsizetype> values{};
};

/// The Gisela part of a template. A definition with phrase heads is a phrase table; the others
/// hold functions, one of which can be the whole `summary`. It never changes, so threads can share it.
class Definitions
{
public:
    /// It cannot have methods or import files. Throws SourceTextError.
    Definitions(const QString &source, const QString &origin);

    const QString &origin() const { return m_origin; }
    const gisela::Program &program() const { return m_program; }
    /// Null if there is none.
    const PhraseTable *table(const QString &name) const;
    const std::vector<gisela::DefinitionPtr> &functions() const { return m_functions; }
    bool hasSummary() const { return m_hasSummary; }

private:
    QString m_origin;
    gisela::Program m_program;
    QHash<QString, PhraseTable> m_tables;
    std::vector<gisela::DefinitionPtr> m_functions;
    bool m_hasSummary = false;
};

/// Text as a Gisela string.
QString giselaString(const QString &text);

/// The Gisela text with these phrases set in that table; one with no text is removed. All else,
/// comments included, stays as it is.
QString withPhrases(const QString &source, const QString &table, const QList<Phrase> &phrases);

} // namespace medview::summary
