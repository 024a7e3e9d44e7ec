#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace medview::terms {

constexpr bool startsCodePoint(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

/// The offset of the first byte that is not well-formed UTF-8, if there is one.
std::optional<std::size_t> firstMalformedByte(std::string_view text);

/// Of well-formed text.
std::u32string decodeUtf8(std::string_view text);

/// Empty for a surrogate or a value past U+10FFFF.
std::optional<std::string> encodeUtf8(char32_t codePoint);

} // namespace medview::terms
