#pragma once

#include "app/shells/Arguments.h"
#include "engine/gisela/Machine.h"

namespace medview::shells {

struct GiselaArguments : Arguments
{
    /// Throws std::invalid_argument with a message for the user.
    static GiselaArguments parse(const std::vector<std::string> &words);
    static std::string_view usage();

    gisela::Options options;
};

/// `vars`, `flat` or `full`, and the thesis's `vars_only`.
std::optional<gisela::ResultType> resultTypeNamed(std::string_view name);

} // namespace medview::shells
