#pragma once

#include <span>
#include <string_view>

namespace medview::gisela {

struct LibraryFile
{
    std::string_view name;
    std::string_view text;
};

/// The standard methods: the files of resources/gisela/library, which the build embeds.
std::span<const LibraryFile> libraryFiles();

} // namespace medview::gisela
