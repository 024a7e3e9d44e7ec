#pragma once

#include <QString>
#include <QStringConverter>

#include <optional>

namespace medview {

/// Text from a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and
/// otherwise Windows-1252, which includes Latin-1. Line ends become LF. Throws Error for binary data.
QString decodeText(const QByteArray &bytes);

/// UTF-8, in which any stray byte is taken as Windows-1252.
QString decodeUtf8Leniently(QByteArrayView bytes);

/// Whether text that starts so is UTF-16, and then in which byte order.
std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray &start);

} // namespace medview
