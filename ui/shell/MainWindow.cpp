#include "ui/shell/MainWindow.h"

#include "ui/care/AuditDialog.h"
#include "ui/care/BackupSchedule.h"
#include "ui/care/Care.h"
#include "ui/care/Pooling.h"
#include "ui/exchange/ExportDialog.h"
#include "ui/exchange/Importing.h"
#include "ui/patients/Revisions.h"
#include "ui/shell/LockScreen.h"
#include "ui/shell/WelcomePage.h"
#include "ui/shell/Workbench.h"
#include "ui/widgets/FormDialog.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace medview::ui {
namespace {

const QString lastBaseKey = QStringLiteral("lastBase");
const QString geometryKey = QStringLiteral("geometry");
const QString darkKey = QStringLiteral("dark");

} // namespace

MainWindow::MainWindow(QSettings &settings, QString dataFolder, Log log)
    : m_settings(settings)
    , m_dataFolder(std::move(dataFolder))
    , m_log(std::move(log))
{
    // Until the user chooses, the desktop's own colours decide.
    applyTheme(settings.value(darkKey, QApplication::palette().window().color().lightness() < 128).toBool());
    setWindowTitle(QStringLiteral("MedView"));
    m_pages = new QStackedWidget;
    m_welcome = new WelcomePage;
    m_pages->addWidget(m_welcome);
    m_lock = new LockScreen(*this, *m_pages, settings);
    setCentralWidget(m_pages);
    buildMenus();
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        constexpr QSize wanted(1366, 768);
        constexpr QSize frame(16, 48);
        resize(wanted.boundedTo(screen()->availableSize() - frame));
    }

    connect(m_welcome, &WelcomePage::createRequested, this, &MainWindow::askToCreate);
    connect(m_welcome, &WelcomePage::openRequested, this, &MainWindow::askToOpen);
    connect(m_welcome, &WelcomePage::importRequested, this, &MainWindow::askWhatToImport);
    connect(m_welcome, &WelcomePage::demoRequested, this, &MainWindow::askForDemo);
    closeBase();
}

MainWindow::~MainWindow() = default;

void MainWindow::buildMenus()
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Create a knowledge base…"), this, &MainWindow::askToCreate);
    file->addAction(tr("&Open a knowledge base…"), QKeySequence::Open, this, &MainWindow::askToOpen);
    file->addAction(tr("Connect to a &server…"), this, [this] { askToConnect({}); });
    file->addAction(tr("&Restore from a backup…"), this, &MainWindow::askToRestore);
    file->addAction(tr("Try a &demo clinic…"), this, &MainWindow::askForDemo);
    m_baseActions << file->addAction(tr("C&lose the knowledge base"), this, [this] {
        if (!mayCloseBase())
            return;
        closeBase();
        m_settings.remove(lastBaseKey);
    });
    file->addSeparator();
    file->addAction(tr("&Import files…"), this, &MainWindow::askToImportFiles);
    file->addAction(tr("Import a &MedView folder…"), this, &MainWindow::askToImportFolder);
    m_baseActions << file->addAction(tr("Imports so &far…"), this,
                                     [this] { showImports(m_workbench, m_workbench->session()); });
    m_baseActions << file->addAction(tr("&Export…"), this,
                                     [this] { new ExportDialog(m_workbench, m_workbench->session()); });
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QMenu *view = menuBar()->addMenu(tr("&View"));
    for (int page = 0; page < Workbench::pageTitles().size(); ++page) {
        m_baseActions << view->addAction(
            Workbench::pageTitles().at(page), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + page), this,
            [this, page] { m_workbench->showPage(static_cast<Workbench::Page>(page)); });
    }
    view->addSeparator();
    m_baseActions << view->addAction(tr("&New examination of this patient"), QKeySequence::New, this, [this] {
        m_workbench->beginExamination(m_workbench->session().patient());
    });
    m_baseActions << view->addAction(tr("&Withdrawn examinations…"), this,
                                     [this] { showWithdrawn(m_workbench, m_workbench->session()); });
    view->addSeparator();
    buildThemeMenu(*view);

    buildCareMenu();
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About MedView"), this, &MainWindow::showAbout);
}

void MainWindow::buildCareMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Base"));
    const auto add = [this, menu](const QString &caption, void (*action)(QWidget *, Session &)) {
        return menu->addAction(caption, this,
                               [this, action] { action(m_workbench, m_workbench->session()); });
    };
    m_baseActions << add(tr("&Back up now…"), askToBackUp) << add(tr("&Scheduled backups…"), askForSchedule)
                  << add(tr("&Check for damage"), checkForDamage) << add(tr("&Audit trail…"), showAuditTrail);
    menu->addSeparator();
    m_administratorActions << add(tr("&Merge another base into this one…"), askToMerge)
                           << menu->addAction(tr("Mo&ve to a server…"), this, &MainWindow::askToMove)
                           << add(tr("&Erase a patient…"), askToErase);
    menu->addSeparator();
    m_baseActions << m_administratorActions
                  << menu->addAction(tr("&Lock the window"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, m_lock,
                                     &LockScreen::lock)
                  << menu->addAction(tr("Lock when &idle…"), m_lock, &LockScreen::askForDelay);
}

void MainWindow::buildThemeMenu(QMenu &menu)
{
    QAction *dark = menu.addAction(tr("&Dark colours"));
    dark->setCheckable(true);
    dark->setChecked(colour(Colour::Window).lightness() < 128);
    connect(dark, &QAction::toggled, this, [this](bool isDark) {
        m_settings.setValue(darkKey, isDark);
        applyTheme(isDark);
    });
}

Banner &MainWindow::banner()
{
    return m_workbench != nullptr ? m_workbench->banner() : m_welcome->banner();
}

bool MainWindow::openBase(const QString &path)
{
    bool wantsPassword = false;
    const bool isOpen = replaceBase([&] {
        try {
            return Store::open(path, m_log);
        } catch (const PasswordNeeded &) {
            wantsPassword = true;
            throw;
        }
    });
    if (wantsPassword) {
        banner().hide();
        askToConnect(path);
    }
    return isOpen;
}

bool MainWindow::createBase(const QString &path)
{
    return replaceBase([&] {
        auto store = Store::create(path, m_log);
        store->publish(Protocol::oralMedicine(), Stamp::now());
        return store;
    });
}

void MainWindow::reopenLastBase()
{
    if (const QString path = m_settings.value(lastBaseKey).toString(); !path.isEmpty())
        openBase(path);
}

bool MainWindow::mayCloseBase()
{
    const QStringList unsaved = m_workbench != nullptr ? m_workbench->unsavedWork() : QStringList();
    return unsaved.isEmpty()
        || confirmLoss(this, tr("Close without saving?"), unsaved.join('\n'), tr("Close anyway"));
}

bool MainWindow::replaceBase(const std::function<std::unique_ptr<Store>()> &open)
{
    Workbench *fresh = nullptr;
    if (!mayCloseBase()
        || !banner().attempt([&] { fresh = new Workbench(open(), m_settings, m_dataFolder); }))
        return false;
    closeBase();
    m_workbench = fresh;
    m_pages->setCurrentIndex(m_pages->addWidget(fresh));
    fresh->showPage(Workbench::Patients);
    for (QAction *action : std::as_const(m_baseActions))
        action->setEnabled(true);
    for (QAction *action : std::as_const(m_administratorActions))
        action->setEnabled(fresh->session().role() == Role::Administrator);
    m_lock->guard(fresh->session().store().location());
    connect(fresh, &Workbench::importRequested, this, &MainWindow::askWhatToImport);
    m_settings.setValue(lastBaseKey, fresh->session().store().location().fullName());
    m_settings.sync();
    return true;
}

void MainWindow::closeBase()
{
    delete std::exchange(m_workbench, nullptr);
    m_lock->guard(std::nullopt);
    m_pages->setCurrentWidget(m_welcome);
    for (QAction *action : std::as_const(m_baseActions))
        action->setEnabled(false);
    m_welcome->setFocus();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(mayCloseBase());
    m_settings.setValue(geometryKey, saveGeometry());
}

void MainWindow::showAbout()
{
    QMessageBox::about(
        this, tr("About MedView"),
        tr("MedView %1\n\nA tool for documentation and research. It is not a medical device.\n\n"
           "It follows the MedView project of Göteborg University and Chalmers, and Olof Torgersson’s Gisela. "
           "The protocol’s and the summaries’ clinical wording is model-written.")
            .arg(QApplication::applicationVersion()));
}

} // namespace medview::ui
