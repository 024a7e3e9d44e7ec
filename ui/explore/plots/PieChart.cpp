#include "ui/explore/plots/Plots.h"

#include "knowledgebase/model/Text.h"
#include "ui/explore/plots/ChartPlot.h"
#include "ui/style/Theme.h"

#include <QChart>
#include <QPainter>
#include <QPieSeries>

namespace medview::ui {
namespace {

constexpr double pieSize = 0.92;
constexpr double holeSize = 0.42;

class PieChart final : public ChartPlot
{
public:
    using ChartPlot::ChartPlot;

private:
    const analysis::CrossTable &table() const { return *data<analysis::CrossTable>(); }
    bool hasSymbols() const override { return true; }

    void build(QChart &chart, QSizeF /*size*/) override
    {
        auto *pie = new QPieSeries;
        pie->setPieSize(pieSize);
        pie->setHoleSize(holeSize);
        chart.addSeries(pie);
        for (std::size_t place = 0; const Mark &mark : table().rows.values) {
            QPieSlice *slice = pie->append({}, static_cast<double>(mark.count));
            slice->setColor(colourOf(mark, place++));
            slice->setPen(QPen(colour(Colour::Surface), 2));
        }
    }

    /// Angles run clockwise from the top, in shares of the turn, and radii in shares of the plot's.
    QPainterPath sector(double from, double span, double inner, double outer) const
    {
        const auto circle = [area = plotArea()](double share) {
            const double radius = share * std::min(area.width(), area.height()) / 2;
            return QRectF(area.center() - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        };
        QPainterPath path;
        path.arcMoveTo(circle(outer), 90 - (360 * from));
        path.arcTo(circle(outer), 90 - (360 * from), -360 * span);
        path.arcTo(circle(inner), 90 - (360 * (from + span)), 360 * span);
        path.closeSubpath();
        return path;
    }

    void paintFigure(QPainter &painter, const QRectF &area) override
    {
        const qint64 known = table().total - table().unknown;
        paintChart(painter, paintLegend(painter, area, table().rows.values, [known](const Mark &mark) {
                       return shortened(mark.label, 28) + "  " + analysis::formatPercent(mark.count, known);
                   }));
        std::size_t place = 0;
        for (double from = 0; const Mark &mark : table().rows.values) {
            const double span = static_cast<double>(mark.count) / static_cast<double>(table().sum);
            constexpr double middle = (holeSize + pieSize) / 2;
            if (span > 0.015)
                paintSymbol(painter, sector(from + (span / 2), 0, middle, middle).currentPosition(), place,
                            colourOf(mark, place), true);
            ++place;
            painter.fillPath(
                sector(from + (span * litShare(mark)), span * (1 - litShare(mark)), holeSize, pieSize),
                veil());
            const QPainterPath shape = sector(from, span, holeSize, pieSize);
            addSpot({&mark, shape.boundingRect(), {}, shape});
            from += span;
        }
    }
};

} // namespace

FigureView *makePieChart(Store &store)
{
    return new PieChart(store);
}

} // namespace medview::ui
