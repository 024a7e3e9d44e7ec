#pragma once

#include "ui/widgets/Choices.h"

#include <QDialog>
#include <QPointer>

class QMainWindow;
class QMenu;

namespace medview::ui {

/// Finds any command by its name: those of the menus, and the buttons that are in sight.
/// It deletes itself when closed.
class CommandPalette : public QDialog
{
    Q_OBJECT

public:
    explicit CommandPalette(QMainWindow &window);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addMenu(QMenu &menu, const QString &path);
    void addButtons(QWidget &within);
    void add(QObject *target, const QString &name, const QString &place, const QKeySequence &keys);
    void narrow();
    void run(const QModelIndex &index);

    /// An action or a button for each choice, whose value is its place here.
    QList<QPointer<QObject>> m_targets;
    QList<Choice> m_choices;
    QLineEdit *m_field;
    ChoiceModel *m_model;
    QListView *m_list;
};

/// A menu's or a button's text as it reads, without its accelerator and shortcut.
QString plainCaption(const QString &caption);

} // namespace medview::ui
