#pragma once

#include "knowledgebase/store/Store.h"

#include <QMainWindow>

class QSettings;
class QStackedWidget;

namespace medview::ui {

class Banner;
class LockScreen;
class WelcomePage;
class Workbench;

/// The one window: the welcome page, or the workbench of the open base.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// The demo clinic is made in `dataFolder`.
    MainWindow(QSettings &settings, QString dataFolder, Log log);
    ~MainWindow() override;

    /// Each says beside the cause why it could not be done, and leaves any open base open.
    /// A server that wants a password is opened later, when the user has given it.
    bool openBase(const QString &path);
    bool createBase(const QString &path);
    void reopenLastBase();
    void openDemo(qint64 examinations);
    /// Into the open base.
    void importSources(const QStringList &sources);
    void exportTo(const QString &path, bool onlySelection);

    /// Null while no base is open.
    Workbench *workbench() const { return m_workbench; }

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    // MainWindow.cpp
    void buildMenus();
    void buildCareMenu();
    void buildThemeMenu(QMenu &menu);
    Banner &banner();
    bool mayCloseBase();
    bool replaceBase(const std::function<std::unique_ptr<Store>()> &open);
    void closeBase();
    void showAbout();

    // FileActions.cpp
    bool askToCreate();
    void askToOpen();
    void askToConnect(const QString &address);
    void askToRestore();
    void askToMove();
    void askForDemo();
    void askWhatToImport();
    void askToImportFolder();
    void askToImportFiles();

    QSettings &m_settings;
    QString m_dataFolder;
    Log m_log;
    QStackedWidget *m_pages;
    WelcomePage *m_welcome;
    LockScreen *m_lock;
    Workbench *m_workbench = nullptr;
    QList<QAction *> m_baseActions;
    QList<QAction *> m_administratorActions;
};

} // namespace medview::ui
