#pragma once

#include "knowledgebase/exchange/export/ExportTable.h"

class QIODevice;

// One for each format. Each adds to the report what the format cannot hold, and throws Error.
namespace medview {

void writeCsv(const ExportTable &table, QIODevice &output, ExportReport &report, const Progress &progress);
void writeXlsx(const ExportTable &table, QIODevice &output, ExportReport &report, const Progress &progress);
void writeSav(const ExportTable &table, QIODevice &output, ExportReport &report, const Progress &progress);
/// As CSV.
void writeCodebook(const ExportTable &table, QIODevice &output);

void writeMvd(Extract &extract, const QString &path, ExportReport &report, const Progress &progress);
void writeFhir(Extract &extract, QIODevice &output, ExportReport &report, const Progress &progress);

/// Counts the places where something was lost in one way, and remembers the first few.
class LossCount
{
public:
    void add(const QString &place)
    {
        constexpr qsizetype mostNamed = 5;
        if (m_count++ < mostNamed)
            m_places << place;
    }
    /// `%1` in the sentence becomes the count, and `%2` the places.
    void tell(QStringList &sentences, const QString &sentence) const
    {
        if (m_count > 0)
            sentences << sentence.arg(QString::number(m_count),
                                      m_places.join("; ") + (m_count > m_places.size() ? "; …" : ""));
    }

private:
    qint64 m_count = 0;
    QStringList m_places;
};

} // namespace medview
