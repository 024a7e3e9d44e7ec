// Times the real window on a demo clinic: opening it and searching, and scrolling all its rows.

#include "tests/bench/Timing.h"
#include "ui/find/SearchPage.h"
#include "ui/shell/MainWindow.h"
#include "ui/shell/Workbench.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QRandomGenerator>
#include <QScrollBar>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>

#include <sys/resource.h>

namespace {

using namespace medview;

void measure(const QString &size, const QElapsedTimer &sinceStart)
{
    const QTemporaryDir folder;
    QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
    ui::MainWindow window(settings, folder.path(), {});
    window.resize(1366, 768);
    window.show();
    if (!window.openBase("clinic-" + size + ".medview"))
        throw Error("The clinic could not be opened.");
    window.workbench()->showPage(ui::Workbench::Find);
    const auto search = [&window](const QString &text) {
        window.findChild<ui::SearchPage *>()->setText(text);
        while (!window.workbench()->session().worker().isIdle())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::processEvents();
    };
    search("sex = female and Smoke = Nej and Mucos-colr = Vit and Born = Sverige");
    const qint64 firstResult = sinceStart.elapsed();
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);

    search({});
    auto *table = window.findChild<QTableView *>("resultTable");
    if (table->model()->rowCount() != size.toInt())
        throw Error("The table does not hold every examination.");
    QRandomGenerator random(1);
    std::vector<double> frames(300);
    std::ranges::generate(frames, [&] {
        // Every frame jumps, as when the handle is dragged, so no row is in the cache.
        return bench::medianMilliseconds(1, [&] {
            table->verticalScrollBar()->setValue(random.bounded(table->verticalScrollBar()->maximum()));
            table->viewport()->repaint();
        });
    });
    std::printf("| %s | %lld | %ld | %.1f | %.1f |\n", qPrintable(size), firstResult, usage.ru_maxrss / 1024,
                bench::median(frames), std::ranges::max(frames));
}

/// Each size in a process of its own, so that its start and its memory count.
void measureEach()
{
    std::cout
        << "| Examinations | Start, open and first results, ms | Its memory, MB | Median frame, ms | Slowest frame, ms |\n|--:|--:|--:|--:|--:|\n"
        << std::flush;
    for (const QString size : {"100000", "1000000"}) {
        if (QProcess::execute(QCoreApplication::applicationFilePath(), {size}) != 0)
            throw Error("The measurement failed.");
    }
}

} // namespace

int main(int argc, char **argv)
{
    QElapsedTimer sinceStart;
    sinceStart.start();
    const QApplication application(argc, argv);
    const QString size = QCoreApplication::arguments().value(1);
    return bench::reportingErrors([&] { size.isEmpty() ? measureEach() : measure(size, sinceStart); });
}
