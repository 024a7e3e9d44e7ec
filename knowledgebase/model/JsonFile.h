#pragma once

#include <QJsonObject>

namespace medview {

/// The object that a JSON text holds. Throws Error that starts with `what`, and gives the line.
QJsonObject parseJsonObject(const QByteArray &json, const QString &what);

} // namespace medview
