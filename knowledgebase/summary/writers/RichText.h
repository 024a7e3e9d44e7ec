#pragma once

#include "knowledgebase/summary/Sheet.h"
#include "knowledgebase/summary/writers/Figures.h"

#include <QTextDocument>

class QTextCharFormat;
class QTextCursor;
class QTextTable;

namespace medview::summary {

/// A sheet as Qt lays it out, for the screen, the editor, pages and ODT. It draws a figure when it
/// is first seen, and never loads a file or an address.
class RichText : public QTextDocument
{
public:
    struct Style
    {
        QColor accent{0x0A6879};
        QColor muted{0x5B6875};
        QColor rule{0xC3CCD5};
        /// For reading: values are picked out, and a sentence's tooltip names them as recorded.
        bool marksValues = false;
        /// On a screen a map is drawn to the pixel, since Qt would shrink it coarsely; 0 for paper.
        double screenRatio = 0;
        mouth::MapColours map{};
    };

    RichText(const Sheet &sheet, PictureSource pictures, const QFont &font, const Style &style,
             QObject *parent = nullptr);

    /// With whatever has been edited.
    Sheet toSheet() const;

protected:
    QVariant loadResource(int type, const QUrl &name) override;

private:
    QTextCharFormat formatOf(Block::Kind kind) const;
    void addRuns(QTextCursor &cursor, const Paragraph &runs, const QTextCharFormat &base) const;
    void addTable(QTextCursor &cursor, const Table &table) const;
    void addFigures(QTextCursor &cursor, const QList<Figure> &figures);
    Block readTable(const QTextTable &table) const;

    /// With no blocks.
    Sheet m_header;
    PictureSource m_pictures;
    Style m_style;
    /// An image is named by its place here.
    QList<Figure> m_figures;
};

} // namespace medview::summary
