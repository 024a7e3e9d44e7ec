#include "ui/shell/CommandPalette.h"

#include "knowledgebase/model/Text.h"
#include "ui/widgets/Controls.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QListView>
#include <QMainWindow>
#include <QMenuBar>
#include <QRegularExpression>
#include <QShortcut>
#include <QTimer>

namespace medview::ui {

QString plainCaption(const QString &caption)
{
    static const QRegularExpression accelerator("&(.)");
    return caption.section('\t', 0, 0).replace(accelerator, "\\1");
}

CommandPalette::CommandPalette(QMainWindow &window)
    : QDialog(&window)
    , m_field(makeSearchField(tr("Type a command")))
    , m_model(new ChoiceModel)
    , m_list(makeChoiceList(m_model))
{
    addButtons(*window.centralWidget());
    for (const QAction *title : window.menuBar()->actions())
        addMenu(*title->menu(), plainCaption(title->text()));

    setWindowTitle(QStringLiteral("MedView"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_field->setObjectName("commandField");
    m_field->installEventFilter(this);
    m_list->setObjectName("commands");
    m_list->setAccessibleName(tr("Commands"));
    m_list->setFocusPolicy(Qt::NoFocus);
    setLayout(padded(column({m_field, {m_list, 1}}), space::medium));
    resize(600, 400);
    connect(m_field, &QLineEdit::textChanged, this, &CommandPalette::narrow);
    connect(m_field, &QLineEdit::returnPressed, this, [this] { run(m_list->currentIndex()); });
    connect(m_list, &QListView::clicked, this, &CommandPalette::run);
    narrow();
    open();
    m_field->setFocus();
}

void CommandPalette::addMenu(QMenu &menu, const QString &path)
{
    // Some menus are filled only then.
    emit menu.aboutToShow();
    for (QAction *action : menu.actions()) {
        const QString name = plainCaption(action->text());
        if (!action->isEnabled() || !action->isVisible() || name.isEmpty())
            continue;
        if (action->menu() != nullptr)
            addMenu(*action->menu(), path + " › " + name);
        else
            add(action, name, path, action->shortcut());
    }
}

void CommandPalette::addButtons(QWidget &within)
{
    for (QPushButton *button : within.findChildren<QPushButton *>()) {
        const QString name =
            button->accessibleName().isEmpty() ? plainCaption(button->text()) : button->accessibleName();
        if (!button->isVisible() || !button->isEnabled() || name.isEmpty())
            continue;
        const auto *shortcut = button->findChild<QShortcut *>({}, Qt::FindDirectChildrenOnly);
        if (button->menu() != nullptr)
            addMenu(*button->menu(), name);
        else
            add(button, name, {}, shortcut != nullptr ? shortcut->key() : QKeySequence());
    }
}

void CommandPalette::add(QObject *target, const QString &name, const QString &place, const QKeySequence &keys)
{
    // Of buttons that read alike, such as each row's Remove, nothing would tell which is which.
    const auto twin = std::ranges::find_if(
        m_choices, [&](const Choice &other) { return other.text == name && other.detail == place; });
    if (twin != m_choices.end()) {
        m_targets[twin->value.toInt()] = nullptr;
        return;
    }
    m_choices.append({.value = QString::number(m_targets.size()),
                      .text = name,
                      .detail = place,
                      .key = keys.toString(QKeySequence::NativeText)});
    m_targets << target;
}

void CommandPalette::narrow()
{
    const QString typed = folded(m_field->text());
    const QStringList words = typed.split(' ', Qt::SkipEmptyParts);
    QList<Choice> found;
    std::ranges::copy_if(m_choices, std::back_inserter(found), [&](const Choice &choice) {
        const QString whole = folded(choice.text + ' ' + choice.detail);
        return m_targets.at(choice.value.toInt()) != nullptr
            && std::ranges::all_of(words, [&whole](const QString &word) { return whole.contains(word); });
    });
    std::ranges::stable_sort(found, {},
                             [&typed](const Choice &choice) { return fitOf({{}, choice.text}, typed); });
    m_model->setChoices(found);
    m_list->setCurrentIndex(m_model->index(0));
}

void CommandPalette::run(const QModelIndex &index)
{
    if (!index.isValid())
        return;
    QObject *target = m_targets.at(m_model->choices().at(index.row()).value.toInt());
    accept();
    // Once this dialog is gone, so that the command finds the window as the user left it.
    if (auto *action = qobject_cast<QAction *>(target))
        QTimer::singleShot(0, action, &QAction::trigger);
    else if (auto *button = qobject_cast<QPushButton *>(target))
        QTimer::singleShot(0, button, &QPushButton::click);
}

bool CommandPalette::eventFilter(QObject *watched, QEvent *event)
{
    const auto *key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent *>(event) : nullptr;
    if (key != nullptr
        && QList<int>{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown}.contains(key->key()))
        return QCoreApplication::sendEvent(m_list, event);
    return QDialog::eventFilter(watched, event);
}

} // namespace medview::ui
