#pragma once

#include "knowledgebase/model/Grouping.h"

namespace medview::summary {

/// What a summary says and in which order. docs/summaries.md gives the notation.
struct Template
{
    struct Piece
    {
        enum class Kind : std::uint8_t {
            Words,
            Slot,       ///< `{Attribute}`
            ListedSlot, ///< `{Attribute:listed}`: only values that the protocol has words for.
            Denials,    ///< `{no Attribute: words; ...}`
        };
        Kind kind = Kind::Words;
        /// The words, or the attribute.
        QString text{};
        /// From each attribute to the words that name it.
        QList<Mapping> denials{};
    };
    /// Printed whole, if each of its slots has a value, or not at all.
    struct Part
    {
        bool isOptional = false;
        QList<Piece> pieces{};
    };
    struct Sentence
    {
        /// `when Attribute = Value:`; the sentence then stands for that value.
        std::optional<Mapping> condition;
        QList<Part> parts;
    };
    using Paragraph = QList<Sentence>;
    struct Chapter
    {
        QString title;
        QList<Paragraph> paragraphs{};
    };

    static constexpr qint64 maxBytes = qint64{4} << 20U;

    /// Throws SourceTextError. `origin` names the text in it.
    static Template parse(const QString &text, const QString &origin);
    /// The full record, in `en` or `sv`.
    static Template shipped(const QString &language);

    QString language = QStringLiteral("en");
    /// The values that mean no.
    QStringList denials;
    /// Other values that would not read well in a slot.
    QStringList unslotted;
    /// Attributes that are left out on purpose.
    QStringList omitted;
    QList<Chapter> chapters;
};

} // namespace medview::summary
