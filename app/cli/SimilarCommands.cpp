#include "app/cli/Command.h"

#include "knowledgebase/analysis/CaseSpace.h"
#include "knowledgebase/analysis/Evaluation.h"
#include "knowledgebase/model/Text.h"

#include <QJsonDocument>

namespace medview::cli {
namespace {

using namespace analysis;

/// What both commands start from.
struct Cases
{
    explicit Cases(const Invocation &invocation)
        : store(invocation.openBase())
        , searcher(*store)
        , measure(measureNamed(*store, invocation.value("measure")))
    {
        searcher.refresh(Invocation::progress());
        analyst.attach(searcher, Invocation::progress());
        measure.ignored = invocation.values("ignore");
    }

    std::unique_ptr<Store> store;
    Searcher searcher;
    Measure measure;
    Analyst analyst;
};

std::size_t topOf(const Invocation &invocation, qint64 fallback)
{
    constexpr qint64 most = 1000;
    const qint64 top = invocation.number("top", fallback, most);
    if (top == 0)
        throw Error(tr("--top must be at least 1."));
    return static_cast<std::size_t>(top);
}

Exit runSimilar(const Invocation &invocation)
{
    const std::size_t top = topOf(invocation, 10);
    Cases cases(invocation);
    const QList<Revision> history = cases.store->records().history(invocation.operands().at(1));
    if (history.isEmpty() || history.last().isWithdrawn)
        throw Error(tr("This base has no current examination with the id %1. medview-cli find lists ids.")
                        .arg(shortened(invocation.operands().at(1))));
    CaseSpace space(cases.analyst, cases.measure, cases.analyst.census().current());
    if (sizeOf(cases.analyst.census().current()) > CaseSpace::mostExaminations)
        Invocation::say(
            tr("A random sample of %1 was searched.").arg(countedExaminations(CaseSpace::mostExaminations)));
    for (const auto &[place, similarity] : space.nearest(
             space.similaritiesTo(cases.analyst, history.last().examination), history.last().patient, top)) {
        const Examination near = cases.store->records().at(space.seqs()[place]).examination;
        Invocation::printLine(
            QStringList{near.id, QString::number(similarity, 'f', 4), near.patient}.join('\t'));
        for (const CaseSpace::Reason &reason :
             invocation.has("explain") ? space.reasonsFor(place) : QList<CaseSpace::Reason>())
            Invocation::printLine('\t'
                                  + QStringList{QString::number(reason.closeness, 'f', 2), reason.label,
                                                reason.ours.simplified(), reason.theirs.simplified()}
                                        .join('\t'));
    }
    return Exit::Done;
}

Exit runEvaluate(const Invocation &invocation)
{
    if (!invocation.has("label"))
        throw Error(tr("Say what to predict with --label ATTRIBUTE."));
    const std::size_t top = topOf(invocation, 5);
    Cases cases(invocation);
    const Evaluation result =
        Evaluation::of(cases.analyst, cases.measure, invocation.value("label"), top, invocation.has("learn"));
    if (result.total < result.labelled)
        Invocation::say(tr("A random sample of the %1 with a label was predicted.")
                            .arg(countedExaminations(result.labelled)));
    QJsonObject confusion;
    QStringList lines{tr("%1 of %2 correct (%3); always guessing the commonest gives %4")
                          .arg(result.correct)
                          .arg(result.total)
                          .arg(formatPercent(result.correct, result.total))
                          .arg(result.baseline),
                      {},
                      tr("recorded\tpredicted\tcount")};
    for (const auto [recorded, predictions] : result.confusion.asKeyValueRange()) {
        QJsonObject row;
        for (const auto [predicted, count] : predictions.asKeyValueRange()) {
            row[predicted] = count;
            lines << QStringList{recorded.simplified(), predicted.simplified(), QString::number(count)}.join(
                '\t');
        }
        confusion[recorded] = row;
    }
    const QJsonObject json{{"correct", result.correct},
                           {"total", result.total},
                           {"baseline", result.baseline},
                           {"confusion", confusion}};
    Invocation::printLine(invocation.has("json")
                              ? QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact))
                              : lines.join('\n'));
    return Exit::Done;
}

QList<QCommandLineOption> measureOptions()
{
    return {{"ignore", tr("Leave this out of the comparison. Can be repeated."), "ATTRIBUTE"},
            {"measure", tr("A measure saved in Explore; every finding alike otherwise."), "NAME"}};
}

} // namespace

Command similarCommand()
{
    return {"similar",
            tr("List the past cases most like an examination: id, similarity and patient."),
            {"ID"},
            QList<QCommandLineOption>{{"top", tr("How many; 10 by default."), "N"},
                                      {"explain", tr("Add each attribute’s closeness.")}}
                + measureOptions(),
            runSimilar};
}

Command evaluateCommand()
{
    return {"evaluate",
            tr("Score a measure by predicting each examination’s label from other patients’."),
            {},
            QList<QCommandLineOption>{
                {"label", tr("What to predict."), "ATTRIBUTE"},
                {"top", tr("How many neighbours vote; 5 by default."), "N"},
                {"learn", tr("Learn the weights from the label, leaving out the patient under test.")},
                {"json", tr("Write JSON.")}}
                + measureOptions(),
            runEvaluate};
}

} // namespace medview::cli
