#include "app/shells/Shell.h"

#include <algorithm>
#include <functional>
#include <iostream>
#include <utility>

namespace medview::shells {
namespace {

constexpr std::string_view commonHelp = R"(load('file').                        load a file
reload.                              read all loaded files again
listing.                             name what is loaded
trace. step. notrace.                show each step; also wait after each; neither
halt.                                leave (or Ctrl-D). Ctrl-C stops a query.
)";

void reportingErrors(const std::function<void()> &action)
{
    try {
        action();
    } catch (const std::exception &error) {
        std::cout.flush();
        std::cerr << error.what() << '\n';
    }
}

} // namespace

Shell::Shell(Language language, std::vector<std::filesystem::path> files, bool traces)
    : m_language(std::move(language))
    , m_prompt(m_language.program)
    , m_files(std::move(files))
    , m_trace(traces ? Trace::On : Trace::Off)
{}

void Shell::run()
{
    std::cout << m_language.title << ". Type help. for the commands.\n";
    reportingErrors([this] { load(m_files); });
    while (!m_isDone) {
        const auto entry = readEntry();
        if (!entry)
            return;
        m_prompt.remember(*entry);
        reportingErrors([&] { performEntry(*entry); });
    }
}

Shell::Shape Shell::shapeOf(const std::string &text) const
{
    Shape shape;
    try {
        terms::Lexer lexer(text, {}, m_language.dialect);
        for (terms::Token token = lexer.next(); token.kind != terms::Token::Kind::End; token = lexer.next()) {
            shape.isEmpty = false;
            shape.isQuery |= m_language.marksQuery(token);
            if (token.kind == terms::Token::Kind::Punctuation && token.text != "," && token.text != "|")
                shape.openBrackets += token.text == "(" || token.text == "[" || token.text == "{" ? 1 : -1;
            if (token.kind == terms::Token::Kind::FullStop)
                shape.openBrackets = 0;
        }
    } catch (const terms::SourceError &) {
        return {false, true, 0}; // Reading it as a query reports the fault.
    }
    return shape;
}

/// An entry goes on over several lines while a bracket is open.
std::optional<std::string> Shell::readEntry()
{
    const std::string more = std::string(m_language.program.size() - 3, ' ') + "...> ";
    std::string entry;
    for (;;) {
        m_interrupted = false;
        const auto line = m_typedAhead ? std::exchange(m_typedAhead, {})
                                       : m_prompt.readLine(entry.empty() ? m_language.program + "> " : more);
        if (!line)
            return entry.empty() ? std::nullopt : std::optional(entry);
        entry += (entry.empty() ? "" : "\n") + *line;
        const Shape shape = shapeOf(entry);
        if (m_interrupted || shape.isEmpty)
            entry.clear();
        else if (shape.openBrackets <= 0)
            return entry;
    }
}

void Shell::performEntry(const std::string &entry)
{
    if (shapeOf(entry).isQuery) {
        m_isStepping = m_trace == Trace::Step;
        answer(entry);
        return;
    }
    terms::TermArena arena(std::make_shared<terms::SymbolTable>());
    terms::Reader reader(entry, "command", arena);
    const terms::Term command = reader.readTerm(m_language.syntax);
    reader.acceptFullStop();
    if (!reader.atEnd())
        reader.failHere("the end of the command");
    performCommand(command);
}

void Shell::performCommand(terms::Term command)
{
    const bool hasText =
        command.arity() == 1 && (command.argument(0).isAtom() || command.argument(0).isString());
    const std::string text(hasText ? command.argument(0).text() : "");
    if (command.is("halt", 0) || command.is("quit", 0)) {
        m_isDone = true;
    } else if (command.is("help", 0)) {
        std::cout << m_language.help << commonHelp;
    } else if (command.is("reload", 0)) {
        load(m_files);
    } else if (command.is("load", 1) && hasText) {
        auto files = m_files;
        if (std::ranges::find(files, std::filesystem::path(text)) == files.end())
            files.emplace_back(text);
        load(files);
        m_files = std::move(files);
    } else if (command.is("trace", 0) || command.is("step", 0)) {
        m_trace = command.is("step", 0) ? Trace::Step : Trace::On;
    } else if (command.is("notrace", 0)) {
        m_trace = Trace::Off;
    } else if (!perform(command, text)) {
        throw std::invalid_argument("that is neither a command nor a query; type help.");
    }
}

bool Shell::wantsAnother()
{
    const auto reply = m_prompt.readLine("? ");
    if (!reply)
        return false;
    const std::size_t start = reply->find_first_not_of(" \t\r");
    if (start != std::string::npos && (*reply)[start] == ';')
        return true;
    if (start != std::string::npos && (*reply)[start] != '.')
        m_typedAhead = reply;
    return false;
}

void Shell::pauseTrace()
{
    if (!m_isStepping)
        return;
    const auto reply = m_prompt.readLine("step (Enter: next, c: continue, q: stop)> ");
    if (!reply || *reply == "q" || m_interrupted)
        throw terms::EvaluationError(terms::EvaluationError::Kind::Cancelled, "stopped on request");
    m_isStepping = *reply != "c";
}

} // namespace medview::shells
