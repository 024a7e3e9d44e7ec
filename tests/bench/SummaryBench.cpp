// Times a summary by template and by Gisela program, and a long history in the real window.

#include "knowledgebase/summary/Generator.h"
#include "knowledgebase/summary/writers/Writers.h"
#include "tests/bench/Timing.h"
#include "ui/shell/MainWindow.h"
#include "ui/shell/Workbench.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace {

using namespace medview;

/// The hundred with the most answers.
QList<Examination> fullestOf(Store &store)
{
    QList<Examination> all;
    store.records().forEach(1, store.records().lastSeq(),
                            [&all](const Revision &revision) { all << revision.examination; });
    std::ranges::stable_sort(all, std::greater(),
                             [](const Examination &examination) { return examination.observations.size(); });
    return all.mid(0, 100);
}

void timeRoutes(Store &store, const QList<Examination> &records)
{
    const Catalogue catalogue = Catalogue::load(store, "en");
    std::printf(
        "| Milliseconds, for %lld to %lld answers | loading the template | median summary | slowest |\n|---|--:|--:|--:|\n",
        records.last().observations.size(), records.first().observations.size());
    for (const char *name : {"record", "brief"}) {
        std::optional<summary::Generator> generator;
        const double loading = bench::medianMilliseconds(9, [&] {
            generator.emplace(summary::Template::parse(summary::Template::shippedText(name, "en"), name),
                              catalogue);
        });
        std::vector<double> times;
        for (const Examination &record : records) {
            times.push_back(bench::medianMilliseconds(3, [&] {
                const summary::Document document = generator->describe({record}, true);
                if (!document.problems.isEmpty() || summary::toText(document).size() < 500)
                    throw Error("The summary is not whole.");
            }));
        }
        std::printf("| `%s` | %.1f | %.2f | %.2f |\n", name, loading, bench::median(times),
                    std::ranges::max(times));
    }
}

void timeHistory(const QString &path, const QTemporaryDir &folder, QList<Examination> records)
{
    const auto store = Store::open(path);
    Transaction transaction = store->transaction();
    for (QDate day(2000, 1, 1); Examination & record : records) {
        record.id = Examination::newId();
        record.patient = "Q12349570";
        record.date = VisitDate(day = day.addDays(30));
        store->records().add(record, Stamp::now());
    }
    transaction.commit();

    QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
    ui::MainWindow window(settings, folder.path(), {});
    window.resize(1366, 768);
    window.show();
    window.openBase(path);
    ui::Session &session = window.workbench()->session();
    std::vector<double> times;
    for (int round = 0; round < 9; ++round) {
        session.setPatient(store->records().patientCode(1));
        while (!session.worker().isIdle())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::processEvents();
        times.push_back(bench::medianMilliseconds(1, [&] {
            session.setPatient("Q12349570");
            window.repaint();
        }));
    }
    if (window.findChild<QTextEdit *>("summary")->toPlainText().count(", aged ") != records.size())
        throw Error("The history is not whole.");

    // The usual way: the same text as HTML, handed to Qt's browser.
    QString html;
    for (const summary::VisitText &visit :
         summary::Generator(summary::Template::shipped("en"), session.catalogue())
             .describe(records, true)
             .visits)
        html += summary::toHtmlFragment(visit);
    QTextBrowser browser;
    browser.resize(560, 560);
    browser.show();
    const double peer = bench::medianMilliseconds(9, [&] {
        browser.setHtml(html);
        browser.repaint();
    });
    std::printf(
        "\n| 100 such visits on screen, ms: median | slowest | their finished HTML alone, in QTextBrowser |\n|--:|--:|--:|\n| %.0f | %.0f | %.0f |\n",
        bench::median(times), std::ranges::max(times), peer);
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    return bench::reportingErrors([] {
        const QTemporaryDir folder;
        const QString path = folder.filePath("clinic.medview");
        QFile::copy("clinic-1000.medview", path);
        const QList<Examination> records = fullestOf(*Store::open(path));
        timeRoutes(*Store::open(path), records);
        timeHistory(path, folder, records);
    });
}
