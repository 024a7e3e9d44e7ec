#include "ui/console/ProofView.h"

#include "ui/style/Theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace medview::ui {
namespace {

constexpr double zoomStep = 1.15;

} // namespace

ProofView::ProofView()
{
    setAccessibleName(tr("Proof"));
    setFrameShape(QFrame::NoFrame);
    viewport()->setAutoFillBackground(false);
    for (QScrollBar *bar : {horizontalScrollBar(), verticalScrollBar()})
        bar->setSingleStep(2 * space::large);
}

double ProofView::rowHeight() const
{
    return QFontMetricsF(font()).height() + space::small;
}

void ProofView::setProof(QList<ProofStep> steps)
{
    constexpr double smallestAtFirst = 0.8;
    m_steps = std::move(steps);
    QStringList lines;
    for (const ProofStep &step : std::as_const(m_steps))
        lines << tr("%1 by %2").arg(step.sequent, step.rule);
    setAccessibleDescription(lines.join('\n'));
    layOut();
    setZoom(std::clamp(std::min(width() / m_size.width(), height() / m_size.height()), smallestAtFirst, 1.0));
    if (!m_boxes.isEmpty())
        horizontalScrollBar()->setValue(
            qRound(((m_boxes.first().textLeft + m_boxes.first().textRight) * m_zoom - width()) / 2));
    verticalScrollBar()->setValue(verticalScrollBar()->maximum());
}

void ProofView::place(qsizetype step, const QList<qsizetype> &premises)
{
    const double textWidth = QFontMetricsF(font()).horizontalAdvance(m_steps[step].sequent);
    double width = 0;
    for (const qsizetype premise : premises) {
        m_boxes[premise].offset = width;
        width += m_boxes[premise].width + space::wide;
    }
    // The conclusion is centred under its premises' own sequents, and not under all that is above them.
    const double from = premises.isEmpty() ? 0 : m_boxes[premises.first()].textLeft;
    const double to =
        premises.isEmpty() ? 0 : m_boxes[premises.last()].offset + m_boxes[premises.last()].textRight;
    const double shift = std::max(0.0, (textWidth - from - to) / 2);
    for (const qsizetype premise : premises)
        m_boxes[premise].offset += shift;
    Box &box = m_boxes[step];
    box.textLeft = shift + ((from + to - textWidth) / 2);
    box.textRight = box.textLeft + textWidth;
    box.lineLeft = std::min(box.textLeft, shift + from);
    box.lineRight = std::max(box.textRight, shift + to);
    box.width = std::max(shift + width - space::wide,
                         box.lineRight + space::tight
                             + QFontMetricsF(smaller(font())).horizontalAdvance(m_steps[step].rule));
}

void ProofView::layOut()
{
    m_boxes = QList<Box>(m_steps.size());
    QList<QList<qsizetype>> premises(m_steps.size());
    QList<qsizetype> path;
    qsizetype rows = 0;
    for (qsizetype step = 0; step < m_steps.size(); ++step) {
        path.resize(std::min(path.size(), static_cast<qsizetype>(m_steps[step].depth)));
        if (!path.isEmpty())
            premises[path.last()] << step;
        path << step;
        rows = std::max(rows, path.size());
    }
    for (qsizetype step = m_steps.size(); step-- > 0;)
        place(step, premises[step]);
    for (qsizetype step = 0; step < m_steps.size(); ++step) {
        Box &box = m_boxes[step];
        box.offset += step == 0 ? space::medium : 0;
        for (const qsizetype premise : std::as_const(premises[step]))
            m_boxes[premise].offset += box.offset;
        for (double *edge : {&box.textLeft, &box.textRight, &box.lineLeft, &box.lineRight})
            *edge += box.offset;
    }
    m_size = {m_boxes.value(0).width + (2 * space::medium),
              (static_cast<double>(rows) * rowHeight()) + space::large};
}

void ProofView::setZoom(double zoom)
{
    m_zoom = std::clamp(zoom, 0.2, 2.5);
    const QSize beyond = (m_size * m_zoom).toSize() - viewport()->size();
    horizontalScrollBar()->setRange(0, std::max(0, beyond.width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setRange(0, std::max(0, beyond.height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void ProofView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    const QSizeF spare = (QSizeF(viewport()->size()) - m_size * m_zoom).expandedTo({0, 0}) / 2;
    painter.translate(spare.width() - horizontalScrollBar()->value(),
                      spare.height() - verticalScrollBar()->value());
    painter.scale(m_zoom, m_zoom);
    for (qsizetype step = 0; step < m_steps.size(); ++step) {
        const Box &box = m_boxes[step];
        const double top = m_size.height() - (static_cast<double>(m_steps[step].depth + 1) * rowHeight());
        painter.setPen(colour(Colour::Muted));
        painter.drawLine(QPointF(box.lineLeft, top), QPointF(box.lineRight, top));
        painter.setPen(colour(Colour::Text));
        painter.setFont(font());
        painter.drawText(QRectF(box.textLeft, top, box.textRight - box.textLeft, rowHeight()),
                         Qt::AlignCenter | Qt::TextDontClip, m_steps[step].sequent);
        painter.setPen(colour(Colour::AccentText));
        painter.setFont(smaller(font()));
        painter.drawText(QRectF(box.lineRight + space::tight, top, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         m_steps[step].rule);
    }
}

void ProofView::resizeEvent(QResizeEvent * /*event*/)
{
    setZoom(m_zoom);
}

void ProofView::wheelEvent(QWheelEvent *event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        setZoom(event->angleDelta().y() > 0 ? m_zoom * zoomStep : m_zoom / zoomStep);
    else
        QAbstractScrollArea::wheelEvent(event);
}

void ProofView::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus)
        setZoom(event->key() == Qt::Key_Plus ? m_zoom * zoomStep : m_zoom / zoomStep);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace medview::ui
