#include "ui/explore/plots/Plot.h"

#include "ui/widgets/Controls.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <ranges>

namespace medview::ui {

bool Plot::Spot::contains(QPointF point) const
{
    constexpr double reach = 3;
    if (!shape.isEmpty())
        return shape.contains(point);
    return line.isNull() ? box.contains(point)
                         : meets({point - QPointF(reach, reach), point + QPointF(reach, reach)});
}

bool Plot::Spot::meets(const QRectF &area) const
{
    if (!shape.isEmpty())
        return shape.intersects(area);
    if (line.isNull())
        return box.intersects(area);
    // A line that crosses a rectangle crosses one of its diagonals.
    return area.contains(line.p1()) || area.contains(line.p2())
        || line.intersects({area.topLeft(), area.bottomRight()}) == QLineF::BoundedIntersection
        || line.intersects({area.topRight(), area.bottomLeft()}) == QLineF::BoundedIntersection;
}

Plot::Plot(Store &store) : FigureView(store)
{
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 150);
}

void Plot::draw(QPainter &painter, const QRectF &area)
{
    m_spots.clear();
    if (std::holds_alternative<std::monostate>(figure().data))
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(smaller(font()));
    paintFigure(painter, area);
    painter.restore();
}

void Plot::noteChange(Change change)
{
    if (change == Change::Figure) {
        m_spots.clear();
        m_current = -1;
    }
    update();
}

QColor Plot::veil()
{
    QColor ground = colour(Colour::Surface);
    ground.setAlphaF(0.72F);
    return ground;
}

QString Plot::elided(const QString &text, double width) const
{
    return QFontMetricsF(smaller(font())).elidedText(text.left(300).simplified(), Qt::ElideRight, width);
}

QRectF Plot::paintLegend(QPainter &painter, const QRectF &area, const std::vector<Mark> &marks,
                         const std::function<QString(const Mark &)> &textOf)
{
    constexpr double swatch = 12;
    const QFontMetricsF metrics(smaller(font()));
    const double height = metrics.height() + space::tight;
    QPointF corner = area.topLeft();
    for (std::size_t place = 0; place < marks.size(); ++place) {
        const QString text = elided(textOf(marks[place]), 230);
        const double width = swatch + space::tight + metrics.horizontalAdvance(text) + space::medium;
        if (corner.x() + width > area.right() && corner.x() > area.left())
            corner = {area.left(), corner.y() + height};
        const QRectF box(corner, QSizeF(width, height));
        painter.fillRect(QRectF(box.left() + 2, box.center().y() - (swatch / 2), swatch, swatch),
                         colourOf(marks[place], place));
        if (hasSymbols())
            paintSymbol(painter, {box.left() + 2 + (swatch / 2), box.center().y()}, place,
                        colourOf(marks[place], place), true);
        painter.setPen(colour(Colour::Text));
        painter.drawText(box.adjusted(swatch + space::tight + 2, 0, 0, 0), Qt::AlignVCenter, text);
        addSpot({&marks[place], box.adjusted(0, 0, -space::small, 0)});
        corner.rx() += width;
    }
    return marks.empty() ? area : QRectF(QPointF(area.left(), corner.y() + height), area.bottomRight());
}

void Plot::paintSymbol(QPainter &painter, QPointF centre, std::size_t series, const QColor &tint,
                       bool isOnGround)
{
    static const QList<QPolygonF> outlines{{{-3, -3}, {3, -3}, {3, 3}, {-3, 3}},
                                           {{0, -3.5}, {3.5, 3}, {-3.5, 3}},
                                           {{0, -4}, {4, 0}, {0, 4}, {-4, 0}},
                                           {{0, 3.5}, {3.5, -3}, {-3.5, -3}},
                                           {{-4, -1}, {4, -1}, {4, 1}, {-4, 1}},
                                           {{-1, -4}, {1, -4}, {1, 4}, {-1, 4}},
                                           {{-3.5, -3.5}, {3.5, 3.5}, {3.5, -3.5}, {-3.5, 3.5}}};
    const QColor ink = qGray(tint.rgb()) > 140 ? Qt::black : Qt::white;
    painter.save();
    painter.setPen(Qt::NoPen);
    painter.setBrush(isOnGround ? ink : tint);
    if (const auto shape = static_cast<qsizetype>(series % seriesColours); shape == 0)
        painter.drawEllipse(centre, 3, 3);
    else
        painter.drawPolygon(outlines.at(shape - 1).translated(centre));
    painter.restore();
}

void Plot::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    draw(painter, rect());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour(Colour::Text), 1.5));
    if (const Spot *spot = m_isDragging ? nullptr : currentSpot()) {
        if (!spot->shape.isEmpty())
            painter.drawPath(spot->shape);
        else if (!spot->line.isNull())
            painter.drawLine(spot->line);
        else
            painter.drawRoundedRect(spot->box, 3, 3);
    }
    if (!m_band.isNull()) {
        QColor fill = colour(Colour::AccentText);
        painter.setPen(fill);
        fill.setAlphaF(0.12F);
        painter.setBrush(fill);
        painter.drawRect(m_band);
    }
}

qsizetype Plot::spotAt(QPointF point) const
{
    return m_spots.rend()
        - std::ranges::find_if(m_spots | std::views::reverse,
                               [point](const Spot &spot) { return spot.contains(point); })
        - 1;
}

const Plot::Spot *Plot::currentSpot() const
{
    return m_current >= 0 && m_current < std::ssize(m_spots) ? &m_spots[static_cast<std::size_t>(m_current)]
                                                             : nullptr;
}

void Plot::setCurrent(qsizetype spot, QPoint tipPosition)
{
    if (std::exchange(m_current, spot) == spot)
        return;
    QToolTip::showText(mapToGlobal(tipPosition),
                       currentSpot() != nullptr ? asToolTip(describe(*currentSpot()->mark)) : QString(),
                       this);
    setCursor(currentSpot() != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void Plot::mousePressEvent(QMouseEvent *event)
{
    m_pressed = m_last = event->position();
    m_isPressed = event->button() == Qt::LeftButton;
}

void Plot::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_isPressed) {
        setCurrent(spotAt(event->position()), event->pos());
        return;
    }
    m_isDragging |= (event->position() - m_pressed).manhattanLength() > QApplication::startDragDistance();
    const QPointF movement = event->position() - std::exchange(m_last, event->position());
    if (m_isDragging && (event->modifiers() != Qt::NoModifier || !m_band.isNull() || !drag(movement)))
        m_band = QRectF(m_pressed, m_last).normalized().adjusted(0, 0, 1, 1);
    update();
}

void Plot::mouseReleaseEvent(QMouseEvent *event)
{
    if (!std::exchange(m_isPressed, false))
        return;
    const QRectF band = std::exchange(m_band, {});
    const bool wasDragged = std::exchange(m_isDragging, false);
    m_current = wasDragged ? -1 : spotAt(event->position());
    std::vector<const Mark *> marks;
    for (const Spot &spot : m_spots) {
        if (band.isNull() ? &spot == currentSpot() : spot.meets(band))
            marks.push_back(spot.mark);
    }
    if (!wasDragged || !band.isNull())
        pick(marks, event->modifiers().testFlag(Qt::ControlModifier));
    update();
}

void Plot::mouseDoubleClickEvent(QMouseEvent *event)
{
    m_current = spotAt(event->position());
    if (const Spot *spot = currentSpot())
        emit activated(*spot->mark);
}

void Plot::leaveEvent(QEvent * /*event*/)
{
    setCurrent(-1, {});
}

void Plot::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const bool goesOn = key == Qt::Key_Right || key == Qt::Key_Down || key == Qt::Key_PageDown;
    if ((goesOn || key == Qt::Key_Left || key == Qt::Key_Up || key == Qt::Key_PageUp) && !m_spots.empty()) {
        const qsizetype next = (std::max<qsizetype>(m_current + (goesOn ? 1 : -1), -1) + std::ssize(m_spots))
            % std::ssize(m_spots);
        setCurrent(next, m_spots[static_cast<std::size_t>(next)].box.center().toPoint());
    } else if (key == Qt::Key_Space && currentSpot() != nullptr) {
        pick({currentSpot()->mark}, event->modifiers().testFlag(Qt::ControlModifier));
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && currentSpot() != nullptr) {
        emit activated(*currentSpot()->mark);
    } else if (key == Qt::Key_Escape) {
        pick({}, false);
    } else {
        FigureView::keyPressEvent(event);
    }
}

} // namespace medview::ui
