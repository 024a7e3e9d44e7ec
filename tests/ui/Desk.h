#pragma once

#include "tests/support/TestBase.h"
#include "ui/shell/MainWindow.h"
#include "ui/shell/Workbench.h"

#include <QAbstractItemModel>
#include <QSettings>

namespace medview::test {

/// The real window on a fresh base, and a user's hands and eyes.
class Desk
{
public:
    TestBase &base() { return m_base; }
    ui::MainWindow &window() { return *m_window; }
    ui::Session &session() { return m_window->workbench()->session(); }

    void setDataFolder(const QString &path) { m_dataFolder = path; }
    /// Starts the program as with no arguments, ending any that runs.
    void start();
    /// Starts it on the base.
    void open();

    /// Types into whatever has the focus. `\n` is Enter, and `\t` is Tab.
    void type(const QString &text);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const QString &name);
    /// Opens the button's menu, and follows the entries that start so.
    void chooseFromMenu(const QString &buttonName, const QStringList &path);
    void chooseFromMenuBar(const QString &start);
    /// Waits until the background work is done and shown.
    void settle();

    /// The last visible widget of that name. Throws if there is none.
    template<typename Widget = QWidget>
    Widget *find(const QString &name)
    {
        return qobject_cast<Widget *>(findVisible(name));
    }
    bool shows(const QString &name) const;
    /// Of a label, banner, line or text view; of a list or table, its first column.
    QString textOf(const QString &name);

private:
    QWidget *findVisible(const QString &name) const;

    TestBase m_base;
    QString m_dataFolder = m_base.folder().path("data");
    QSettings m_settings{m_base.folder().path("settings.ini"), QSettings::IniFormat};
    std::unique_ptr<ui::MainWindow> m_window;
};

/// The rows below `parent`, nested ones in brackets: "a(b, c), d".
QString outlineOf(const QAbstractItemModel &model, int column = 0, const QModelIndex &parent = {});

} // namespace medview::test
