#include "knowledgebase/exchange/Source.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/PictureStore.h"

#include <QBuffer>
#include <QImageReader>

namespace medview {

qsizetype IncomingRecord::roughBytes() const
{
    qsizetype bytes = identity.size();
    for (const Picture &picture : pictures)
        bytes += picture.bytes.size();
    for (const Observation &observation : examination.observations)
        bytes += static_cast<qsizetype>(sizeof(Observation))
            + (observation.values.first().size() * observation.values.size());
    return bytes;
}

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

void requireWholePicture(const QByteArray &bytes)
{
    constexpr qint64 mostMegapixels = 64;
    requirePicture(bytes);
    QBuffer buffer;
    buffer.setData(bytes);
    if (const QSize size = QImageReader(&buffer).size();
        qint64{size.width()} * size.height() > mostMegapixels * 1'000'000)
        throw Error(tr("it is larger than the limit of %1 megapixels").arg(mostMegapixels));
    // A JPEG that is cut short still decodes, with its rest in grey.
    const bool isCutShort = mediaTypeOf(bytes) == "image/jpeg"
        && bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA")
        && bytes.count("\xFF\xD9") < bytes.count("\xFF\xD8\xFF");
    if (isCutShort || decodedPicture(bytes, {64, 64}).isNull())
        throw Error(tr("it is damaged, and cannot be shown"));
}

QImage decodedPicture(const QByteArray &bytes, QSize bounds)
{
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (const QSize size = reader.size(); bounds.isValid() && size.boundedTo(bounds) != size)
        reader.setScaledSize(size.scaled(bounds, Qt::KeepAspectRatio).expandedTo({1, 1}));
    return reader.read();
}

QString mediaTypeOf(const QByteArray &picture)
{
    QBuffer buffer;
    buffer.setData(picture);
    buffer.open(QIODevice::ReadOnly);
    return "image/" + QString::fromLatin1(QImageReader::imageFormat(&buffer));
}

} // namespace medview
