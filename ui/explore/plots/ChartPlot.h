#pragma once

#include "ui/explore/plots/Plot.h"

class QAbstractAxis;
class QAbstractSeries;
class QChart;
class QGraphicsScene;

namespace medview::ui {

/// A plot on a chart of Qt Charts. The chart is kept as a picture, and the selection is painted
/// over it, so that brushing never lays it out again.
class ChartPlot : public Plot
{
    Q_OBJECT

public:
    explicit ChartPlot(Store &store);
    ~ChartPlot() override;

protected:
    using Ticks = std::vector<std::pair<double, QString>>;

    /// Adds the series and their axes.
    virtual void build(QChart &chart, QSizeF size) = 0;

    void paintChart(QPainter &painter, const QRectF &area);
    /// After paintChart().
    QPointF positionOf(double x, double y) const;
    QRectF plotArea() const;

    /// Round ticks, from at most `lowest` to at least `highest`.
    QAbstractAxis *numberAxis(const QString &title, double lowest, double highest, bool isWhole,
                              bool isPadded = false) const;
    QAbstractAxis *namedAxis(const QString &title, double lowest, double highest, const Ticks &ticks) const;
    static void addAxes(QChart &chart, QAbstractAxis *x, QAbstractAxis *y);

    void noteChange(Change change) override;
    void changeEvent(QEvent *event) override;

private:
    QAbstractAxis *styled(QAbstractAxis *axis, const QString &title) const;

    std::unique_ptr<QGraphicsScene> m_scene;
    QChart *m_chart = nullptr;
    QRectF m_area;
    QPixmap m_picture;
};

} // namespace medview::ui
