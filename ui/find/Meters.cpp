#include "ui/find/Meters.h"

#include "ui/style/Theme.h"

#include <QPainter>
#include <QPainterPath>

namespace medview::ui {
namespace {

constexpr int barHeight = 4;

double share(qint64 part, qint64 total)
{
    return static_cast<double>(part) / static_cast<double>(std::max<qint64>(total, 1));
}

} // namespace

void Funnel::setStages(QList<Stage> stages, qint64 total)
{
    m_stages = std::move(stages);
    m_total = total;
    QStringList spoken;
    for (const Stage &stage : std::as_const(m_stages))
        spoken << stage.text + ": " + QString::number(stage.remaining);
    setAccessibleDescription(spoken.join("; "));
    setFixedHeight(static_cast<int>(m_stages.size()) * stageHeight());
    update();
}

int Funnel::stageHeight() const
{
    return QFontMetrics(smaller(font())).height() + barHeight + 6;
}

void Funnel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QRect line(0, 0, width(), QFontMetrics(smaller(font())).height());
    for (const Stage &stage : std::as_const(m_stages)) {
        const QString count = QLocale().toString(stage.remaining);
        painter.setPen(colour(Colour::Text));
        painter.setFont(emphasised(smaller(font())));
        painter.drawText(line, Qt::AlignRight, count);
        const int room = width() - painter.fontMetrics().horizontalAdvance(count) - space::small;
        painter.setFont(smaller(font()));
        painter.drawText(line, Qt::AlignLeft,
                         painter.fontMetrics().elidedText(stage.text, Qt::ElideRight, room));

        QRectF bar(0, line.bottom() + 2, width(), barHeight);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour(Colour::Sunken));
        painter.drawRoundedRect(bar, 2, 2);
        bar.setWidth(width() * share(stage.remaining, m_total));
        painter.setBrush(colour(Colour::Accent));
        painter.drawRoundedRect(bar, 2, 2);
        line.translate(0, stageHeight());
    }
}

TallyBar::TallyBar()
{
    setFixedHeight(6);
}

void TallyBar::setTally(const Tally &tally)
{
    m_tally = tally;
    update();
}

void TallyBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QPainterPath outline;
    outline.addRoundedRect(rect(), 3, 3);
    painter.setClipPath(outline);
    painter.fillRect(rect(), colour(Colour::Sunken));
    double left = 0;
    for (const auto &[count, brush] : {std::pair{m_tally.matching, QBrush(colour(Colour::Accent))},
                                       {m_tally.notMatching, QBrush(colour(Colour::Outline))},
                                       {m_tally.unknown, QBrush(colour(Colour::Muted), Qt::BDiagPattern)}}) {
        const double length = width() * share(count, m_tally.total());
        painter.fillRect(QRectF(left, 0, length, height()), brush);
        left += length;
    }
}

} // namespace medview::ui
