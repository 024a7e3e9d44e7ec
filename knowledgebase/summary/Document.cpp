#include "knowledgebase/summary/Document.h"

namespace medview::summary {

QString toText(const Document &document)
{
    QStringList blocks{(document.title + '\n' + document.subtitle).trimmed()};
    if (!document.notice.isEmpty())
        blocks << document.notice;
    for (const VisitText &visit : document.visits) {
        blocks << visit.heading + '\n' + QString(visit.heading.size(), u'=');
        for (const Chapter &chapter : visit.chapters) {
            QStringList lines{chapter.title.toUpper()};
            for (const Paragraph &paragraph : chapter.paragraphs) {
                lines << QString();
                for (const Run &run : paragraph)
                    lines.last() += run.text;
            }
            blocks << lines.join('\n');
        }
        QStringList names;
        for (const PictureRef &picture : visit.pictures)
            names << picture.name;
        if (!names.isEmpty())
            blocks << (document.language == "sv" ? "BILDER\n" : "PICTURES\n") + names.join(", ");
    }
    return blocks.join("\n\n") + '\n';
}

QString toHtmlFragment(const VisitText &visit)
{
    QString html;
    for (const Chapter &chapter : visit.chapters) {
        html += "<h3>" + chapter.title.toHtmlEscaped() + "</h3>\n";
        for (const Paragraph &paragraph : chapter.paragraphs) {
            html += "<p>";
            for (const Run &run : paragraph) {
                const QString text = run.text.toHtmlEscaped().replace('\n', "<br>");
                // A value that is a whole paragraph is a note, and needs no picking out.
                html += run.attribute.isEmpty() || paragraph.size() == 1
                    ? text
                    : "<span class=\"value\">" + text + "</span>";
            }
            html += "</p>\n";
        }
    }
    return html;
}

QString toHtml(const Document &document, const std::function<QString(const PictureRef &)> &pictureUrl)
{
    QString html = "<!DOCTYPE html>\n<html lang=\"" + document.language.toHtmlEscaped() + R"(">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>MedView</title>
<style>
body { font: 16px/1.55 system-ui, sans-serif; color: #1c2530; max-width: 44rem; margin: 2rem auto; padding: 0 1rem }
h2 { border-top: 1px solid #d5dbe1; margin-top: 2rem; padding-top: 1rem }
h3 { color: #0b6b7a; font-size: .95rem; margin: 1.2rem 0 .2rem }
p { margin: .3rem 0 }
img { max-height: 12rem; margin: .8rem .5rem 0 0 }
.value { font-weight: 600 }
.notice { background: #fff3d6; padding: .4rem .7rem }
</style>
)";
    html +=
        "<h1>" + document.title.toHtmlEscaped() + "</h1>\n<p>" + document.subtitle.toHtmlEscaped() + "</p>\n";
    if (!document.notice.isEmpty())
        html += "<p class=\"notice\">" + document.notice.toHtmlEscaped() + "</p>\n";
    for (const VisitText &visit : document.visits) {
        html += "<h2>" + visit.heading.toHtmlEscaped() + "</h2>\n" + toHtmlFragment(visit);
        for (const PictureRef &picture : visit.pictures)
            html += "<img alt=\"" + picture.name.toHtmlEscaped() + "\" src=\""
                + pictureUrl(picture).toHtmlEscaped() + "\">\n";
    }
    return html + "</html>\n";
}

} // namespace medview::summary
