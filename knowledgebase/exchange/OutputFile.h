#pragma once

#include <QIODevice>

#include <functional>

namespace medview {

/// Writes a file whole or not at all, readable by its owner alone. Throws Error.
void writeFileSafely(const QString &path, const std::function<void(QIODevice &)> &write);
void writeFileSafely(const QString &path, const QByteArray &bytes);

/// Makes the folder, for its owner alone, unless it exists. Throws Error.
void makePrivateFolder(const QString &path);
/// A name of plain letters, digits and dashes, which any system and any document can refer to.
QString safeFileName(const QString &text);

/// Throws Error if the device does not take it all.
void writeAll(QIODevice &device, const QByteArray &bytes);

} // namespace medview
