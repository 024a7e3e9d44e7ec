#include "app/shells/GiselaSession.h"

#include "app/shells/Tracer.h"
#include "engine/terms/Reader.h"

#include <algorithm>
#include <iostream>
#include <utility>

namespace medview::shells {
namespace {

constexpr std::string_view help =
    R"(method(definitions){left = right}.   ask a query; then ; for the next answer
load('file').                        load a file
reload.                              read all loaded files again
listing.                             name what is loaded
restype(vars). restype(flat). restype(full).
trace. step. notrace.                show each step; also wait after each; neither
halt.                                leave (or Ctrl-D). Ctrl-C stops a query.
)";

struct Shape
{
    bool isEmpty = true;
    bool isQuery = false;
    int openBrackets = 0;
};

Shape shapeOf(const std::string &text)
{
    Shape shape;
    try {
        terms::Lexer lexer(text, {});
        for (terms::Token token = lexer.next(); token.kind != terms::Token::Kind::End; token = lexer.next()) {
            shape.isEmpty = false;
            shape.isQuery |= token.isPunctuation('{');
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

GiselaSession::GiselaSession(const GiselaArguments &arguments)
    : m_options(arguments.options)
    , m_files(arguments.files)
    , m_trace(arguments.trace ? Trace::On : Trace::Off)
{
    m_options.stopRequested = &m_interrupted;
}

void GiselaSession::run()
{
    std::cout << "Gisela. Type help. for the commands.\n";
    reportingErrors([this] { load(m_files); });
    while (!m_isDone) {
        const auto entry = readEntry();
        if (!entry)
            return;
        m_prompt.remember(*entry);
        reportingErrors([&] { perform(*entry); });
    }
}

/// An entry goes on over several lines while a bracket is open.
std::optional<std::string> GiselaSession::readEntry()
{
    std::string entry;
    for (;;) {
        m_interrupted = false;
        const auto line = m_typedAhead ? std::exchange(m_typedAhead, {})
                                       : m_prompt.readLine(entry.empty() ? "gisela> " : "   ...> ");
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

void GiselaSession::perform(const std::string &entry)
{
    if (shapeOf(entry).isQuery) {
        answer(entry);
        return;
    }
    terms::TermArena arena(m_program.symbols());
    terms::Reader reader(entry, "command", arena);
    const terms::Term command = reader.readTerm(gisela::dataSyntax());
    reader.acceptFullStop();
    if (!reader.atEnd())
        reader.failHere("the end of the command");
    performCommand(command);
}

void GiselaSession::performCommand(terms::Term command)
{
    const bool hasText =
        command.arity() == 1 && (command.argument(0).isAtom() || command.argument(0).isString());
    const std::string text(hasText ? command.argument(0).text() : "");
    if (command.is("halt", 0) || command.is("quit", 0)) {
        m_isDone = true;
    } else if (command.is("help", 0)) {
        std::cout << help;
    } else if (command.is("listing", 0)) {
        list();
    } else if (command.is("reload", 0)) {
        load(m_files);
    } else if (command.is("load", 1) && hasText) {
        auto files = m_files;
        if (std::ranges::find(files, std::filesystem::path(text)) == files.end())
            files.emplace_back(text);
        load(std::move(files));
    } else if (command.is("restype", 1)) {
        const auto type = resultTypeNamed(text);
        if (!type)
            throw std::invalid_argument("restype takes vars, flat or full");
        m_options.resultType = *type;
    } else if (command.is("trace", 0)) {
        m_trace = Trace::On;
    } else if (command.is("step", 0)) {
        m_trace = Trace::Step;
    } else if (command.is("notrace", 0)) {
        m_trace = Trace::Off;
    } else {
        throw std::invalid_argument("that is neither a command nor a query; type help.");
    }
}

void GiselaSession::load(std::vector<std::filesystem::path> files)
{
    gisela::Program fresh;
    fresh.loadFiles(files);
    m_program = std::move(fresh);
    m_files = std::move(files);
    if (!m_files.empty())
        std::cout << "Loaded. Definitions: " << m_program.definitions().size()
                  << ", methods: " << m_program.methods().size() << ".\n";
}

void GiselaSession::list() const
{
    for (const auto &[name, definition] : m_program.definitions())
        std::cout << "definition " << name << '\n';
    for (const auto &[name, method] : m_program.methods())
        std::cout << "method " << name << '/' << method->parameterCount << '\n';
}

void GiselaSession::answer(const std::string &text)
{
    bool isStepping = m_trace == Trace::Step;
    Tracer tracer(std::cout, [&] { pauseTrace(isStepping); });
    gisela::Options options = m_options;
    options.observer = m_trace == Trace::Off ? nullptr : &tracer;

    gisela::Machine machine(options);
    machine.start(m_program.parseQuery(text));
    while (const auto found = machine.next()) {
        std::cout << toText(*found, options.resultType) << '\n';
        if (!wantsAnother())
            return;
    }
    std::cout << "no\n";
}

bool GiselaSession::wantsAnother()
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

void GiselaSession::pauseTrace(bool &isStepping)
{
    if (!isStepping)
        return;
    const auto reply = m_prompt.readLine("step (Enter: next, c: continue, q: stop)> ");
    if (!reply || *reply == "q" || m_interrupted)
        throw terms::EvaluationError(terms::EvaluationError::Kind::Cancelled, "stopped on request");
    isStepping = *reply != "c";
}

} // namespace medview::shells
