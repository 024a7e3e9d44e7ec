#include "engine/terms/SourceText.h"

#include "engine/terms/Errors.h"

#include <fstream>

namespace medview::terms {

std::string readSourceFile(const std::filesystem::path &path)
{
    const auto fail = [&path](const std::string &cause) { return SourceError({path.string()}, cause); };
    std::error_code error;
    if (std::filesystem::is_directory(path, error))
        throw fail("this is a folder, not a file");
    std::ifstream stream(path, std::ios::binary);
    if (!stream)
        throw fail(std::filesystem::exists(path, error) ? "the file cannot be read"
                                                        : "there is no such file");

    const char *const tooLarge = "the file is larger than the limit of 256 MB";
    if (const std::uintmax_t size = std::filesystem::file_size(path, error); !error && size > maxSourceBytes)
        throw fail(tooLarge);

    // Read in pieces, since a pipe has no size to ask for.
    std::string text;
    for (std::string piece(std::size_t{1} << 16U, '\0'); stream;) {
        stream.read(piece.data(), static_cast<std::streamsize>(piece.size()));
        text.append(piece, 0, static_cast<std::size_t>(stream.gcount()));
        if (text.size() > maxSourceBytes)
            throw fail(tooLarge);
    }
    return text;
}

} // namespace medview::terms
