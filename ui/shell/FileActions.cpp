#include "ui/shell/MainWindow.h"

#include "knowledgebase/demo/DemoClinic.h"
#include "knowledgebase/exchange/Importer.h"
#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/exchange/jsonl/JsonLines.h"
#include "knowledgebase/model/Text.h"
#include "ui/shell/Workbench.h"
#include "ui/widgets/FileChoice.h"
#include "ui/widgets/FormDialog.h"
#include "ui/widgets/TaskDialog.h"

#include <QFileDialog>
#include <QScopeGuard>
#include <QSpinBox>

// The File menu: choosing files, and the long work on them.
namespace medview::ui {
namespace {

void runImport(Store &store, const QStringList &sources, const Progress &progress,
               TaskDialog::Outcome &outcome)
{
    constexpr qsizetype mostMessages = 5000;
    const auto note = [&outcome](const ImportReport::Message &message) {
        if (outcome.details.size() < mostMessages)
            outcome.details << message.toText();
    };
    ImportReport report;
    const auto summarise = qScopeGuard([&] {
        outcome.summary = report.closingLine() + '.';
        if (report.refused + report.warnings > mostMessages)
            outcome.details
                << MainWindow::tr("… and %1 more.").arg(report.refused + report.warnings - mostMessages);
    });
    importInto(store, sources, {false, note, progress}, report);
}

} // namespace

bool MainWindow::askToCreate()
{
    // A base is never replaced, so the dialog must not offer to.
    QString path = QFileDialog::getSaveFileName(
        this, tr("Create a knowledge base"), documentsFolder() + "/Clinic.medview",
        tr("MedView knowledge bases (*.medview)"), nullptr, QFileDialog::DontConfirmOverwrite);
    if (!path.isEmpty() && !path.endsWith(".medview"))
        path += ".medview";
    return !path.isEmpty() && createBase(path);
}

void MainWindow::askToOpen()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Open a knowledge base"), documentsFolder(),
                                     tr("MedView knowledge bases (*.medview);;All files (*)"));
    if (!path.isEmpty())
        openBase(path);
}

void MainWindow::askForDemo()
{
    auto *dialog = new FormDialog(this, tr("Try a demo clinic"), tr("Open the demo"));
    auto *size = new QSpinBox;
    size->setRange(1, demo::Options::maxExaminations);
    size->setSingleStep(100);
    size->setGroupSeparatorShown(true);
    size->setValue(static_cast<int>(demo::Options().examinations));
    dialog->addField(tr("Number of examinations"), size);
    dialog->addField(
        {},
        makeParagraph(tr(
            "Every patient, finding and picture in it is synthetic. It is kept apart from your own bases, so try anything.")));
    connect(dialog, &QDialog::accepted, this, [this, size] { openDemo(size->value()); });
    dialog->ask({});
}

void MainWindow::openDemo(qint64 examinations)
{
    const QString path = m_dataFolder + QStringLiteral("/Demo-%1.medview").arg(examinations);
    if (QFileInfo::exists(path)) {
        openBase(path);
        return;
    }
    QDir().mkpath(m_dataFolder);
    auto *task = new TaskDialog(
        this, tr("Making the demo clinic"),
        [path, examinations, log = m_log](const Progress &progress, TaskDialog::Outcome &) {
            demo::createClinic(path, {.examinations = examinations, .progress = progress}, log);
        });
    connect(task, &TaskDialog::ended, this, [this, path](bool hasSucceeded) {
        if (hasSucceeded)
            openBase(path);
    });
}

void MainWindow::askToImportFolder()
{
    const QString folder =
        QFileDialog::getExistingDirectory(this, tr("Choose the .mvd folder to import"), documentsFolder());
    if (!folder.isEmpty())
        importSources({folder});
}

void MainWindow::askToImportFiles()
{
    const QStringList files =
        QFileDialog::getOpenFileNames(this, tr("Choose the files to import"), documentsFolder(),
                                      tr("Examinations (*.tree *.jsonl *.ndjson *.json);;All files (*)"));
    if (!files.isEmpty())
        importSources(files);
}

void MainWindow::importSources(const QStringList &sources)
{
    // Real records must not end up under the demo's label.
    if ((m_workbench == nullptr || m_workbench->session().isSynthetic()) && !askToCreate())
        return;
    auto *task = new TaskDialog(this, tr("Import"),
                                [path = m_workbench->session().store().path(), sources,
                                 log = m_log](const Progress &progress, TaskDialog::Outcome &outcome) {
                                    runImport(*Store::open(path, log), sources, progress, outcome);
                                });
    connect(task, &TaskDialog::ended, &m_workbench->session(), &Session::refresh);
}

void MainWindow::askToExport(bool onlySelection)
{
    if (onlySelection && !m_workbench->session().selection()) {
        banner().showNotice(tr("Nothing is selected. The results of a search in Find become the selection."));
        return;
    }
    const QString path = QFileDialog::getSaveFileName(
        this, tr("Export"), documentsFolder() + "/examinations.jsonl", tr("JSON Lines (*.jsonl)"));
    if (!path.isEmpty())
        exportTo(path, onlySelection);
}

void MainWindow::exportTo(const QString &path, bool onlySelection)
{
    Session &session = m_workbench->session();
    if (QFileInfo(path) == QFileInfo(session.store().path())) {
        banner().showProblem(tr("The export cannot replace the knowledge base itself."));
        return;
    }
    const auto selection = onlySelection ? session.selection() : nullptr;
    new TaskDialog(
        this, tr("Export"),
        [base = session.store().path(), path, selection, log = m_log](const Progress &progress,
                                                                      TaskDialog::Outcome &outcome) {
            const auto store = Store::open(base, log);
            Searcher searcher(*store);
            searcher.refresh(progress);
            const RowSet rows = selection ? *selection & searcher.current() : searcher.current();
            writeFileSafely(path, [&](QIODevice &output) {
                jsonl::write(*store, rows, jsonl::Pictures::Included, output, progress);
            });
            outcome.summary =
                tr("Exported %1. The file holds patient codes and pictures, so keep it as safe as the base.")
                    .arg(countedExaminations(static_cast<qint64>(rows.cardinality())));
        });
}

} // namespace medview::ui
