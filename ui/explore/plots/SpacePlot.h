#pragma once

#include "ui/explore/plots/Plot.h"

#include <QMatrix4x4>

namespace medview::ui {

/// A plot in three dimensions, projected here so that it needs no GPU. Dragging or the arrow keys
/// turn it, and the wheel or + and − zoom it; with Shift or Ctrl held, a drag brushes.
class SpacePlot : public Plot
{
    Q_OBJECT

public:
    using Plot::Plot;

protected:
    /// Of the look's `yaw`, `pitch`, `zoom` and `parallel`.
    class Camera
    {
    public:
        /// At zoom 1, the box from −`extent` to `extent` fills the area.
        Camera(const QVariantMap &look, QVector3D extent, const QRectF &area);
        QPointF operator()(QVector3D point) const;

    private:
        QMatrix4x4 m_turn;
        bool m_isParallel;
        QTransform m_fit;
    };

    virtual bool isTurnable() const { return true; }

    bool drag(QPointF movement) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void move(QPointF degrees, double zoomFactor);
};

} // namespace medview::ui
