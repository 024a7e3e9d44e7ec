#pragma once

#include "engine/terms/Budget.h"

#include <filesystem>
#include <functional>
#include <vector>

namespace medview::shells {

inline constexpr int exitAnswers = 0;
inline constexpr int exitNoAnswer = 1;
inline constexpr int exitError = 2;

/// What `gisela` and `gcla` both take.
struct Arguments
{
    /// Gets an option and a way to its value. False if it is none of the program's.
    using OwnOption =
        std::function<bool(const std::string &option, const std::function<std::string()> &value)>;

    /// Throws std::invalid_argument with a message for the user.
    void read(const std::string &program, const std::vector<std::string> &words, const OwnOption &takeOwn);
    /// Prints each answer that `next` gives, up to the most asked for, and gives the exit status.
    int printAnswers(const std::function<std::optional<std::string>()> &next) const;

    std::vector<std::filesystem::path> files;
    std::optional<std::string> query;
    std::optional<std::uint64_t> mostAnswers;
    terms::Limits limits;
    bool json = false;
    bool trace = false;
    bool help = false;
    bool version = false;

private:
    bool takeCommon(const std::string &option, const std::function<std::string()> &value);
};

/// From 1 up. Throws std::invalid_argument.
std::uint64_t wholeNumber(const std::string &option, const std::string &text,
                          std::uint64_t most = std::uint64_t{1} << 62U);

} // namespace medview::shells
