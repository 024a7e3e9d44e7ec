// Times pure logic programs on the D-machine and on `swipl -O`, from the same clauses.

#include "engine/gisela/Machine.h"
#include "engine/gisela/Program.h"
#include "engine/gisela/definitions/EquationDefinition.h"
#include "engine/terms/Writer.h"

#include "tests/bench/Timing.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <cmath>
#include <numeric>
#include <random>

namespace {

using namespace medview;

constexpr int rounds = 5;

std::string programText(const QString &name)
{
    QFile file(QStringLiteral(BENCH_PROGRAMS "/") + name + ".dxt");
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("cannot read " + file.fileName().toStdString());
    std::string text = file.readAll().toStdString() + "twice. twice.\n";
    for (int digit = 0; digit < 10; ++digit)
        text += "digit(" + std::to_string(digit) + ").\n";
    if (name == "lookups") {
        std::vector<int> targets(100'000);
        std::iota(targets.begin(), targets.end(), 0);
        std::ranges::shuffle(targets, std::mt19937(1)); // NOLINT(cert-msc*): the same facts in every run
        for (std::size_t i = 0; i < targets.size(); ++i)
            text += "link(k" + std::to_string(i) + ", k" + std::to_string(targets[i]) + ").\n";
    }
    return text;
}

std::string asProlog(const gisela::Definition &definition)
{
    std::string text = ":- style_check(-singleton).\n";
    for (const gisela::Clause &clause :
         dynamic_cast<const gisela::EquationDefinition &>(definition).clauses()) {
        terms::Writer writer(gisela::dataSyntax());
        text += writer.write(clause.head);
        text += clause.calls.empty() ? ".\n" : " :- " + writer.write(clause.body) + ".\n";
    }
    return text + "main :- forall(solve(X), (writeq(X), nl)), forall(between(1, " + std::to_string(rounds)
        + ", _), (get_time(A), \\+ load, get_time(B), T is (B - A) * 1000, writeq(T), nl)).\n";
}

struct Run
{
    QStringList answers;
    double milliseconds = 0;
};

Run runProlog(const gisela::Definition &definition)
{
    const QTemporaryDir folder;
    QFile file(folder.filePath("program.pl"));
    if (!file.open(QIODevice::WriteOnly) || file.write(QByteArray::fromStdString(asProlog(definition))) < 0)
        throw std::runtime_error("cannot write the Prolog program");
    file.close();

    QProcess prolog;
    prolog.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    prolog.start("swipl", {"-O", "-q", "-g", "main", "-t", "halt", file.fileName()});
    if (!prolog.waitForFinished(-1) || prolog.exitCode() != 0)
        throw std::runtime_error("swipl failed; is swi-prolog-nox installed?");

    Run run{QString::fromUtf8(prolog.readAllStandardOutput()).split('\n', Qt::SkipEmptyParts)};
    std::vector<double> times;
    times.reserve(rounds);
    for (int i = 0; i < rounds; ++i)
        times.push_back(run.answers.takeLast().toDouble());
    run.milliseconds = bench::median(times);
    return run;
}

Run runGisela(const gisela::Program &program, const std::string &name, gisela::Tuning tuning)
{
    gisela::Machine machine({.tuning = tuning});
    Run run;
    machine.start(program.parseQuery("logic(" + name + "){true = solve(X)}"));
    while (const auto answer = machine.next())
        run.answers << QString::fromStdString(
            terms::Writer(gisela::dataSyntax()).write(answer->bindings.front().value));

    const gisela::Query load = program.parseQuery("logic(" + name + "){true = load}");
    run.milliseconds = bench::medianMilliseconds(tuning == gisela::Tuning::Never ? 1 : rounds, [&] {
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
        names = {"reverse", "queens", "zebra", "peano", "lookups"};

    std::puts(
        "| Program | Gisela, ms | swipl -O, ms | Speed ratio | Gisela --plain, ms |\n|---|--:|--:|--:|--:|");
    double logSum = 0;
    for (const QString &name : names) {
        gisela::Program program;
        program.loadText(programText(name), name.toStdString());
        const Run prolog = runProlog(*program.definition(name.toStdString()));
        const Run tuned = runGisela(program, name.toStdString(), gisela::Tuning::WhenHot);
        const Run plain = runGisela(program, name.toStdString(), gisela::Tuning::Never);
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
