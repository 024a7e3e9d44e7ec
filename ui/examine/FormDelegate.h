#pragma once

#include "ui/examine/FormModel.h"

#include <QStyledItemDelegate>

class QListView;

namespace medview::ui {

/// Lays out and paints the form's rows. The one field being edited gets a real editor on top.
class FormDelegate : public QStyledItemDelegate
{
public:
    /// Relative to the row's top left corner.
    struct Layout
    {
        QRect label;
        QRect box;
        QList<QRect> chips{};
        QRect editor{};
        QRect error{};
        int height = 0;
    };

    FormDelegate(const FormModel &model, QListView *view);

    Layout layoutOf(int row) const;
    /// The part of a chip that removes it.
    static QRect crossOf(const QRect &chip);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

private:
    void layOutChips(int row, Layout &layout) const;
    void paintAnswers(QPainter *painter, int row, const Layout &layout, bool isCurrent) const;

    const FormModel &m_model;
    const QListView &m_view;
};

} // namespace medview::ui
