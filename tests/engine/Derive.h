#pragma once

#include "engine/gcla/Machine.h"
#include "tests/support/Suite.h"

namespace medview::test {

inline std::vector<gcla::Source> gclaSources(const QString &definition, const QString &rules)
{
    std::vector<gcla::Source> sources{{gcla::Source::Kind::Definition, "t.def", definition.toStdString()}};
    if (!rules.isEmpty())
        sources.push_back({gcla::Source::Kind::Rules, "t.rul", rules.toStdString()});
    return sources;
}

/// Up to 30 answers, as "X = a, Y = b / X = c"; "no" if there is none.
inline QString derive(const QString &definition, const QString &rules, const QString &query,
                      const gcla::Options &options = {.limits = {.steps = 50'000'000}})
{
    constexpr qsizetype mostAnswers = 30;
    const gcla::Program program(gclaSources(definition, rules));
    gcla::Machine machine(program, program.parseQuery(query.toStdString()), options);
    QStringList answers;
    while (answers.size() < mostAnswers) {
        const auto answer = machine.next();
        if (!answer)
            break;
        answers << QString::fromStdString(toText(*answer)).replace('\n', ", ");
    }
    return answers.isEmpty() ? "no" : answers.join(" / ");
}

inline QString including(const QString &library)
{
    return ":- include(library('" + library + ".rul')).\n";
}

} // namespace medview::test
