#include "knowledgebase/exchange/TextDecoding.h"

#include "engine/terms/Utf8.h"
#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"

#include <QStringDecoder>

namespace medview {
namespace {

QString fromWindows1252(const QByteArray &bytes)
{
    // Where it differs from Latin-1: 0x80 to 0x9F.
    constexpr QStringView extras = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar &c : text) {
        if (c.unicode() >= 0x80 && c.unicode() < 0xA0)
            c = extras[c.unicode() - 0x80];
    }
    return text;
}

/// For bytes that are not all UTF-8. One stray byte must not garble the letters around it, while
/// Windows-1252 may by chance hold a pair that is well-formed; so the majority decides.
QString fromMixedBytes(const QByteArray &bytes)
{
    QString text;
    qsizetype strays = 0;
    qsizetype wellFormed = 0;
    for (std::string_view rest(bytes.data(), static_cast<std::size_t>(bytes.size())); !rest.empty();) {
        const std::string_view run = rest.substr(0, terms::firstMalformedByte(rest).value_or(rest.size()));
        wellFormed += std::ranges::count_if(run, [](char byte) { return static_cast<uchar>(byte) >= 0xC0; });
        text += fromUtf8(run);
        rest.remove_prefix(run.size());
        if (!rest.empty()) {
            text += fromWindows1252(QByteArray(1, rest.front()));
            rest.remove_prefix(1);
            ++strays;
        }
    }
    return wellFormed >= strays ? text : fromWindows1252(bytes);
}

} // namespace

std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray &start)
{
    if (start.startsWith("\xFF\xFE"))
        return QStringConverter::Utf16LE;
    if (start.startsWith("\xFE\xFF"))
        return QStringConverter::Utf16BE;
    // With no mark, text that starts in ASCII shows a zero in every other byte.
    if (start.size() < 4 || (start[0] == 0) != (start[2] == 0) || (start[1] == 0) != (start[3] == 0)
        || (start[0] == 0) == (start[1] == 0))
        return std::nullopt;
    return start[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

QString decodeUtf8Leniently(QByteArrayView bytes)
{
    return bytes.isValidUtf8() ? QString::fromUtf8(bytes) : fromMixedBytes(bytes.toByteArray());
}

QString decodeText(const QByteArray &bytes)
{
    const auto wide = wideEncodingOf(bytes);
    QStringDecoder decoder(wide.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError() && !wide)
        text = fromMixedBytes(bytes.startsWith("\xEF\xBB\xBF") ? bytes.sliced(3) : bytes);

    // Ctrl-Z is how DOS ended a file.
    if (text.endsWith(u'\x1A'))
        text.chop(1);
    const auto isBinary = [](QChar c) {
        return c.unicode() < u'\t' || (c.unicode() > u'\r' && c.unicode() < 0x1B);
    };
    if (std::ranges::any_of(std::as_const(text), isBinary))
        throw Error(tr("it holds binary data, not text"));
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

} // namespace medview
