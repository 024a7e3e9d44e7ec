#pragma once

#include <QByteArray>
#include <QString>

namespace medview {

/// A file of resources/, as compiled into the program. Throws Error if there is none.
QByteArray readResource(const QString &path);

/// Under whatever names. Qt's own comparison takes any two paths that do not exist for the same.
bool isSameFile(const QString &a, const QString &b);

/// A whole file from disk. Throws Error with the cause alone, which the caller puts after the file's name.
QByteArray readFile(const QString &path, qint64 mostBytes);

} // namespace medview
