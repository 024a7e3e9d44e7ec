#pragma once

#include "knowledgebase/summary/Document.h"

namespace medview::summary {

struct Block
{
    enum class Kind : std::uint8_t { Title, Subtitle, Notice, VisitHeading, Heading, Text, Table, Figures };

    bool operator==(const Block &) const = default;

    Kind kind = Kind::Text;
    Paragraph runs{};
    Table table{};
    QList<Figure> figures{};
};

/// A document as one row of blocks: what the writers take, what the user edits, and what is kept
/// of a letter.
struct Sheet
{
    /// Dated today.
    static Sheet of(const Document &document);
    /// Throws Error.
    static Sheet fromJson(const QByteArray &json);
    QByteArray toJson() const;

    /// What each page carries: "Q12349570  ·  2003-04-05".
    QString pageMark() const;

    bool operator==(const Sheet &) const = default;

    QString language;
    QString patient;
    QDate date;
    QList<Block> blocks;
};

QList<Block> blocksOf(const QList<Chapter> &chapters);

/// "Drug = Losec", a line for each value that the run's sentence comes from.
QString describeSources(const Run &run);

} // namespace medview::summary
