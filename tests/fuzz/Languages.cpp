#include "engine/gcla/Machine.h"
#include "engine/gcla/RuleGenerator.h"
#include "engine/gisela/Machine.h"
#include "engine/gisela/Program.h"
#include "tests/fuzz/Targets.h"

namespace medview::fuzz {
namespace {

constexpr terms::Limits limits{.steps = 3000, .time = std::chrono::seconds(1), .memoryBytes = 16U << 20U};
constexpr int mostAnswers = 5;

void refusable(const std::function<void()> &work)
try {
    work();
} catch (const terms::SourceError &) {
    return;
} catch (const terms::EvaluationError &) {
    return;
}

/// Empty if the generator refuses the definition.
std::string generatedRules(const gcla::Source &definition, bool isLazy)
try {
    using Evaluation = gcla::GeneratorOptions::Evaluation;
    return gcla::generateRules(gcla::Program({definition}),
                               {.evaluation = isLazy ? Evaluation::Lazy : Evaluation::Strict,
                                .ask = [](const std::string &) { return gcla::Role::Function; }});
} catch (const std::invalid_argument &) {
    return {};
}

} // namespace

QByteArrayList partsOf(const QByteArray &input)
{
    const QByteArray divider = "\n%%%\n";
    QByteArrayList parts;
    qsizetype start = 0;
    for (qsizetype end = 0; (end = input.indexOf(divider, start)) >= 0; start = end + divider.size())
        parts << input.sliced(start, end - start);
    return parts << input.sliced(start);
}

void tryGisela(const QByteArray &input)
{
    refusable([parts = partsOf(input)] {
        gisela::Program program;
        program.loadText(parts.first().toStdString(), "program");
        for (const auto type : {gisela::ResultType::Empty, gisela::ResultType::Full}) {
            gisela::Machine machine({.resultType = type, .limits = limits, .tuning = gisela::Tuning::Always});
            machine.start(program.parseQuery(parts.value(1).toStdString()));
            std::optional<gisela::Answer> answer;
            for (int count = 0; count < mostAnswers && (answer = machine.next()); ++count)
                toJson(*answer, type);
        }
    });
}

void tryGcla(const QByteArray &input)
{
    refusable([parts = partsOf(input)] {
        const gcla::Source definition{gcla::Source::Kind::Definition, "def", parts.first().toStdString()};
        const std::string rules = parts.value(1).isEmpty()
            ? generatedRules(definition, parts.first().size() % 2 == 0)
            : parts.value(1).toStdString();
        const gcla::Program program({definition, {gcla::Source::Kind::Rules, "rul", rules}});
        gcla::Machine machine(program, program.parseQuery(parts.value(2).toStdString()),
                              {.limits = limits, .keepsProof = true});
        std::optional<gcla::Answer> answer;
        for (int count = 0; count < mostAnswers && (answer = machine.next()); ++count)
            toText(*answer);
    });
}

} // namespace medview::fuzz
