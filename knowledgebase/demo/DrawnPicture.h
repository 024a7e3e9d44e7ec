#pragma once

#include <QByteArray>
#include <QString>

namespace medview::demo {

/// A schematic drawing of a lesion, as a JPEG. `look` is one of those in resources/demo/clinic.txt.
QByteArray drawPicture(const QString &look, quint32 seed);

} // namespace medview::demo
