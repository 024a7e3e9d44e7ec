#pragma once

#include "app/shells/GiselaArguments.h"
#include "app/shells/Prompt.h"
#include "engine/gisela/Program.h"

namespace medview::shells {

/// The interactive Gisela shell. No error ends it, and none loses what is loaded.
class GiselaSession
{
public:
    explicit GiselaSession(const GiselaArguments &arguments);

    void run();

private:
    enum class Trace : std::uint8_t { Off, On, Step };

    std::optional<std::string> readEntry();
    void perform(const std::string &entry);
    void performCommand(terms::Term command);
    void load(std::vector<std::filesystem::path> files);
    void list() const;
    void answer(const std::string &text);
    bool wantsAnother();
    void pauseTrace(bool &isStepping);

    Prompt m_prompt{"gisela"};
    std::atomic<bool> &m_interrupted = catchInterrupts();
    gisela::Options m_options;
    std::vector<std::filesystem::path> m_files;
    gisela::Program m_program;
    Trace m_trace;
    /// A line that was typed in place of `;` and is itself the next entry.
    std::optional<std::string> m_typedAhead;
    bool m_isDone = false;
};

} // namespace medview::shells
