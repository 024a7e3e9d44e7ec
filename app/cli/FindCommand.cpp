#include "app/cli/Command.h"

#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/exchange/jsonl/JsonLines.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/AuditTrail.h"

#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace medview::cli {
namespace {

/// Repeats a quick search often, and a slow one three times.
double medianMilliseconds(const std::function<RowSet()> &search)
{
    constexpr qint64 enoughMs = 300;
    constexpr std::size_t mostRounds = 101;
    std::vector<qint64> nanoseconds;
    QElapsedTimer total;
    for (total.start();
         nanoseconds.size() < 3 || (nanoseconds.size() < mostRounds && total.elapsed() < enoughMs);) {
        const qint64 start = total.nsecsElapsed();
        search();
        nanoseconds.push_back(total.nsecsElapsed() - start);
    }
    std::ranges::sort(nanoseconds);
    return static_cast<double>(nanoseconds[nanoseconds.size() / 2]) / 1e6;
}

/// Each patient's matching examinations, by patient code.
QMap<QString, std::vector<Seq>> byPatient(Searcher &searcher, const RowSet &rows)
{
    const QStringList codes = searcher.store().records().patientCodes();
    const Timeline &timeline = searcher.timeline();
    QMap<QString, std::vector<Seq>> patients;
    for (const Seq seq : toVector(rows))
        patients[codes.at(timeline.at(seq).patient)].push_back(seq);
    return patients;
}

void list(const Invocation &invocation, Searcher &searcher, const Query &query, const RowSet &rows,
          QIODevice &output)
{
    RecordStore &records = searcher.store().records();
    const auto writeLine = [&](const QString &name, Seq seq) {
        writeAll(output, name.toUtf8() + '\n');
        if (invocation.has("explain"))
            writeAll(output, searcher.explain(query, seq, {}).toText(1).toUtf8());
    };
    if (!invocation.has("patients")) {
        if (invocation.has("json"))
            jsonl::write(searcher.store(), rows, jsonl::Pictures::Named, output);
        for (const Seq seq : invocation.has("json") ? std::vector<Seq>() : toVector(rows))
            writeLine(records.idAt(seq), seq);
        return;
    }

    const auto patients = byPatient(searcher, rows);
    for (const auto [code, seqs] : patients.asKeyValueRange()) {
        if (!invocation.has("json")) {
            writeLine(code, seqs.front());
            continue;
        }
        QJsonArray ids;
        for (const Seq seq : seqs)
            ids.append(records.idAt(seq));
        writeAll(output,
                 QJsonDocument(QJsonObject{{"patient", code}, {"examinations", ids}})
                         .toJson(QJsonDocument::Compact)
                     + '\n');
    }
}

Exit run(const Invocation &invocation)
{
    if (invocation.has("count") && invocation.has("json"))
        throw Error(tr("Choose one of --count and --json."));
    const auto store = invocation.openBase();
    Searcher searcher(*store);
    const Progress progress = Invocation::progress();
    searcher.refresh(progress);
    const Query query = Invocation::prepare(searcher, invocation.operands().at(1));
    const bool scans = invocation.has("scan");
    const auto search = [&] {
        return scans ? searcher.scan(query, progress) : searcher.find(query, progress);
    };

    // A scan reads the records as they are now, which may be ahead of the last refresh.
    const RowSet rows = search() & searcher.current();
    for (const QString &doubt : searcher.doubts(query, progress))
        Invocation::say(doubt);
    if (invocation.has("explain") || (invocation.has("json") && !invocation.has("patients")))
        AuditTrail(*store).record(
            AuditTrail::Action::Exported,
            tr("%1 from a search").arg(countedExaminations(static_cast<qint64>(rows.cardinality()))),
            toVector(searcher.timeline().patientsOf(rows)));
    if (invocation.has("count"))
        Invocation::printLine(QString::number(
            (invocation.has("patients") ? searcher.timeline().patientsOf(rows) : rows).cardinality()));
    else
        Invocation::print([&](QIODevice &output) { list(invocation, searcher, query, rows, output); });

    // These two formats have no room for an explanation, so it goes with the messages.
    if (invocation.has("explain") && (invocation.has("count") || invocation.has("json"))) {
        for (const Seq seq : toVector(rows))
            Invocation::say(store->records().idAt(seq) + '\n'
                            + searcher.explain(query, seq, {}).toText(1).chopped(1));
    }
    if (invocation.has("timing"))
        Invocation::say(QStringLiteral("search: %1 ms").arg(medianMilliseconds(search), 0, 'f', 4));
    return Exit::Done;
}

} // namespace

Command findCommand()
{
    return {"find",
            tr("Print the ids of the examinations that match a query."),
            {"QUERY"},
            {{"patients", tr("Print or count patients instead.")},
             {"count", tr("Print only how many.")},
             {"json", tr("Print JSON Lines.")},
             {"scan", tr("Answer on the D-machine, record by record.")},
             {"explain", tr("Say why each matched.")},
             {"timing", tr("Report the median time of the search.")}},
            run};
}

} // namespace medview::cli
