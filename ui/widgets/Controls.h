#pragma once

#include "ui/style/Theme.h"

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

class QTableView;
class QSplitter;

/// Makers of the stock controls in the house style. A `role` selects a rule of medview.qss.
namespace medview::ui {

/// Always plain text, so that recorded text can never be taken for markup.
QLabel *makeLabel(const QString &text = {}, const char *role = "");
/// One line that takes what room there is, and ends in an ellipsis if that is too little.
QLabel *makeElidedLabel(const char *role);
QLabel *makeParagraph(const QString &text = {}, const char *role = "muted");
QPushButton *makeButton(const QString &text, const char *role = "", const QString &iconName = {});
QPushButton *makeMenuButton(const QString &text, const char *role = "", const QString &iconName = {});
/// `purpose` is its tooltip and accessible name.
QPushButton *makeIconButton(const QString &iconName, const QString &purpose);
/// Clicks at once. Qt's own button shortcuts wait for an animation, while the next keys arrive.
void bindShortcut(QPushButton *button, const QKeySequence &keys);
QLineEdit *makeSearchField(const QString &placeholder);
QFrame *makeFrame(const char *role, QLayout *layout = nullptr);
QFrame *makeCard(QLayout *layout, int padding = space::medium);
QFrame *makeRule(Qt::Orientation orientation);
QSplitter *makeSplitter(Qt::Orientation orientation, const QList<QWidget *> &widgets,
                        const QList<int> &sizes);
/// Rows of one height, selected whole.
void styleTable(QTableView *table);
void setRole(QWidget *widget, const char *role);

/// A widget or layout with its stretch; an empty one is stretchable space.
struct Cell
{
    Cell() = default;
    // NOLINTBEGIN(google-explicit-constructor): so that a row reads as a list of its widgets
    Cell(QWidget *content, int share = 0) : widget(content), stretch(share) {}
    Cell(QLayout *content, int share = 0) : layout(content), stretch(share) {}
    // NOLINTEND(google-explicit-constructor)

    QWidget *widget = nullptr;
    QLayout *layout = nullptr;
    int stretch = 1;
};
QBoxLayout *row(std::initializer_list<Cell> cells, int spacing = space::small);
QBoxLayout *column(std::initializer_list<Cell> cells, int spacing = space::small);
QLayout *padded(QLayout *layout, int padding);
QWidget *holding(QLayout *layout);

/// Recorded text, made safe for a tooltip, and for a button, tab or menu.
QString asToolTip(const QString &text);
QString asCaption(QString text);

} // namespace medview::ui
