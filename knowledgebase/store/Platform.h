#pragma once

#include <QString>

/// What differs between operating systems.
namespace medview::platform {

QString userName();
bool isErrorStreamATerminal();
/// Whether the file lies on a network share, where SQLite's locks cannot be trusted.
bool isOnNetworkShare(const QString &path);

} // namespace medview::platform
