#include "knowledgebase/model/Files.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"

#include <QFile>
#include <QFileInfo>

namespace medview {

QByteArray readResource(const QString &path)
{
    QFile file(":/medview/" + path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(tr("The program lacks its own file %1.").arg(path));
    return file.readAll();
}

bool isSameFile(const QString &a, const QString &b)
{
    return QFileInfo::exists(a) && QFileInfo(a) == QFileInfo(b);
}

QByteArray readFile(const QString &path, qint64 mostBytes)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(tr("there is no such file"));
    if (!info.isFile())
        throw Error(tr("it is not an ordinary file"));
    if (info.size() > mostBytes)
        throw Error(tr("it is larger than the limit of %1 MB").arg(mostBytes >> 20U));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(tr("it cannot be read: %1").arg(file.errorString()));
    QByteArray bytes = file.readAll();
    if (file.error() != QFile::NoError)
        throw Error(tr("it cannot be read: %1").arg(file.errorString()));
    return bytes;
}

} // namespace medview
