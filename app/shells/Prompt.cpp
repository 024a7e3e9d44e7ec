#include "app/shells/Prompt.h"

#include <histedit.h>
#include <unistd.h>

#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <iostream>

namespace medview::shells {
namespace {

// A signal handler can reach nothing but a global.
std::atomic<bool> interrupted = false;

std::filesystem::path stateFolder()
{
    if (const char *state = std::getenv("XDG_STATE_HOME"); state != nullptr && *state != '\0')
        return state;
    const char *home = std::getenv("HOME");
    return home != nullptr ? std::filesystem::path(home) / ".local/state" : std::filesystem::path();
}

char *labelOf(EditLine *editor)
{
    void *label = nullptr;
    el_get(editor, EL_CLIENTDATA, &label);
    return static_cast<std::string *>(label)->data();
}

} // namespace

std::atomic<bool> &catchInterrupts()
{
    // Without SA_RESTART, so that Ctrl-C also ends a read that is waiting.
    struct sigaction action{};
    action.sa_handler = [](int) { interrupted = true; };
    sigaction(SIGINT, &action, nullptr);
    return interrupted;
}

Prompt::Prompt(const std::string &program)
{
    if (isatty(STDIN_FILENO) == 0 || isatty(STDOUT_FILENO) == 0)
        return;

    // Programs are UTF-8 whatever the locale, and libedit drops what its locale cannot spell.
    if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr)
        static_cast<void>(std::setlocale(LC_CTYPE, ""));
    constexpr int historyLength = 1000;
    HistEvent event{};
    m_history = history_init();
    ::history(m_history, &event, H_SETSIZE, historyLength);
    ::history(m_history, &event, H_SETUNIQUE, 1);
    if (const auto folder = stateFolder(); !folder.empty()) {
        std::error_code ignored;
        std::filesystem::create_directories(folder / "medview", ignored);
        m_historyFile = folder / "medview" / (program + "_history");
        ::history(m_history, &event, H_LOAD, m_historyFile.c_str());
    }

    m_editor = el_init(program.c_str(), stdin, stdout, stderr);
    el_set(m_editor, EL_EDITOR, "emacs");
    el_set(m_editor, EL_HIST, ::history, m_history);
    el_set(m_editor, EL_CLIENTDATA, &m_label);
    el_set(m_editor, EL_PROMPT, labelOf);
    el_source(m_editor, nullptr);
}

Prompt::~Prompt()
{
    if (m_editor == nullptr)
        return;
    el_end(m_editor);
    history_end(m_history);
}

std::optional<std::string> Prompt::readLine(const std::string &label)
{
    std::cout.flush();
    errno = 0;
    if (m_editor == nullptr) {
        if (std::string line; std::getline(std::cin, line))
            return line;
        std::cin.clear();
        clearerr(stdin);
        return errno == EINTR ? std::optional(std::string()) : std::nullopt;
    }

    m_label = label;
    int length = 0;
    if (const char *line = el_gets(m_editor, &length); line != nullptr) {
        std::string text = line;
        if (text.ends_with('\n'))
            text.pop_back();
        return text;
    }
    const bool wasInterrupted = errno == EINTR;
    std::cout << '\n';
    return wasInterrupted ? std::optional(std::string()) : std::nullopt;
}

void Prompt::remember(const std::string &entry)
{
    if (m_editor == nullptr)
        return;
    HistEvent event{};
    ::history(m_history, &event, H_ENTER, entry.c_str());
    // libedit makes the file readable by its owner alone.
    if (!m_historyFile.empty())
        ::history(m_history, &event, H_SAVE, m_historyFile.c_str());
}

} // namespace medview::shells
