#include "knowledgebase/summary/Document.h"

namespace medview::summary {

QString textOf(const Paragraph &paragraph)
{
    QString text;
    for (const Run &run : paragraph)
        text += run.text;
    return text;
}

qsizetype Table::columnCount() const
{
    qsizetype count = 1;
    for (const Row &row : rows)
        count = std::max(count, row.size());
    return count;
}

QString inLanguage(const QString &language, const char *english, const char *swedish)
{
    return QString::fromUtf8(language == "sv" ? swedish : english);
}

} // namespace medview::summary
