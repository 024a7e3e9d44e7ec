#include "ui/explore/plots/ChartPlot.h"

#include "knowledgebase/model/Text.h"
#include "ui/style/Theme.h"

#include <QCategoryAxis>
#include <QChart>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QPainter>

namespace medview::ui {

ChartPlot::ChartPlot(Store &store) : Plot(store), m_scene(std::make_unique<QGraphicsScene>())
{
    m_scene->setItemIndexMethod(QGraphicsScene::NoIndex);
}

ChartPlot::~ChartPlot() = default;

void ChartPlot::noteChange(Change change)
{
    if (change != Change::Selection)
        m_area = {};
    Plot::noteChange(change);
}

void ChartPlot::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange)
        m_area = {};
    Plot::changeEvent(event);
}

void ChartPlot::paintChart(QPainter &painter, const QRectF &area)
{
    const QRectF whole({}, area.size());
    if (area != m_area) {
        m_area = area;
        m_picture = {};
        delete m_chart;
        m_chart = new QChart;
        m_chart->setBackgroundVisible(false);
        QLocale locale;
        // An axis may hold years.
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
        m_chart->setLocale(locale);
        m_chart->setLocalizeNumbers(true);
        m_chart->legend()->hide();
        m_chart->setMargins({0, space::small, space::medium, 0});
        m_chart->layout()->setContentsMargins(0, 0, 0, 0);
        build(*m_chart, area.size());
        m_scene->addItem(m_chart);
        m_chart->setGeometry(whole);
        // The first layout finds the labels, and the second makes room for them.
        for (int pass = 0; pass < 2; ++pass) {
            m_chart->layout()->invalidate();
            m_chart->layout()->activate();
        }
    }
    // An export gets shapes and text, not pixels.
    if (painter.device()->devType() != QInternal::Widget) {
        m_scene->render(&painter, area, whole);
        return;
    }
    if (m_picture.devicePixelRatio() != devicePixelRatio() || m_picture.isNull()) {
        m_picture = QPixmap((area.size() * devicePixelRatio()).toSize());
        m_picture.setDevicePixelRatio(devicePixelRatio());
        m_picture.fill(colour(Colour::Surface));
        QPainter keeper(&m_picture);
        keeper.setRenderHint(QPainter::Antialiasing);
        m_scene->render(&keeper, whole, whole);
    }
    painter.drawPixmap(area.topLeft(), m_picture);
}

QPointF ChartPlot::positionOf(double x, double y) const
{
    return m_area.topLeft() + m_chart->mapToPosition({x, y});
}

QRectF ChartPlot::plotArea() const
{
    return m_chart->plotArea().translated(m_area.topLeft());
}

QAbstractAxis *ChartPlot::styled(QAbstractAxis *axis, const QString &title) const
{
    // Qt Charts reads its labels as HTML.
    axis->setTitleText(shortened(title, 48).toHtmlEscaped());
    axis->setTitleFont(smaller(font()));
    axis->setTitleBrush(colour(Colour::Muted));
    axis->setLabelsFont(smaller(font()));
    axis->setLabelsColor(colour(Colour::Text));
    axis->setTruncateLabels(false);
    axis->setLineVisible(false);
    axis->setGridLineColor(colour(Colour::Border));
    return axis;
}

QAbstractAxis *ChartPlot::numberAxis(const QString &title, double lowest, double highest, bool isWhole,
                                     bool isPadded) const
{
    const double rough = std::max(
        {(highest - lowest) / 6, isWhole || highest == lowest ? 1.0 : 1e-9, std::abs(highest) * 1e-6});
    const double power = std::pow(10, std::floor(std::log10(rough)));
    const std::array multiples{1.0, 2.0, 5.0, 10.0, 20.0};
    const double step =
        power * *std::ranges::find_if(multiples, [&](double multiple) { return multiple * power >= rough; });
    const double padding = isPadded ? step / 4 : 0;
    auto *axis = new QValueAxis;
    axis->setRange(lowest - padding, std::max(highest + padding, lowest + (step / 4)));
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickAnchor(std::floor(lowest / step) * step);
    axis->setTickInterval(step);
    axis->setLabelFormat(QStringLiteral("%.") + QString::number(std::max(0.0, -std::floor(std::log10(step))))
                         + 'f');
    return styled(axis, title);
}

QAbstractAxis *ChartPlot::namedAxis(const QString &title, double lowest, double highest,
                                    const Ticks &ticks) const
{
    auto *axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setRange(lowest, highest);
    axis->setStartValue(lowest - 1);
    for (const auto &[place, text] : ticks) {
        // It drops a label that it has already.
        QString label = text.toHtmlEscaped();
        while (axis->categoriesLabels().contains(label))
            label += QChar(0x200B);
        axis->append(label, place);
    }
    axis->setGridLineVisible(false);
    return styled(axis, title);
}

void ChartPlot::addAxes(QChart &chart, QAbstractAxis *x, QAbstractAxis *y)
{
    chart.addAxis(x, Qt::AlignBottom);
    chart.addAxis(y, Qt::AlignLeft);
    for (QAbstractSeries *series : chart.series()) {
        series->attachAxis(x);
        series->attachAxis(y);
    }
}

} // namespace medview::ui
