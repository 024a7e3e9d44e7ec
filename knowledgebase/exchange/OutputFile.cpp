#include "knowledgebase/exchange/OutputFile.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"

#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>

namespace medview {

void writeFileSafely(const QString &path, const std::function<void(QIODevice &)> &write)
{
    QSaveFile file(path);
    const auto failure = [&] {
        return Error(tr("%1 cannot be written: %2.").arg(QDir::toNativeSeparators(path), file.errorString()));
    };
    if (!file.open(QIODevice::WriteOnly))
        throw failure();
    file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    write(file);
    // commit() does not notice if its own last write fails, and would put the short file in place.
    if (!file.flush() || !file.commit())
        throw failure();
}

void writeFileSafely(const QString &path, const QByteArray &bytes)
{
    writeFileSafely(path, [&bytes](QIODevice &device) { writeAll(device, bytes); });
}

void makePrivateFolder(const QString &path)
{
    if (QFileInfo(path).isDir())
        return;
    if (!QDir().mkpath(QFileInfo(QDir::cleanPath(path)).absolutePath())
        || !QDir().mkdir(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner))
        throw Error(tr("The folder %1 cannot be made.").arg(QDir::toNativeSeparators(path)));
}

QString safeFileName(const QString &text)
{
    constexpr qsizetype longest = 80;
    static const QRegularExpression marks(R"(\p{M})");
    static const QRegularExpression others("[^A-Za-z0-9]+");
    const QString name = text.normalized(QString::NormalizationForm_D)
                             .remove(marks)
                             .split(others, Qt::SkipEmptyParts)
                             .join('-')
                             .left(longest);
    return name.isEmpty() ? QStringLiteral("unnamed") : name;
}

void writeAll(QIODevice &device, const QByteArray &bytes)
{
    if (device.write(bytes) != bytes.size())
        throw Error(tr("The output could not be written: %1.").arg(device.errorString()));
}

} // namespace medview
