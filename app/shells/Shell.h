#pragma once

#include "app/shells/Prompt.h"
#include "engine/terms/Reader.h"

#include <vector>

namespace medview::shells {

/// What the interactive shells of both languages share. No error ends one, and none loses what is loaded.
class Shell
{
public:
    struct Language
    {
        /// Names the prompt and the history file.
        std::string program;
        std::string title;
        terms::Dialect dialect;
        const terms::Syntax &syntax;
        /// An entry that has such a token is a query, and any other a command.
        bool (*marksQuery)(const terms::Token &);
        /// The lines of `help.` that are its own.
        std::string_view help;
    };

    Shell(const Shell &) = delete;
    Shell &operator=(const Shell &) = delete;
    virtual ~Shell() = default;

    void run();

protected:
    Shell(Language language, std::vector<std::filesystem::path> files, bool traces);

    /// If it throws, what was loaded before must stay.
    virtual void load(const std::vector<std::filesystem::path> &files) = 0;
    virtual void answer(const std::string &query) = 0;
    /// False if it is none of the language's own commands. `text` is its one argument, if that is a name.
    virtual bool perform(terms::Term command, const std::string &text) = 0;

    const std::atomic<bool> *stopRequested() const { return &m_interrupted; }
    bool isTracing() const { return m_trace != Trace::Off; }
    /// After each line of a trace: waits for the user, if stepping. Throws to stop the query.
    void pauseTrace();
    bool wantsAnother();
    std::optional<std::string> ask(const std::string &question) { return m_prompt.readLine(question); }

private:
    enum class Trace : std::uint8_t { Off, On, Step };

    struct Shape
    {
        bool isEmpty = true;
        bool isQuery = false;
        int openBrackets = 0;
    };

    Shape shapeOf(const std::string &text) const;
    std::optional<std::string> readEntry();
    void performEntry(const std::string &entry);
    void performCommand(terms::Term command);

    Language m_language;
    Prompt m_prompt;
    std::atomic<bool> &m_interrupted = catchInterrupts();
    std::vector<std::filesystem::path> m_files;
    Trace m_trace;
    bool m_isStepping = false;
    /// A line that was typed in place of `;` and is itself the next entry.
    std::optional<std::string> m_typedAhead;
    bool m_isDone = false;
};

} // namespace medview::shells
