#include "knowledgebase/exchange/Source.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/PictureStore.h"

#include <QBuffer>
#include <QImageReader>

namespace medview {

QString derivedId(const QByteArray &identity)
{
    constexpr qsizetype hexDigits = 16;
    return PictureStore::sha256Of(identity).left(hexDigits);
}

void requirePicture(const QByteArray &bytes)
{
    if (bytes.size() > PictureStore::maxBytes)
        throw Error(tr("it is larger than the limit of %1 MB").arg(PictureStore::maxBytes >> 20U));
    // SVG is left out: it is a program of sorts, and can refer to other files.
    if (!QStringList{"image/jpeg", "image/png", "image/gif", "image/bmp", "image/tiff", "image/webp"}
             .contains(mediaTypeOf(bytes)))
        throw Error(tr("it is not a JPEG, PNG or other ordinary picture"));
}

QString mediaTypeOf(const QByteArray &picture)
{
    QBuffer buffer;
    buffer.setData(picture);
    buffer.open(QIODevice::ReadOnly);
    return "image/" + QString::fromLatin1(QImageReader::imageFormat(&buffer));
}

} // namespace medview
