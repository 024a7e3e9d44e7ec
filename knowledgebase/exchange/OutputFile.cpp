#include "knowledgebase/exchange/OutputFile.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"

#include <QDir>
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

void writeAll(QIODevice &device, const QByteArray &bytes)
{
    if (device.write(bytes) != bytes.size())
        throw Error(tr("The output could not be written: %1.").arg(device.errorString()));
}

} // namespace medview
