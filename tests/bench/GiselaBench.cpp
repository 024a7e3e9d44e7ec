// Times pure logic programs on the D-machine and on `swipl -O`, from the same clauses.

#include "engine/gisela/Machine.h"
#include "engine/terms/Writer.h"

#include "tests/bench/LogicPrograms.h"
#include "tests/bench/Timing.h"

#include <QCoreApplication>

#include <cmath>

namespace {

using namespace medview;

using bench::LogicRun;

LogicRun runGisela(const gisela::Program &program, const std::string &name, gisela::Tuning tuning)
{
    gisela::Machine machine({.tuning = tuning});
    LogicRun run;
    machine.start(program.parseQuery("logic(" + name + "){true = solve(X)}"));
    while (const auto answer = machine.next())
        run.answers << QString::fromStdString(
            terms::Writer(gisela::dataSyntax()).write(answer->bindings.front().value));

    const gisela::Query load = program.parseQuery("logic(" + name + "){true = load}");
    run.milliseconds =
        bench::medianMilliseconds(tuning == gisela::Tuning::Never ? 1 : bench::logicRounds, [&] {
            machine.start(load);
            if (machine.next())
                throw std::runtime_error("the load is meant to fail, having tried everything");
        });
    return run;
}

void run()
{
    QStringList names = QCoreApplication::arguments().mid(1);
    if (names.isEmpty())
        names = bench::logicProgramNames();

    std::puts(
        "| Program | Gisela, ms | swipl -O, ms | Speed ratio | Gisela --plain, ms |\n|---|--:|--:|--:|--:|");
    double logSum = 0;
    for (const QString &name : names) {
        const gisela::Program program = bench::logicProgram(name);
        const LogicRun prolog = bench::runProlog(*program.definition(name.toStdString()));
        const LogicRun tuned = runGisela(program, name.toStdString(), gisela::Tuning::WhenHot);
        const LogicRun plain = runGisela(program, name.toStdString(), gisela::Tuning::Never);
        if (tuned.answers.isEmpty() || tuned.answers != prolog.answers || plain.answers != prolog.answers)
            throw std::runtime_error(name.toStdString() + ": the answers differ");

        const double ratio = prolog.milliseconds / tuned.milliseconds;
        logSum += std::log(ratio);
        std::printf("| %s | %.0f | %.0f | %.2f | %.0f |\n", qPrintable(name), tuned.milliseconds,
                    prolog.milliseconds, ratio, plain.milliseconds);
    }
    std::printf("| Geometric mean | | | %.2f | |\n", std::exp(logSum / static_cast<double>(names.size())));
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    return bench::reportingErrors(run);
}
