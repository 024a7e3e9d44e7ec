#pragma once

#include "app/shells/Arguments.h"
#include "engine/gcla/RuleGenerator.h"

namespace medview::shells {

struct GclaArguments : Arguments
{
    /// What is shown beside the answers.
    struct Reports
    {
        bool proof = false;
        bool statistics = false;
        bool choices = false;
    };

    /// Throws std::invalid_argument with a message for the user.
    static GclaArguments parse(const std::vector<std::string> &words);
    static std::string_view usage();

    Reports reports;
    /// The rules that the trace is about, by name; empty for all.
    std::vector<std::string> spied;
    bool generates = false;
    gcla::GeneratorOptions generator;
    std::filesystem::path output;
    bool replacesOutput = false;

private:
    bool takeGeneratorOption(const std::string &option, const std::function<std::string()> &value);
};

/// `strict`, `lazy` or `none`. Throws std::invalid_argument.
gcla::GeneratorOptions::Evaluation evaluationNamed(std::string_view name);

} // namespace medview::shells
