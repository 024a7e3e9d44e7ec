#include "ui/examine/FormDelegate.h"

#include "knowledgebase/model/Text.h"
#include "ui/style/Theme.h"

#include <QListView>
#include <QPainter>

namespace medview::ui {
namespace {

constexpr int crossWidth = 18;
constexpr int narrowestEditor = 80;

} // namespace

FormDelegate::FormDelegate(const FormModel &model, QListView *view)
    : QStyledItemDelegate(view)
    , m_model(model)
    , m_view(*view)
{}

QRect FormDelegate::crossOf(const QRect &chip)
{
    return {chip.right() - crossWidth, chip.top(), crossWidth, chip.height()};
}

FormDelegate::Layout FormDelegate::layoutOf(int row) const
{
    const FormModel::Row &source = m_model.at(row);
    const QFontMetrics metrics = m_view.fontMetrics();
    const int width = m_view.viewport()->width() - space::small;
    const int line = metrics.height() + 14;
    if (source.isHeading()) {
        const int top = row == 0 ? 0 : space::large;
        return {.label = {0, top, width, line}, .box = {}, .height = top + line + space::tight};
    }

    const int labelWidth = std::min(232, width * 2 / 5);
    Layout layout{.label = {0, 3, labelWidth - space::medium, line},
                  .box = {labelWidth, 3, width - labelWidth, line}};
    if (source.field.kind == Field::Kind::Note) {
        const int textWidth = layout.box.width() - space::wide;
        const int needed =
            metrics
                .boundingRect(0, 0, textWidth, 0, Qt::TextWordWrap, source.values.value(0).left(4000) + ' ')
                .height();
        layout.box.setHeight(std::clamp(needed, 2 * metrics.lineSpacing(), 12 * metrics.lineSpacing())
                             + space::large);
        layout.editor = layout.box.adjusted(space::small, 7, -space::small, -2);
    } else {
        layOutChips(row, layout);
    }
    if (!source.error.isEmpty())
        layout.error = {layout.box.left(), layout.box.bottom() + 2, layout.box.width(), metrics.height() + 2};
    layout.height = layout.box.height() + layout.error.height() + 6;
    return layout;
}

void FormDelegate::layOutChips(int row, Layout &layout) const
{
    const QRect inner = layout.box.adjusted(space::tight, space::tight, -space::tight, -space::tight);
    QRect next(inner.topLeft(), QSize(0, inner.height()));
    const auto place = [&](int wanted) {
        const int width = std::min(wanted, inner.width());
        if (next.left() + width > inner.right() + 1)
            next.moveTo(inner.left(), next.bottom() + 1 + space::tight);
        const QRect placed(next.topLeft(), QSize(width, inner.height()));
        next.translate(width + space::tight, 0);
        return placed;
    };
    for (qsizetype i = 0; i < m_model.at(row).values.size(); ++i)
        layout.chips << place(m_view.fontMetrics().horizontalAdvance(shortened(m_model.shown(row, i), 200))
                              + space::medium + crossWidth);
    layout.editor = place(narrowestEditor).adjusted(2, 0, 0, 0);
    layout.editor.setRight(inner.right());
    layout.box.setBottom(layout.editor.bottom() + space::tight);
}

QSize FormDelegate::sizeHint(const QStyleOptionViewItem & /*option*/, const QModelIndex &index) const
{
    return {1, layoutOf(index.row()).height};
}

void FormDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                         const QModelIndex &index) const
{
    const FormModel::Row &row = m_model.at(index.row());
    const Layout layout = layoutOf(index.row());
    const bool isCurrent =
        m_view.currentIndex() == index && m_view.isAncestorOf(m_view.window()->focusWidget());
    painter->save();
    painter->translate(option.rect.topLeft());
    painter->setRenderHint(QPainter::Antialiasing);

    painter->setFont(row.isHeading() || isCurrent ? emphasised(option.font) : option.font);
    painter->setPen(colour(row.isHeading() ? Colour::AccentText : Colour::Text));
    painter->drawText(layout.label, Qt::AlignVCenter,
                      painter->fontMetrics().elidedText(row.label, Qt::ElideRight, layout.label.width()));
    painter->setFont(option.font);
    if (row.isHeading()) {
        painter->fillRect(QRect(layout.label.bottomLeft(), QSize(layout.label.width(), 1)),
                          colour(Colour::Border));
    } else {
        const Colour edge = isCurrent ? Colour::AccentText : Colour::Border;
        painter->setPen(QPen(colour(row.error.isEmpty() ? edge : Colour::Danger), isCurrent ? 2 : 1));
        painter->setBrush(colour(isCurrent || !row.values.isEmpty() ? Colour::Surface : Colour::Window));
        painter->drawRoundedRect(QRectF(layout.box).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        paintAnswers(painter, index.row(), layout, m_view.currentIndex() == index);
        painter->setPen(colour(Colour::Danger));
        painter->drawText(layout.error, Qt::AlignVCenter,
                          option.fontMetrics.elidedText(row.error, Qt::ElideLeft, layout.error.width()));
    }
    painter->restore();
}

void FormDelegate::paintAnswers(QPainter *painter, int row, const Layout &layout, bool isCurrent) const
{
    const FormModel::Row &source = m_model.at(row);
    if (source.field.kind == Field::Kind::Note && !isCurrent) {
        painter->setPen(colour(Colour::Text));
        painter->drawText(layout.editor, Qt::TextWordWrap, source.values.value(0).left(4000));
    }
    if (source.field.kind == Field::Kind::Number) {
        painter->setPen(colour(Colour::Muted));
        painter->drawText(layout.editor.adjusted(0, 0, -space::tight, 0), Qt::AlignRight | Qt::AlignVCenter,
                          describeRange(source.field));
    }
    for (qsizetype i = 0; i < layout.chips.size(); ++i) {
        const QRect chip = layout.chips[i];
        painter->setPen(Qt::NoPen);
        painter->setBrush(colour(Colour::AccentSoft));
        painter->drawRoundedRect(chip, 4, 4);
        const QRect text = chip.adjusted(space::small, 0, -crossWidth, 0);
        painter->setPen(colour(Colour::Text));
        painter->drawText(text, Qt::AlignVCenter,
                          painter->fontMetrics().elidedText(shortened(m_model.shown(row, i), 200),
                                                            Qt::ElideRight, text.width()));
        icon("close", Colour::Muted).paint(painter, crossOf(chip).adjusted(3, 0, -3, 0));
    }
}

} // namespace medview::ui
