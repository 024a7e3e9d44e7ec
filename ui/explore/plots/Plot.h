#pragma once

#include "ui/explore/FigureView.h"

#include <QPainterPath>

namespace medview::ui {

/// A figure that is painted. Whatever it paints as a spot can be pointed at, clicked, brushed and
/// reached with the keys.
class Plot : public FigureView
{
    Q_OBJECT

public:
    struct Spot
    {
        bool contains(QPointF point) const;
        bool meets(const QRectF &area) const;

        const Mark *mark = nullptr;
        QRectF box;
        /// If either is set, it is the spot's real shape.
        QLineF line{};
        QPainterPath shape{};
    };

    explicit Plot(Store &store);

    void draw(QPainter &painter, const QRectF &area) final;
    /// As last painted.
    const std::vector<Spot> &spots() const { return m_spots; }

protected:
    virtual void paintFigure(QPainter &painter, const QRectF &area) = 0;
    /// True if it has made use of the movement, so that no area is brushed.
    virtual bool drag(QPointF /*movement*/) { return false; }

    void addSpot(Spot spot) { m_spots.push_back(std::move(spot)); }
    /// Along the top of the area, and gives the rest of it.
    QRectF paintLegend(QPainter &painter, const QRectF &area, const std::vector<Mark> &marks,
                       const std::function<QString(const Mark &)> &textOf = &Mark::label);
    /// A series has a shape as well as a colour. On a `ground` it is drawn in black or white.
    static void paintSymbol(QPainter &painter, QPointF centre, std::size_t series, const QColor &tint,
                            bool isOnGround);
    /// Whether the series carry their symbols, so that the legend should.
    virtual bool hasSymbols() const { return false; }
    QString elided(const QString &text, double width) const;
    /// Laid over whatever is not selected.
    static QColor veil();

    void noteChange(Change change) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    qsizetype spotAt(QPointF point) const;
    /// Null if there is none.
    const Spot *currentSpot() const;
    void setCurrent(qsizetype spot, QPoint tipPosition);

    std::vector<Spot> m_spots;
    qsizetype m_current = -1;
    QPointF m_pressed;
    QPointF m_last;
    bool m_isPressed = false;
    bool m_isDragging = false;
    QRectF m_band;
};

} // namespace medview::ui
