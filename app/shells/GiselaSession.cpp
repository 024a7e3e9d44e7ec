#include "app/shells/GiselaSession.h"

#include "app/shells/Tracer.h"

#include <iostream>

namespace medview::shells {
namespace {

constexpr std::string_view giselaHelp =
    R"(method(definitions){left = right}.   ask a query; then ; for the next answer
restype(vars). restype(flat). restype(full).
)";

} // namespace

GiselaSession::GiselaSession(const GiselaArguments &arguments)
    : Shell({"gisela", "Gisela", terms::Dialect::Gisela, gisela::dataSyntax(),
             [](const terms::Token &token) { return token.isPunctuation('{'); }, giselaHelp},
            arguments.files, arguments.trace)
    , m_options(arguments.options)
{
    m_options.stopRequested = stopRequested();
}

bool GiselaSession::perform(terms::Term command, const std::string &text)
{
    if (command.is("listing", 0)) {
        for (const auto &[name, definition] : m_program.definitions())
            std::cout << "definition " << name << '\n';
        for (const auto &[name, method] : m_program.methods())
            std::cout << "method " << name << '/' << method->parameterCount << '\n';
        return true;
    }
    if (!command.is("restype", 1))
        return false;
    const auto type = resultTypeNamed(text);
    if (!type)
        throw std::invalid_argument("restype takes vars, flat or full");
    m_options.resultType = *type;
    return true;
}

void GiselaSession::load(const std::vector<std::filesystem::path> &files)
{
    gisela::Program fresh;
    fresh.loadFiles(files);
    m_program = std::move(fresh);
    if (!files.empty())
        std::cout << "Loaded. Definitions: " << m_program.definitions().size()
                  << ", methods: " << m_program.methods().size() << ".\n";
}

void GiselaSession::answer(const std::string &query)
{
    Tracer tracer(std::cout, [this] { pauseTrace(); });
    gisela::Options options = m_options;
    options.observer = isTracing() ? &tracer : nullptr;

    gisela::Machine machine(options);
    machine.start(m_program.parseQuery(query));
    while (const auto found = machine.next()) {
        std::cout << toText(*found, options.resultType) << '\n';
        if (!wantsAnother())
            return;
    }
    std::cout << "no\n";
}

} // namespace medview::shells
