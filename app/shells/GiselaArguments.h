#pragma once

#include "engine/gisela/Machine.h"

#include <filesystem>

namespace medview::shells {

struct GiselaArguments
{
    /// Throws std::invalid_argument with a message for the user.
    static GiselaArguments parse(const std::vector<std::string> &words);
    static std::string_view usage();

    std::vector<std::filesystem::path> files;
    std::optional<std::string> query;
    std::optional<std::uint64_t> mostAnswers;
    gisela::Options options;
    bool json = false;
    bool trace = false;
    bool help = false;
    bool version = false;
};

/// `vars`, `flat` or `full`, and the thesis's `vars_only`.
std::optional<gisela::ResultType> resultTypeNamed(std::string_view name);

} // namespace medview::shells
