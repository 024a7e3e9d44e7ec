#include "ui/shell/MainWindow.h"

#include "ui/exchange/ExportDialog.h"
#include "ui/exchange/Importing.h"
#include "ui/patients/Revisions.h"
#include "ui/shell/WelcomePage.h"
#include "ui/shell/Workbench.h"
#include "ui/widgets/FormDialog.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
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

    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About MedView"), this, &MainWindow::showAbout);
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
    return replaceBase([&] { return Store::open(path, m_log); });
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
    connect(fresh, &Workbench::importRequested, this, &MainWindow::askWhatToImport);
    m_settings.setValue(lastBaseKey, QFileInfo(fresh->session().store().path()).absoluteFilePath());
    m_settings.sync();
    return true;
}

void MainWindow::closeBase()
{
    delete std::exchange(m_workbench, nullptr);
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
