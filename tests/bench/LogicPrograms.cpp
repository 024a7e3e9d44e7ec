#include "tests/bench/LogicPrograms.h"

#include "engine/gisela/definitions/EquationDefinition.h"
#include "engine/terms/Writer.h"
#include "tests/bench/Timing.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <numeric>
#include <random>

namespace medview::bench {
namespace {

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
    return ":- style_check(-singleton).\n" + clausesOf(definition, ":-")
        + "main :- forall(solve(X), (writeq(X), nl)), forall(between(1, " + std::to_string(logicRounds)
        + ", _), (get_time(A), \\+ load, get_time(B), T is (B - A) * 1000, writeq(T), nl)).\n";
}

} // namespace

QStringList logicProgramNames()
{
    return {"reverse", "queens", "zebra", "peano", "lookups"};
}

gisela::Program logicProgram(const QString &name)
{
    gisela::Program program;
    program.loadText(programText(name), name.toStdString());
    return program;
}

std::string clausesOf(const gisela::Definition &definition, const std::string &neck)
{
    std::string text;
    for (const gisela::Clause &clause :
         dynamic_cast<const gisela::EquationDefinition &>(definition).clauses()) {
        terms::Writer writer(gisela::dataSyntax());
        text += writer.write(clause.head);
        text += clause.calls.empty() ? ".\n" : ' ' + neck + ' ' + writer.write(clause.body) + ".\n";
    }
    return text;
}

LogicRun runProlog(const gisela::Definition &definition)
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

    LogicRun run{QString::fromUtf8(prolog.readAllStandardOutput()).split('\n', Qt::SkipEmptyParts)};
    std::vector<double> times;
    times.reserve(logicRounds);
    for (int i = 0; i < logicRounds; ++i)
        times.push_back(run.answers.takeLast().toDouble());
    run.milliseconds = median(times);
    return run;
}

} // namespace medview::bench
