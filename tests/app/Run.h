#pragma once

#include "tests/support/TestBase.h"

#include <QCoreApplication>
#include <QProcess>
#include <QUrl>

namespace medview::test {

struct Ran
{
    int status = -1;
    QString out;
    QString err;
};

/// Runs a program of the system to its end.
inline Ran runTool(const QString &program, const QStringList &arguments, const QString &folder = {},
                   const QByteArray &input = {})
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool hasEnded = process.waitForFinished(240'000) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

/// Runs one of the project's programs to its end.
inline Ran run(const QString &program, const QStringList &arguments, const QByteArray &input = {})
{
    return runTool(QCoreApplication::applicationDirPath() + '/' + program, arguments, {}, input);
}

inline Ran cli(const QStringList &arguments)
{
    return run("medview-cli", arguments);
}

/// Into the folder, with a profile of its own there.
inline Ran convertInLibreOffice(const QStringList &paths, const QString &format, const Folder &folder)
{
    const QString profile = QUrl::fromLocalFile(folder.path("profile")).toString(QUrl::FullyEncoded);
    return runTool("soffice",
                   QStringList{"-env:UserInstallation=" + profile, "--headless", "--convert-to", format,
                               "--outdir", folder.path({})}
                       + paths);
}

} // namespace medview::test
