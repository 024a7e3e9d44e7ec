#include "app/web/Pages.h"

#include "knowledgebase/model/Text.h"

#include <QUrl>

namespace medview::web {
namespace {

/// Fills in %1, %2 and so on in one pass, so that a text cannot hold a marker of its own.
template<typename... Texts>
QString filled(const char *markup, const Texts &...texts)
{
    return QString::fromUtf8(markup).arg(QString(texts).toHtmlEscaped()...);
}

QString linksOf(const QList<Link> &links, const char *kind)
{
    QString html = filled(R"(<nav class="%1">)", kind);
    for (const auto &[caption, address, isCurrent] : links)
        html += filled(isCurrent ? R"(<a href="%1" aria-current="page">%2</a>)" : R"(<a href="%1">%2</a>)",
                       address, caption);
    return html + "</nav>\n";
}

QString searching(const QString &page, const QString &query)
{
    return page + "?q=" + QString::fromLatin1(QUrl::toPercentEncoding(query));
}

QString nothingFound()
{
    return filled(R"(<p class="empty">%1</p>)",
                  tr("Nothing matches. Try fewer criteria, or clear the search."));
}

} // namespace

QString framed(const Frame &frame, const QString &content)
{
    const QList<Link> pages{{tr("Patients"), searching("./", frame.query), !frame.searchesPictures},
                            {tr("Pictures"), searching("pictures", frame.query), frame.searchesPictures}};
    return R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>MedView</title>
<link rel="stylesheet" href="viewer.css">
<link rel="icon" href="data:,">
<header><a class="name" href="./">MedView</a>)"
        + linksOf(pages, "pages")
        + (frame.isSynthetic ? filled(R"(<span class="badge">%1</span>)", tr("Synthetic demo data"))
                             : QString())
        + filled(R"(<span class="base">%1</span></header>
<main>
<form action="%2" role="search"><input name="q" value="%3" aria-label="%4" placeholder="%4" autocomplete="off" spellcheck="false"><button>%5</button></form>
)",
                 frame.baseName, frame.searchesPictures ? "pictures" : "./", frame.query,
                 tr("A patient’s code, or a query such as age > 60 and Smoke != Nej"), tr("Find"))
        + content + "</main>\n</html>\n";
}

QString heading(const QString &text)
{
    return filled("<h1 class=\"count\">%1</h1>\n", text);
}

QString notice(const QString &text)
{
    return filled("<p class=\"notice\">%1</p>\n", text);
}

QString problem(const QString &text)
{
    return filled("<p class=\"problem\" role=\"alert\">%1</p>\n", text);
}

QString patientTable(const QList<PatientRow> &rows)
{
    QString html =
        filled(R"(<table class="card patients"><tr><th>%1</th><th></th><th>%2</th><th>%3</th></tr>)",
               tr("Patient"), tr("Latest match"), tr("Diagnosis then"));
    for (const auto &[address, code, description, date, diagnosis] : rows)
        html += filled("<tr><td><a href=\"%1\">%2</a></td><td>%3</td><td>%4</td><td>%5</td></tr>\n", address,
                       code, description, date, diagnosis);
    return rows.isEmpty() ? nothingFound() : html + "</table>\n";
}

QString tileGrid(const QList<Tile> &tiles)
{
    QString html = "<div class=\"tiles\">\n";
    for (const Tile &tile : tiles)
        html += filled(
            R"(<figure class="card"><a href="%1"><img src="%2" alt="%3" loading="lazy"></a><figcaption><a href="%4">%5</a> %6<br>%7</figcaption></figure>)",
            tile.fullAddress, tile.smallAddress, tr("A picture of %1").arg(tile.code), tile.patientAddress,
            tile.code, tile.date, tile.caption);
    return tiles.isEmpty() ? nothingFound() : html + "</div>\n";
}

QString pager(const Paging &paging, const QString &page, const QString &query)
{
    const auto from = [&](qint64 first) -> QString {
        return searching(page, query) + "&from=" + QString::number(first);
    };
    QList<Link> links;
    if (paging.first > 0)
        links.append({tr("Later"), from(std::max<qint64>(0, paging.first - paging.step))});
    links.append({tr("%1 to %2").arg(paging.first + 1).arg(paging.end), from(paging.first), true});
    if (paging.end < paging.total)
        links.append({tr("Earlier"), from(paging.end)});
    return links.size() > 1 ? linksOf(links, "segments pager") : QString();
}

QString summaryPage(const QList<Link> &templates, const QList<Link> &languages, const QString &language,
                    const QString &content)
{
    return "<div class=\"choices\">" + linksOf(templates, "segments") + linksOf(languages, "segments")
        + "</div>\n" + filled(R"(<article class="card" lang="%1">)", language) + content + "</article>\n";
}

} // namespace medview::web
