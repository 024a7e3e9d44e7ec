#include "engine/terms/Utf8.h"

#include <bit>

namespace medview::terms {

std::optional<std::size_t> firstMalformedByte(std::string_view text)
{
    for (std::size_t offset = 0; offset < text.size();) {
        const auto lead = static_cast<unsigned char>(text[offset]);
        const auto length = static_cast<std::size_t>(std::countl_one(lead));
        if (length == 0) {
            ++offset;
            continue;
        }
        const std::string_view bytes = text.substr(offset, length);
        char32_t codePoint = lead & (0x7FU >> length);
        for (const char byte : bytes.substr(1))
            codePoint = (codePoint << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
        // Encoding it again catches overlong forms, surrogates and stray bytes alike.
        if (length == 1 || encodeUtf8(codePoint) != bytes)
            return offset;
        offset += length;
    }
    return std::nullopt;
}

std::u32string decodeUtf8(std::string_view text)
{
    std::u32string codes;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (startsCodePoint(c))
            codes += static_cast<char32_t>(byte & (0x7FU >> static_cast<unsigned>(std::countl_one(byte))));
        else
            codes.back() = (codes.back() << 6U) | (byte & 0x3FU);
    }
    return codes;
}

std::optional<std::string> encodeUtf8(char32_t codePoint)
{
    if (codePoint > 0x10FFFF || (codePoint >= 0xD800 && codePoint <= 0xDFFF))
        return std::nullopt;
    if (codePoint < 0x80)
        return std::string(1, static_cast<char>(codePoint));

    const std::size_t length = 2U + (codePoint >= 0x800 ? 1U : 0U) + (codePoint >= 0x10000 ? 1U : 0U);
    std::string bytes(length, '\0');
    for (std::size_t i = length - 1; i > 0; --i, codePoint >>= 6U)
        bytes[i] = static_cast<char>(0x80U | (codePoint & 0x3FU));
    bytes[0] = static_cast<char>((0xF00U >> length) | codePoint);
    return bytes;
}

} // namespace medview::terms
