#include "ui/explore/plots/SpacePlot.h"

#include <QWheelEvent>

namespace medview::ui {
namespace {

constexpr float firstYaw = -24;
constexpr float firstPitch = 16;

} // namespace

SpacePlot::Camera::Camera(const QVariantMap &look, QVector3D extent, const QRectF &area)
    : m_isParallel(look.value("parallel").toBool())
{
    m_turn.rotate(look.value("pitch", firstPitch).toFloat(), 1, 0, 0);
    m_turn.rotate(look.value("yaw", firstYaw).toFloat(), 0, 1, 0);
    QPolygonF corners;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const auto sign = [corner](unsigned bit) { return (corner & bit) != 0 ? 1.0F : -1.0F; };
        corners << (*this)(extent * QVector3D(sign(1), sign(2), sign(4)));
    }
    const QRectF bounds = corners.boundingRect();
    const double zoom = look.value("zoom", 1).toDouble();
    m_fit.translate(area.center().x(), area.center().y());
    m_fit.scale(zoom * area.width() / std::max(bounds.width(), 0.5),
                zoom * area.height() / std::max(bounds.height(), 0.5));
    m_fit.translate(-bounds.center().x(), -bounds.center().y());
}

QPointF SpacePlot::Camera::operator()(QVector3D point) const
{
    constexpr float distance = 7;
    const QVector3D turned = m_turn.map(point);
    const float nearness = m_isParallel ? 1 : distance / (distance - turned.z());
    return m_fit.map(QPointF(turned.x() * nearness, -turned.y() * nearness));
}

void SpacePlot::move(QPointF degrees, double zoomFactor)
{
    QVariantMap moved = look();
    moved["yaw"] = std::remainder(look().value("yaw", firstYaw).toDouble() + degrees.x(), 360);
    moved["pitch"] = std::clamp(look().value("pitch", firstPitch).toDouble() + degrees.y(), -90.0, 90.0);
    moved["zoom"] = std::clamp(look().value("zoom", 1).toDouble() * zoomFactor, 0.4, 6.0);
    setLook(moved);
    emit lookChanged(moved);
}

bool SpacePlot::drag(QPointF movement)
{
    if (isTurnable())
        move(movement * 0.4, 1);
    return isTurnable();
}

void SpacePlot::wheelEvent(QWheelEvent *event)
{
    event->setAccepted(isTurnable());
    if (isTurnable())
        move({}, std::pow(1.001, event->angleDelta().y()));
}

void SpacePlot::keyPressEvent(QKeyEvent *event)
{
    const QHash<int, QPointF> turns{
        {Qt::Key_Left, {-5, 0}}, {Qt::Key_Right, {5, 0}}, {Qt::Key_Up, {0, -5}}, {Qt::Key_Down, {0, 5}}};
    const QHash<int, double> zooms{{Qt::Key_Plus, 1.15}, {Qt::Key_Minus, 1 / 1.15}};
    if (isTurnable() && (turns.contains(event->key()) || zooms.contains(event->key())))
        move(turns.value(event->key()), zooms.value(event->key(), 1));
    else
        Plot::keyPressEvent(event);
}

} // namespace medview::ui
