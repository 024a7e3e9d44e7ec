#pragma once

#include "engine/gisela/Program.h"

#include <QStringList>

/// The pure logic programs of programs/. Each has `solve(X)`, whose answers are compared, and `load`, which
/// is timed.
namespace medview::bench {

struct LogicRun
{
    QStringList answers;
    double milliseconds = 0;
};

inline constexpr int logicRounds = 5;

QStringList logicProgramNames();
/// With one definition, of that name.
gisela::Program logicProgram(const QString &name);
/// With `neck` between head and body.
std::string clausesOf(const gisela::Definition &definition, const std::string &neck);
LogicRun runProlog(const gisela::Definition &definition);

} // namespace medview::bench
