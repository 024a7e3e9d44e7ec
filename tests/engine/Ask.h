#pragma once

#include "engine/gisela/Machine.h"
#include "engine/gisela/Program.h"
#include "tests/support/Suite.h"

namespace medview::test {

/// Each answer on one line, with ` | ` between answers; `no` if there is none.
inline QString answersOf(gisela::Query query, const gisela::Options &options = {}, int most = 50)
{
    gisela::Machine machine(options);
    machine.start(std::move(query));
    QStringList answers;
    while (answers.size() < most) {
        const auto answer = machine.next();
        if (!answer)
            break;
        answers << QString::fromStdString(toText(*answer, options.resultType)).simplified();
    }
    return answers.isEmpty() ? "no" : answers.join(" | ");
}

inline QString ask(const std::string &source, const std::string &query, const gisela::Options &options = {},
                   int most = 50)
{
    gisela::Program program;
    program.loadText(source, "test");
    return answersOf(program.parseQuery(query), options, most);
}

inline std::string repeated(std::string_view text, std::size_t times)
{
    return QByteArray::fromStdString(std::string(text)).repeated(static_cast<qsizetype>(times)).toStdString();
}

} // namespace medview::test
