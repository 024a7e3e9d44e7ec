#include "knowledgebase/demo/DrawnPicture.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPainterPath>
#include <QRandomGenerator>

#include <cmath>
#include <numbers>

namespace medview::demo {
namespace {

constexpr QSize canvas(640, 480);
constexpr double fullTurn = 2 * std::numbers::pi;

class Drawing
{
public:
    Drawing(QImage &image, quint32 seed) : m_painter(&image), m_random(seed)
    {
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.setPen(Qt::NoPen);
        m_centre = QPointF(between(270, 370), between(230, 290));
    }

    void draw(const QString &look)
    {
        const QColor red(190, 40, 50);
        const QColor white(250, 246, 238);
        drawMucosa();
        if (look == "erosive" || look == "speckled" || look == "red" || look == "curds")
            patch(m_centre, look == "red" ? 150 : 115, red, 36);
        if (look == "striae" || look == "erosive")
            lace(white, look == "striae" ? 34 : 20);
        if (look == "plaque")
            patch(m_centre, between(70, 110), white, 85);
        if (look == "speckled" || look == "curds")
            spots(look == "curds" ? 34 : 9, look == "curds" ? 13 : 32, white);
        if (look == "wrinkled")
            folds();
        if (look == "ulcer") {
            patch(m_centre, 85, red, 45);
            patch(m_centre, 44, {244, 228, 178}, 150);
        }
        if (look == "map")
            islands(red, white);
        if (look == "nodule")
            nodule();
        drawTeeth();
    }

private:
    double between(double low, double high) { return low + m_random.bounded(high - low); }
    static QPointF towards(double angle, double length)
    {
        return {length * std::cos(angle), 0.78 * length * std::sin(angle)};
    }
    QPointF near(double reach)
    {
        const double angle = between(0, fullTurn);
        return m_centre + towards(angle, reach * std::sqrt(between(0, 1)));
    }

    QPainterPath blob(QPointF centre, double radius)
    {
        constexpr int corners = 11;
        QList<QPointF> points;
        for (int i = 0; i < corners; ++i)
            points << centre + towards(fullTurn * i / corners, radius * between(0.8, 1.18));
        QPainterPath path((points.last() + points.first()) / 2);
        for (int i = 0; i < corners; ++i)
            path.quadTo(points[i], (points[i] + points[(i + 1) % corners]) / 2);
        return path;
    }

    /// Layers that each let the last show through give a soft edge.
    void patch(QPointF centre, double radius, QColor colour, int alpha)
    {
        colour.setAlpha(alpha);
        for (int layer = 0; layer < 6; ++layer)
            m_painter.fillPath(blob(centre, radius * (1 - (0.06 * layer))), colour);
    }

    void spots(int count, double radius, const QColor &colour)
    {
        for (int i = 0; i < count; ++i) {
            const QPointF centre = near(125);
            patch(centre, radius * between(0.5, 1.1), colour, 80);
        }
    }

    void lace(QColor colour, int strands)
    {
        for (int i = 0; i < strands; ++i) {
            const QPointF start = near(135);
            const double angle = between(0, fullTurn);
            const QPointF bend = start + towards(angle + between(-0.9, 0.9), 40);
            QPainterPath strand(start);
            strand.quadTo(bend, start + towards(angle, between(55, 95)));
            for (const auto &[width, alpha] : {std::pair{10.0, 40}, {4.0, 150}}) {
                colour.setAlpha(alpha);
                m_painter.strokePath(strand, QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
            }
        }
    }

    void folds()
    {
        patch(m_centre, 150, {232, 220, 190}, 42);
        for (int row = -3; row <= 3; ++row) {
            const QPointF half(120 - (14 * std::abs(row)), 0);
            const QPointF middle = m_centre + QPointF(between(-10, 10), 22 * row);
            QPainterPath fold(middle - half);
            fold.quadTo(middle + QPointF(0, between(10, 30)), middle + half);
            m_painter.strokePath(fold, QPen(QColor(170, 115, 100, 130), 4, Qt::SolidLine, Qt::RoundCap));
        }
    }

    void islands(QColor inside, QColor rim)
    {
        inside.setAlpha(120);
        rim.setAlpha(210);
        for (int i = 0; i < 3; ++i) {
            const QPainterPath island =
                blob(m_centre + towards((fullTurn * i / 3) + 0.4, 105), between(48, 72));
            m_painter.fillPath(island, inside);
            m_painter.strokePath(island, QPen(rim, 7));
        }
    }

    void nodule()
    {
        const double radius = between(48, 70);
        patch(m_centre + QPointF(10, 20), radius * 1.25, {120, 45, 55}, 22);
        QRadialGradient dome(m_centre - QPointF(18, 20), radius * 1.4);
        dome.setColorAt(0, {252, 214, 208});
        dome.setColorAt(1, {208, 118, 124});
        m_painter.setBrush(dome);
        m_painter.drawEllipse(m_centre, radius, radius * 0.88);
    }

    void drawMucosa()
    {
        const int tint = m_random.bounded(-10, 10);
        QRadialGradient light(m_centre, 430);
        light.setColorAt(0, {232, 154 + tint, 152 + tint});
        light.setColorAt(0.65, {208, 116 + tint, 122 + tint});
        light.setColorAt(1, {130, 56, 68});
        m_painter.fillRect(QRect({}, canvas), light);
    }

    void drawTeeth()
    {
        const double shift = between(-50, 0);
        for (int tooth = 0; tooth < 8; ++tooth) {
            const double x = shift + (92 * tooth);
            const QRectF crown(x, -50 - (std::pow(x - 280, 2) / 2600), 86, 112);
            QLinearGradient enamel(crown.topLeft(), crown.bottomRight());
            enamel.setColorAt(0, {226, 214, 190});
            enamel.setColorAt(1, {252, 250, 242});
            m_painter.setBrush(enamel);
            m_painter.drawRoundedRect(crown, 26, 26);
        }
    }

    QPainter m_painter;
    QRandomGenerator m_random;
    QPointF m_centre;
};

} // namespace

QByteArray drawPicture(const QString &look, quint32 seed)
{
    QImage image(canvas, QImage::Format_RGB32);
    Drawing(image, seed).draw(look);
    image.setText("Description", "Synthetic drawing; not a photograph of any person");
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    image.save(&buffer, "JPEG", 82);
    return buffer.data();
}

} // namespace medview::demo
