#pragma once

#include <atomic>
#include <filesystem>
#include <optional>
#include <string>

struct editline;
struct history;

namespace medview::shells {

/// From now on Ctrl-C sets the returned flag instead of ending the process.
std::atomic<bool> &catchInterrupts();

/// Reads lines from standard input: with editing and a lasting history on a terminal.
class Prompt
{
public:
    /// `program` names the history file and the program's section of ~/.editrc.
    explicit Prompt(const std::string &program);
    Prompt(const Prompt &) = delete;
    Prompt &operator=(const Prompt &) = delete;
    ~Prompt();

    /// Empty at the end of input. Ctrl-C gives an empty line.
    std::optional<std::string> readLine(const std::string &label);
    void remember(const std::string &entry);

private:
    editline *m_editor = nullptr;
    history *m_history = nullptr;
    std::filesystem::path m_historyFile;
    std::string m_label;
};

} // namespace medview::shells
