#include "ui/explore/FigureExport.h"

#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/exchange/table/CsvText.h"
#include "knowledgebase/model/Text.h"
#include "ui/style/Theme.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QScopeGuard>
#include <QSvgGenerator>

namespace medview::ui {
namespace {

/// A figure between its title and its notes.
class Page
{
public:
    Page(FigureView &view, const analysis::Figure &figure, const QStringList &notes)
        : m_view(view)
        , m_title(shortened(figure.title, 100))
        , m_notes(notes.join('\n'))
    {
        m_figure = QRectF(QPointF(space::large, 48), view.drawnSize().expandedTo({480, 0}));
        m_under =
            QFontMetricsF(smaller(view.font()))
                .boundingRect(QRectF(m_figure.left(), m_figure.bottom() + space::small, m_figure.width(), 0),
                              Qt::TextWordWrap, m_notes);
    }

    QSize size() const
    {
        return QSizeF(m_figure.right() + space::large, m_under.bottom() + space::wide).toSize();
    }

    void paint(QPaintDevice &device, double scale) const
    {
        QPainter painter(&device);
        painter.scale(scale, scale);
        painter.fillRect(QRect({}, size()), colour(Colour::Surface));
        painter.setPen(colour(Colour::Text));
        painter.setFont(emphasised(m_view.font()));
        painter.drawText(QRectF(space::large, space::small, m_figure.width(), 40),
                         Qt::AlignVCenter | Qt::TextWordWrap, m_title);
        m_view.draw(painter, m_figure);
        painter.setPen(colour(Colour::Muted));
        painter.setFont(smaller(m_view.font()));
        painter.drawText(QRectF(m_under.topLeft(), QSizeF(m_figure.width(), m_under.height() + space::wide)),
                         Qt::TextWordWrap, m_notes);
    }

private:
    FigureView &m_view;
    QString m_title;
    QString m_notes;
    QRectF m_figure;
    QRectF m_under;
};

} // namespace

void exportFigure(const QString &path, FigureView &view, const analysis::Figure &figure, bool isSynthetic)
{
    QStringList notes = QStringList(figure.denominator) + figure.results + figure.cautions;
    if (isSynthetic)
        notes << tr("Synthetic demo data.");
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "csv") {
        QList<QStringList> rows = figure.table.toRows() << QStringList(QString());
        for (const QString &note : QStringList(figure.title) + notes)
            rows << QStringList(note);
        writeFileSafely(path, table::csvFile(rows));
        return;
    }

    // A figure is for paper.
    const bool isDark = colour(Colour::Window).lightness() < 128;
    if (isDark)
        applyTheme(false);
    const auto restore = qScopeGuard([isDark] {
        if (isDark)
            applyTheme(true);
    });
    const Page page(view, figure, notes);
    // At the screen's resolution, so that text takes the room that it has there.
    const int resolution = view.logicalDpiY();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(resolution);
        svg.setSize(page.size());
        svg.setViewBox(QRect({}, page.size()));
        svg.setTitle(QStringLiteral("MedView"));
        svg.setDescription(QStringLiteral("MedView"));
        page.paint(svg, 1);
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(resolution);
        pdf.setPageLayout(
            {QPageSize(QSizeF(page.size()) / resolution, QPageSize::Inch, {}, QPageSize::ExactMatch),
             QPageLayout::Portrait,
             {}});
        pdf.setCreator("MedView");
        page.paint(pdf, 1);
    } else {
        // A long table would be too large for other programs to open.
        const int sharpness = std::clamp(6000 / page.size().height(), 1, 3);
        QImage image(page.size() * sharpness, QImage::Format_RGB32);
        page.paint(image, sharpness);
        image.save(&buffer, "PNG");
    }
    view.update();
    writeFileSafely(path, buffer.data());
}

} // namespace medview::ui
