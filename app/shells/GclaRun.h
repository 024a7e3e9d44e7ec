#pragma once

#include "app/shells/GclaArguments.h"
#include "engine/gcla/Statistics.h"

#include <ostream>

namespace medview::shells {

/// One query from the command line or the prompt, with its trace and reports.
class GclaRun final : private gcla::Observer
{
public:
    struct Setting
    {
        /// The arguments' `trace`, `spied`, `reports` and `limits` are heeded.
        const GclaArguments &arguments;
        /// Where the program's printing goes, and where the trace and the reports do.
        std::ostream &printed;
        std::ostream &messages;
        const std::atomic<bool> *stopRequested = nullptr;
        std::function<void()> afterTraceLine{};
    };

    GclaRun(const gcla::Program &program, const std::string &query, Setting setting);
    /// Prints the reports, however the query has ended.
    ~GclaRun() override;

    std::optional<gcla::Answer> next();

private:
    gcla::Options options();
    void onPort(const Event &event) override;

    Setting m_setting;
    gcla::Statistics m_statistics;
    gcla::Machine m_machine;
    bool m_hasAnswered = false;
    bool m_isInLine = false;
};

/// Asks until it is told, or the input ends. `readLine` shows its argument and gives the reply.
std::optional<gcla::Role>
askForRole(const std::string &atom,
           const std::function<std::optional<std::string>(const std::string &)> &readLine);
/// The sources, with rules generated for their definition before any rule files of their own.
std::vector<gcla::Source> withGeneratedRules(std::vector<gcla::Source> sources,
                                             const gcla::GeneratorOptions &options);
std::vector<gcla::Source> sourcesOf(const std::vector<std::filesystem::path> &files);

} // namespace medview::shells
