#include "knowledgebase/summary/writers/Writers.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/writers/RichText.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocumentWriter>
#include <QTextTable>

// The formats that Qt lays out: printed pages, PDF and ODT.
namespace medview::summary {
namespace {

QFont pageFont(const QString &family)
{
    QFont font(family);
    // A ligature or an alternate form has no character, and would be lost to a search or a copy.
    font.setStyleHint(QFont::SansSerif, QFont::PreferNoShaping);
    font.setPointSizeF(10);
    return font;
}

/// Moves a heading that would end a page, and a row of figures that would straddle two, to the next.
void avoidBadBreaks(QTextDocument &text)
{
    const QAbstractTextDocumentLayout &layout = *text.documentLayout();
    const auto pageAt = [&text](double y) { return static_cast<int>(y / text.pageSize().height()); };
    QTextBlock heading;
    for (auto child = text.rootFrame()->begin(); !child.atEnd(); ++child) {
        const QTextBlock block = child.currentBlock();
        if (block.isValid() && block.blockFormat().topMargin() > 0) {
            heading = heading.isValid() ? heading : block;
            continue;
        }
        auto *table = qobject_cast<QTextTable *>(child.currentFrame());
        const QRectF box =
            table != nullptr ? layout.frameBoundingRect(table) : layout.blockBoundingRect(block);
        const double firstLine = block.isValid() && block.layout()->lineCount() > 0
            ? block.layout()->lineAt(0).rect().bottom()
            : 0;
        const bool staysWhole = table != nullptr && box.height() < text.pageSize().height() / 2;
        const double end = staysWhole ? box.bottom() : box.top() + firstLine;
        if (heading.isValid() && pageAt(layout.blockBoundingRect(heading).top()) != pageAt(end)) {
            QTextBlockFormat format = heading.blockFormat();
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(heading).setBlockFormat(format);
        } else if (staysWhole && pageAt(box.top()) != pageAt(end)) {
            QTextTableFormat format = table->format();
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            table->setFormat(format);
        }
        heading = {};
    }
}

} // namespace

void paintPages(const Sheet &sheet, const PictureSource &pictures, QPagedPaintDevice &device)
{
    constexpr double marginMillimetres = 20;
    device.setPageMargins({marginMillimetres, marginMillimetres, marginMillimetres, marginMillimetres / 2},
                          QPageLayout::Millimeter);
    RichText text(sheet, pictures, pageFont("Inter"), {});
    text.documentLayout()->setPaintDevice(&device);
    const double footer = device.logicalDpiY() / 2.0;
    const QSizeF body(device.width(), device.height() - footer);
    text.setPageSize(body);
    avoidBadBreaks(text);

    QPainter painter;
    if (!painter.begin(&device))
        throw Error(tr("The pages could not be printed."));
    QFont small = pageFont("Inter");
    small.setPointSizeF(8.5);
    for (int page = 0, pages = text.pageCount(); page < pages; ++page) {
        if (page > 0)
            device.newPage();
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF({0, page * body.height()}, body);
        context.palette.setColor(QPalette::Text, Qt::black);
        painter.save();
        painter.translate(0, -context.clip.top());
        painter.setClipRect(context.clip);
        text.documentLayout()->draw(&painter, context);
        painter.restore();

        const QRectF line(0, body.height(), body.width(), footer);
        painter.setFont(small);
        painter.setPen(RichText::Style().muted);
        painter.drawText(line.adjusted(0, 0, -body.width() / 6, 0),
                         Qt::AlignLeft | Qt::AlignBottom | Qt::TextWrapAnywhere, sheet.pageMark());
        painter.drawText(
            line, Qt::AlignRight | Qt::AlignBottom,
            inLanguage(sheet.language, "Page %1 of %2", "Sida %1 av %2").arg(page + 1).arg(pages));
    }
}

QByteArray toPdf(const Sheet &sheet, const PictureSource &pictures)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setResolution(600);
    writer.setCreator("MedView");
    paintPages(sheet, pictures, writer);
    return buffer.data();
}

QByteArray toOdt(const Sheet &sheet, const PictureSource &pictures)
{
    const RichText text(sheet, pictures, pageFont("Arial"), {});
    QBuffer buffer;
    if (!QTextDocumentWriter(&buffer, "odf").write(&text))
        throw Error(tr("The ODT document could not be made."));
    return buffer.data();
}

} // namespace medview::summary
