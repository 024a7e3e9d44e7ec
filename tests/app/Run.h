#pragma once

#include <QCoreApplication>
#include <QProcess>

namespace medview::test {

struct Ran
{
    int status = -1;
    QString out;
    QString err;
};

/// Runs one of the project's programs to its end.
inline Ran run(const QString &program, const QStringList &arguments, const QByteArray &input = {})
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + '/' + program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool hasEnded = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

inline Ran cli(const QStringList &arguments)
{
    return run("medview-cli", arguments);
}

} // namespace medview::test
