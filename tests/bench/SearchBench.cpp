// Times searching, starting, saving and importing on the demo clinics in the working folder.

#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/model/RecordJson.h"
#include "knowledgebase/search/Searcher.h"
#include "tests/bench/SqlPeer.h"
#include "tests/bench/Timing.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>

#include <unistd.h>

namespace {

using namespace medview;

constexpr std::array sizes{100'000, 1'000'000};

QString clinic(int size)
{
    return QStringLiteral("clinic-%1.medview").arg(size);
}

QList<QList<Mapping>> fourCriterionSearches()
{
    return {{{"sex", "female"}, {"Smoke", "Nej"}, {"Mucos-colr", "Vit"}, {"Born", "Sverige"}},
            {{"sex", "female"}, {"Mucos-colr", "Röd"}, {"Mucos-txtur", "Striae"}, {"Symp-now", "Svidande"}},
            {{"sex", "male"}, {"Mucos-site", "Munbotten"}, {"Mucos-txtur", "Plaque"}, {"Drug", "Metformin"}}};
}

Query conjunctionOf(const QList<Mapping> &criteria)
{
    Query query;
    for (const auto &[attribute, value] : criteria)
        query.parts.push_back(Query::test(attribute, Query::Operator::Is, {value}));
    return query;
}

void compareWithSql(int size)
{
    const auto store = Store::open(clinic(size));
    Searcher searcher(*store);
    searcher.refresh();
    bench::SqlPeer peer(*store, fourCriterionSearches());
    for (const QList<Mapping> &criteria : fourCriterionSearches()) {
        const Query query = searcher.catalogue().resolve(conjunctionOf(criteria));
        quint64 found = 0;
        const double index =
            bench::medianMilliseconds(201, [&] { found = searcher.find(query).cardinality(); });
        const double sql = peer.bestMilliseconds(criteria, found);
        std::printf("| %d | `%s` | %llu | %.4f | %.2f | %.0f× |\n", size, qPrintable(query.toText()), found,
                    index, sql, sql / index);
    }
}

void timeRicherSearches()
{
    std::puts("\n| Search | 100,000, ms | 1,000,000, ms | First time at 100,000, ms |\n|---|--:|--:|--:|");
    for (const char *text :
         {R"(Diagnosis = "Potentially malignant" and Born = Europe and Drug = "Cardiovascular drug")",
          "age between 40 and 60 and Vas-now >= 3 and date < 2022-01-01",
          "ever (Smoke = Smoker) and last visit", "(Vas-now >= 5) then (Vas-now < 2) within 180 days",
          "anything contains biops", "tobacco = smoke"}) {
        QList<double> first;
        QList<double> later;
        for (const int size : sizes) {
            const auto store = Store::open(clinic(size));
            Searcher searcher(*store);
            searcher.refresh();
            const Query query = searcher.prepare(text);
            first << bench::medianMilliseconds(1, [&] { searcher.find(query); });
            later << bench::medianMilliseconds(21, [&] { searcher.find(query); });
        }
        std::printf("| `%s` | %.2f | %.2f | %.0f |\n", text, later[0], later[1], first[0]);
    }
}

struct Cost
{
    double milliseconds = 0;
    int peakMegabytes = 0;
};

Cost costOfCli(int rounds, const QStringList &arguments)
{
    Cost cost;
    cost.milliseconds = bench::medianMilliseconds(rounds, [&] {
        QProcess process;
        process.start("/usr/bin/time",
                      QStringList{"-f", "%M", QCoreApplication::applicationDirPath() + "/medview-cli"}
                          + arguments);
        const bool hasEnded = process.waitForFinished(-1);
        const QByteArray messages = process.readAllStandardError().trimmed();
        if (!hasEnded || process.exitCode() != 0)
            throw Error("medview-cli failed: " + messages);
        cost.peakMegabytes = messages.split('\n').last().toInt() / 1024;
    });
    return cost;
}

double saveMilliseconds(int size, const QTemporaryDir &scratch)
{
    const QString copy = scratch.filePath(clinic(size));
    QFile::copy(clinic(size), copy);
    // Or the first save would wait for the whole copy to reach the disk.
    sync();
    const auto store = Store::open(copy);
    const Protocol protocol = store->protocols().first();
    Examination examination = store->records().at(1).examination;
    return bench::medianMilliseconds(201, [&] {
        examination.id = Examination::newId();
        store->enter(examination, protocol, {}, Stamp::now());
    });
}

Cost importCost(int size, const QTemporaryDir &scratch)
{
    const auto store = Store::open(clinic(size));
    const QString source = scratch.filePath("source.jsonl");
    writeFileSafely(source, [&store](QIODevice &output) {
        store->records().forEach(1, store->records().lastSeq(), [&output](Revision revision) {
            revision.examination.pictures.clear();
            writeAll(output, recordjson::write(revision.examination) + '\n');
        });
    });
    return costOfCli(1, {"import", scratch.filePath("imported-" + clinic(size)), source});
}

void run()
{
    std::puts(
        "| Examinations | Search | Matches | Index, ms | Best SQL, ms | Ratio |\n|--:|---|--:|--:|--:|--:|");
    std::ranges::for_each(sizes, compareWithSql);
    timeRicherSearches();

    std::puts(
        "\n| Examinations | Start, open and search, ms | Its memory, MB | Save, ms | Import, s | Its memory, MB |\n|--:|--:|--:|--:|--:|--:|");
    for (const int size : {1000, sizes[0], sizes[1]}) {
        const QTemporaryDir scratch("scratch-XXXXXX");
        const Cost start = costOfCli(
            9, {"find", clinic(size), conjunctionOf(fourCriterionSearches().first()).toText(), "--count"});
        const double save = saveMilliseconds(size, scratch);
        const Cost import = importCost(size, scratch);
        std::printf("| %d | %.0f | %d | %.2f | %.1f | %d |\n", size, start.milliseconds, start.peakMegabytes,
                    save, import.milliseconds / 1000, import.peakMegabytes);
    }
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    return bench::reportingErrors(run);
}
