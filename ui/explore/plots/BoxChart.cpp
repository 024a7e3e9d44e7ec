#include "ui/explore/plots/Plots.h"

#include "ui/explore/plots/ChartPlot.h"
#include "ui/style/Theme.h"

#include <QBoxPlotSeries>
#include <QChart>
#include <QPainter>

namespace medview::ui {
namespace {

using analysis::Boxes;

constexpr double boxWidth = 0.5;

class BoxChart final : public ChartPlot
{
public:
    using ChartPlot::ChartPlot;

private:
    const Boxes &boxes() const { return *data<Boxes>(); }

    void build(QChart &chart, QSizeF size) override
    {
        auto *series = new QBoxPlotSeries;
        series->setBoxWidth(boxWidth);
        const auto count = static_cast<double>(boxes().boxes.size());
        double lowest = boxes().boxes.front().numbers.front().first;
        double highest = lowest;
        Ticks ticks;
        for (const Boxes::Box &box : boxes().boxes) {
            const auto [bottom, lower, median, upper, top] = box.fences;
            series->append(new QBoxSet(bottom, lower, median, upper, top));
            ticks.emplace_back(static_cast<double>(ticks.size()), QString());
            lowest = std::min(lowest, box.numbers.front().first);
            highest = std::max(highest, box.numbers.back().first);
        }
        chart.addSeries(series);
        series->setBrush(colour(Colour::AccentSoft));
        series->setPen(QPen(colour(Colour::AccentText), 1.4));
        // The names are painted apart, on several lines.
        QAbstractAxis *names = namedAxis({}, -0.5, count - 0.5, ticks);
        names->setVisible(false);
        chart.setMargins(chart.margins() + QMargins(0, 0, 0, size.height() > 200 ? 64 : 36));
        addAxes(chart, names, numberAxis(boxes().axis, lowest, highest, false, true));
    }

    /// A narrow box of its own for the selected ones.
    void paintSelected(QPainter &painter, const Boxes::Box &box, double place) const
    {
        std::vector<double> numbers;
        for (const auto &[number, seq] : box.numbers) {
            if (selection()->contains(seq))
                numbers.push_back(number);
        }
        if (numbers.empty())
            return;
        const analysis::Sample sample(std::move(numbers));
        const auto across = [&](double share) {
            return QLineF(positionOf(place - (boxWidth / 4), sample.quantile(share)),
                          positionOf(place + (boxWidth / 4), sample.quantile(share)));
        };
        painter.setPen(QPen(colour(Colour::AccentText), 1.4));
        painter.setBrush(colour(Colour::Accent));
        painter.drawLine(across(0).center(), across(1).center());
        painter.drawRect(QRectF(across(0.75).p1(), across(0.25).p2()));
        painter.setPen(QPen(colour(Colour::Text), 2.5));
        painter.drawLine(across(0.5));
    }

    void paintFigure(QPainter &painter, const QRectF &area) override
    {
        paintChart(painter, area);
        if (selection() != nullptr)
            painter.fillRect(plotArea(), veil());
        for (double place = 0; const Boxes::Box &box : boxes().boxes) {
            if (selection() != nullptr)
                paintSelected(painter, box, place);
            const QRectF under(QPointF(positionOf(place - 0.48, 0).x(), plotArea().bottom() + 2),
                               QPointF(positionOf(place + 0.48, 0).x(), area.bottom()));
            painter.setPen(colour(Colour::Muted));
            painter.drawText(under, Qt::AlignHCenter, "n = " + QLocale().toString(box.mark.count));
            painter.setPen(colour(Colour::Text));
            QStringList words = elided(box.mark.label, 2.4 * under.width()).split(' ');
            std::ranges::transform(words, words.begin(),
                                   [&](const QString &word) { return elided(word, under.width()); });
            painter.drawText(under.adjusted(0, painter.fontMetrics().height(), 0, 0),
                             Qt::AlignHCenter | Qt::TextWordWrap, words.join(' '));
            addSpot({&box.mark,
                     QRectF(positionOf(place - (boxWidth / 2), box.fences.back()),
                            positionOf(place + (boxWidth / 2), box.fences.front()))
                         .adjusted(0, -2, 0, 2)});
            ++place;
        }
        for (const Mark &outlier : boxes().outliers) {
            const QPointF point = positionOf(outlier.colour, outlier.number.value_or(0));
            painter.setPen(colour(litShare(outlier) > 0 ? Colour::AccentText : Colour::Outline));
            painter.setBrush(selectedOf(outlier) > 0 ? QBrush(colour(Colour::Accent)) : QBrush());
            painter.drawEllipse(point, 2.5, 2.5);
            addSpot({&outlier, QRectF(point - QPointF(4, 4), QSizeF(8, 8))});
        }
    }
};

} // namespace

FigureView *makeBoxChart(Store &store)
{
    return new BoxChart(store);
}

} // namespace medview::ui
