#pragma once

#include <QStringList>

namespace medview::summary {

/// A template's text in its two parts.
struct TemplateText
{
    static TemplateText split(const QString &text);
    QString joined() const;

    QString prose;
    /// Gisela.
    QString definitions;
};

/// The template that some files hold together, each known by its content: a template of this
/// program or of MedView, and MedView's translators. Translators alone add their phrases to `current`.
///
/// Adds a sentence to `remarks` for each thing that is not carried over. Throws Error, naming the file.
QString readTemplateFiles(const QStringList &paths, const QString &current, QStringList &remarks);

} // namespace medview::summary
