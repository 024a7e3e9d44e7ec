#pragma once

#include "knowledgebase/model/Examination.h"

namespace medview::summary {

/// A piece of a paragraph: plain text, which every writer must escape.
struct Run
{
    QString text;
    /// The attribute whose value this is; empty for the template's own words.
    QString attribute{};
};

using Paragraph = QList<Run>;

struct Chapter
{
    QString title;
    QList<Paragraph> paragraphs{};
};

struct VisitText
{
    QString examinationId;
    QString heading;
    QList<Chapter> chapters{};
    QList<PictureRef> pictures{};
};

/// A summary before it takes a format.
struct Document
{
    QString language;
    QString title;
    QString subtitle;
    /// Such as that the data is synthetic; or empty.
    QString notice;
    QList<VisitText> visits;
};

QString toText(const Document &document);
/// One visit's chapters as HTML, with classes and no styling.
QString toHtmlFragment(const VisitText &visit);
/// A whole page that refers to nothing outside itself. `pictureUrl` gives a `data:` address.
QString toHtml(const Document &document, const std::function<QString(const PictureRef &)> &pictureUrl);

} // namespace medview::summary
