#include "ui/explore/plots/Plots.h"

#include "ui/explore/plots/Plot.h"
#include "ui/style/Theme.h"
#include "ui/widgets/Pictures.h"

#include <QPainter>
#include <QResizeEvent>

namespace medview::ui {
namespace {

using analysis::Neighbours;

constexpr QSizeF thumbnail(104, 78);

/// The nearest cases, one under another.
class CaseCards final : public Plot
{
public:
    explicit CaseCards(Store &store) : Plot(store), m_pictures(new PictureModel(store, false, this))
    {
        connect(m_pictures, &PictureModel::dataChanged, this, qOverload<>(&QWidget::update));
    }

private:
    QString reasonsOf(const Neighbours::Case &near) const
    {
        return tr("Alike — %1.").arg(near.alike.isEmpty() ? tr("little") : near.alike.left(600))
            + (near.unlike.isEmpty() ? QString() : '\n' + tr("Unlike — %1.").arg(near.unlike.left(400)));
    }

    double heightOf(const QString &text, double width) const
    {
        return text.isEmpty() ? 0
                              : QFontMetricsF(smaller(font()))
                                    .boundingRect(QRectF(0, 0, width - textLeft(), 0), Qt::TextWordWrap, text)
                                    .height()
                + space::tight;
    }

    double heightOf(const Neighbours::Case &near, double width) const
    {
        return std::max(thumbnail.height(),
                        fontMetrics().height() + heightOf(near.facts.join('\n').left(600), width)
                            + heightOf(reasonsOf(near), width))
            + space::large;
    }

    double textLeft() const
    {
        return space::small + (m_pictures->rowCount() > 0 ? thumbnail.width() + space::medium : 0);
    }

    void fitHeight()
    {
        double height = 0;
        for (const Neighbours::Case &near :
             data<Neighbours>() != nullptr ? data<Neighbours>()->cases : std::vector<Neighbours::Case>())
            height += heightOf(near, width());
        setMinimumHeight(static_cast<int>(height));
    }

    void resizeEvent(QResizeEvent * /*event*/) override { fitHeight(); }

    void noteChange(Change change) override
    {
        if (change == Change::Figure && data<Neighbours>() != nullptr) {
            QList<PictureModel::Tile> tiles;
            for (const Neighbours::Case &near : data<Neighbours>()->cases) {
                if (near.pictured != 0)
                    tiles.append({near.pictured, 0});
            }
            m_pictures->setTiles(tiles);
            fitHeight();
        }
        Plot::noteChange(change);
    }

    void paintPicture(QPainter &painter, const QRectF &frame, const Neighbours::Case &near,
                      int &pictureRow) const
    {
        const QVariant decoration =
            near.pictured != 0 ? m_pictures->index(pictureRow++).data(Qt::DecorationRole) : QVariant();
        const auto picture = decoration.value<QPixmap>();
        painter.fillRect(frame, colour(Colour::Sunken));
        QRectF box(QPointF(), QSizeF(picture.size()).scaled(frame.size(), Qt::KeepAspectRatio));
        box.moveCenter(frame.center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setPen(colour(Colour::Muted));
        if (near.pictured == 0)
            painter.drawText(frame, Qt::AlignCenter, tr("No picture"));
        else
            painter.drawPixmap(box, picture, picture.rect());
    }

    void paintFigure(QPainter &painter, const QRectF &area) override
    {
        QRectF card(area.topLeft(), QSizeF(area.width(), 0));
        for (int pictureRow = 0; const Neighbours::Case &near : data<Neighbours>()->cases) {
            card = {card.bottomLeft(), QSizeF(area.width(), heightOf(near, area.width()))};
            if (selectedOf(near.mark) > 0)
                painter.fillRect(card, colour(Colour::AccentSoft));
            painter.setPen(colour(Colour::Border));
            painter.drawLine(card.bottomLeft(), card.bottomRight());
            painter.setFont(smaller(font()));
            if (m_pictures->rowCount() > 0)
                paintPicture(painter, {card.topLeft() + QPointF(space::small, space::small), thumbnail}, near,
                             pictureRow);

            QRectF text = card.adjusted(textLeft(), space::small - 2, 0, 0);
            painter.setFont(emphasised(font()));
            painter.setPen(colour(Colour::Text));
            painter.drawText(text, 0,
                             painter.fontMetrics().elidedText(near.mark.label, Qt::ElideRight,
                                                              static_cast<int>(text.width()) - 90));
            painter.setPen(colour(Colour::AccentText));
            painter.drawText(text.adjusted(0, 0, -space::small, 0), Qt::AlignRight,
                             tr("%1% alike").arg(qRound(100 * near.similarity)));
            text.setTop(text.top() + fontMetrics().height() + 2);
            painter.setFont(smaller(font()));
            for (const auto &[words, tint] : {std::pair(near.facts.join('\n').left(600), Colour::Text),
                                              std::pair(reasonsOf(near), Colour::Muted)}) {
                painter.setPen(colour(tint));
                painter.drawText(text, Qt::TextWordWrap, words);
                text.setTop(text.top() + heightOf(words, area.width()));
            }
            addSpot({&near.mark, card.adjusted(1, 1, -1, -1)});
        }
    }

    PictureModel *m_pictures;
};

} // namespace

FigureView *makeCaseCards(Store &store)
{
    return new CaseCards(store);
}

} // namespace medview::ui
