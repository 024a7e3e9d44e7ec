#pragma once

#include <filesystem>
#include <string>

namespace medview::terms {

inline constexpr std::size_t maxSourceBytes = std::size_t{256} << 20U;

/// The whole of a file or a pipe. Throws SourceError.
std::string readSourceFile(const std::filesystem::path &path);

} // namespace medview::terms
