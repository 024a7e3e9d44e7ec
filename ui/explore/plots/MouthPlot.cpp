#include "ui/explore/plots/Plots.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/MouthMap.h"
#include "ui/explore/plots/Plot.h"
#include "ui/style/Theme.h"

#include <QPainter>

namespace medview::ui {
namespace {

/// How often each site is affected: as a shade on the map, and as a list beside it.
class MouthPlot final : public Plot
{
public:
    explicit MouthPlot(Store &store) : Plot(store) { setMinimumHeight(300); }

private:
    const analysis::CrossTable &table() const { return *data<analysis::CrossTable>(); }
    qint64 shown(const Mark &mark) const { return selection() != nullptr ? selectedOf(mark) : mark.count; }

    static QColor shadeOf(qint64 count, qint64 most)
    {
        QColor shade = count == 0 ? colour(Colour::Sunken) : colour(Colour::AccentText);
        shade.setAlphaF(count == 0 ? 0.6F
                                   : 0.14F + (0.86F * static_cast<float>(count) / static_cast<float>(most)));
        return shade;
    }

    void paintList(QPainter &painter, const QRectF &area, const std::vector<const Mark *> &sites, qint64 most)
    {
        QRectF line(area.topLeft(), QSizeF(area.width(), painter.fontMetrics().height() + 5));
        for (const Mark *site : sites) {
            if (line.bottom() > area.bottom())
                break;
            const QString count = (selection() != nullptr ? tr("%1 of ").arg(shown(*site)) : QString())
                + QLocale().toString(site->count);
            painter.fillRect(QRectF(line.left(), line.center().y() - 5, 10, 10), shadeOf(shown(*site), most));
            painter.setPen(colour(Colour::Text));
            painter.drawText(
                line.adjusted(16, 0, 0, 0), Qt::AlignVCenter,
                elided(site->label, line.width() - 24 - painter.fontMetrics().horizontalAdvance(count)));
            painter.setPen(colour(Colour::Muted));
            painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, count);
            addSpot({site, line.adjusted(-2, 0, 2, 0)});
            line.translate(0, line.height());
        }
    }

    void paintFigure(QPainter &painter, const QRectF &area) override
    {
        std::vector<const Mark *> sites;
        qint64 most = 1;
        for (const Mark &mark : table().rows.values) {
            if (mouth::isOnMap(mark.value)) {
                sites.push_back(&mark);
                most = std::max(most, shown(mark));
            }
        }
        const double scale =
            std::min(area.width() * 0.5 / mouth::mapSize.width(), area.height() / mouth::mapSize.height());
        const QRectF map(area.topLeft(), mouth::mapSize * scale);
        const QTransform transform = QTransform::fromTranslate(map.left(), map.top()).scale(scale, scale);
        for (const mouth::Area &part : mouth::areas()) {
            const auto site = std::ranges::find_if(
                sites, [&part](const Mark *mark) { return sameText(mark->value, part.value); });
            const QPainterPath shape = transform.map(part.shape);
            painter.setPen(QPen(colour(Colour::Outline), 0.7));
            painter.setBrush(shadeOf(site != sites.end() ? shown(**site) : 0, most));
            painter.drawPath(shape);
            if (site != sites.end())
                addSpot({*site, shape.boundingRect(), {}, shape});
        }
        painter.setPen(colour(Colour::Muted));
        painter.drawText(map, Qt::AlignLeft, tr("Right"));
        painter.drawText(map, Qt::AlignRight, tr("Left"));
        paintList(painter,
                  {map.right() + space::large, area.top(),
                   std::min(320.0, area.right() - map.right() - space::large - 4), area.height()},
                  sites, most);
    }
};

} // namespace

FigureView *makeMouthPlot(Store &store)
{
    return new MouthPlot(store);
}

} // namespace medview::ui
