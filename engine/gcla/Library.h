#pragma once

#include <span>
#include <string_view>

namespace medview::gcla {

struct LibraryFile
{
    std::string_view name;
    std::string_view text;
};

/// The files of resources/gcla, as they were compiled in.
std::span<const LibraryFile> libraryFiles();

} // namespace medview::gcla
