// Times generated rules beside the general ones, and pure logic programs beside `swipl -O`.

#include "engine/gcla/Machine.h"
#include "engine/gcla/RuleGenerator.h"

#include "tests/bench/LogicPrograms.h"
#include "tests/bench/Timing.h"

#include <QCoreApplication>

#include <cmath>

namespace {

using namespace medview;
using gcla::Source;

Source benchSource(const std::string &name)
{
    return Source::fromFile(BENCH_PROGRAMS "/" + name);
}

/// The value of the one variable, in every answer.
QStringList allAnswers(const gcla::Program &program, const std::string &query)
{
    QStringList answers;
    gcla::Machine machine(program, program.parseQuery(query));
    while (const auto answer = machine.next())
        answers << QString::fromStdString(gcla::makeWriter().write(answer->bindings.at(0).value));
    return answers;
}

void compareRules()
{
    std::puts("| Program | General FL rules, ms | Generated rules, ms | Speed ratio |\n|---|--:|--:|--:|");
    for (const std::string name : {"sorting", "sieve"}) {
        const Source definition = benchSource(name + ".def");
        const gcla::Program general(
            {definition, {Source::Kind::Rules, "general", ":- include(library('numbers.rul'))."}});
        const gcla::GeneratorOptions options{.evaluation = gcla::GeneratorOptions::Evaluation::None,
                                             .ask = [](const std::string &) { return gcla::Role::Function; }};
        const gcla::Program generated(
            {definition, {Source::Kind::Rules, "generated", generateRules(general, options)}});
        const std::string query = R"(result \- X)";
        if (const QStringList answers = allAnswers(general, query);
            answers.size() != 1 || answers != allAnswers(generated, query))
            throw std::runtime_error(name + ": the answers differ");
        const double slow = bench::medianMilliseconds(5, [&] { allAnswers(general, query); });
        const double fast = bench::medianMilliseconds(5, [&] { allAnswers(generated, query); });
        std::printf("| %s | %.0f | %.0f | %.1f |\n", name.c_str(), slow, fast, slow / fast);
    }
}

void compareWithProlog()
{
    std::puts("\n| Program | GCLA, ms | swipl -O, ms | Times slower |\n|---|--:|--:|--:|");
    double logSum = 0;
    for (const QString &name : bench::logicProgramNames()) {
        const gisela::Program source = bench::logicProgram(name);
        const gisela::Definition &definition = *source.definition(name.toStdString());
        const gcla::Program program(
            {{Source::Kind::Definition, name.toStdString(), bench::clausesOf(definition, "<=")},
             benchSource("logic.rul")});
        const bench::LogicRun prolog = bench::runProlog(definition);
        if (allAnswers(program, R"(\- solve(X))") != prolog.answers)
            throw std::runtime_error(name.toStdString() + ": the answers differ");
        const double own = bench::medianMilliseconds(1, [&] { allAnswers(program, R"(\- load)"); });
        logSum += std::log(own / prolog.milliseconds);
        std::printf("| %s | %.0f | %.0f | %.1f |\n", qPrintable(name), own, prolog.milliseconds,
                    own / prolog.milliseconds);
    }
    std::printf("| Geometric mean | | | %.1f |\n",
                std::exp(logSum / static_cast<double>(bench::logicProgramNames().size())));
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    return bench::reportingErrors([] {
        compareRules();
        compareWithProlog();
    });
}
