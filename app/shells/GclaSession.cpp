#include "app/shells/GclaSession.h"

#include "app/shells/GclaRun.h"

#include <iostream>

namespace medview::shells {
namespace {

constexpr std::string_view gclaHelp =
    R"(strategy \\- assumptions \- goal.    ask a query; then ; for the next answer
proof(on). statistics(on). choices(on).   show these after each query; or (off)
spy(rule). nospy.                    trace only the rules named so; or all
generate(strict). generate(lazy). generate(none).   use generated rules; or (off)
)";

} // namespace

GclaSession::GclaSession(const GclaArguments &arguments)
    : Shell({"gcla", "GCLA II", terms::Dialect::Prolog, gcla::syntax(),
             [](const terms::Token &token) {
                 return token.text.find(R"(\-)") != std::string::npos
                     && token.kind == terms::Token::Kind::Name;
             },
             gclaHelp},
            arguments.files, arguments.trace)
    , m_arguments(arguments)
{
    m_arguments.generator.ask = [this](const std::string &atom) {
        return askForRole(atom, [this](const std::string &question) { return ask(question); });
    };
}

void GclaSession::use(const std::vector<gcla::Source> &sources, bool generates)
{
    m_program = std::make_unique<gcla::Program>(generates ? withGeneratedRules(sources, m_arguments.generator)
                                                          : sources);
    m_sources = sources;
    m_arguments.generates = generates;
    if (!sources.empty())
        std::cout << "Loaded. Defined atoms: " << m_program->definedAtoms().size()
                  << ", rules: " << m_program->ruleNames().size() << ".\n";
}

void GclaSession::load(const std::vector<std::filesystem::path> &files)
{
    use(sourcesOf(files), m_arguments.generates);
}

bool GclaSession::perform(terms::Term command, const std::string &text)
{
    GclaArguments::Reports &reports = m_arguments.reports;
    for (const auto &[name, isOn] : {std::pair{"proof", &reports.proof},
                                     {"statistics", &reports.statistics},
                                     {"choices", &reports.choices}}) {
        if (command.is(name, 1) && (text == "on" || text == "off")) {
            *isOn = text == "on";
            return true;
        }
    }
    if (command.is("listing", 0)) {
        for (const gcla::Procedure *atom : m_program->definedAtoms())
            std::cout << "atom " << gcla::indicatorOf(atom->all().front()->head) << '\n';
        for (const std::string &name : m_program->ruleNames())
            std::cout << "rule " << name << '\n';
    } else if (command.is("spy", 1) && !text.empty()) {
        m_arguments.spied.push_back(text);
    } else if (command.is("nospy", 0)) {
        m_arguments.spied.clear();
    } else if (command.is("generate", 1)) {
        if (text != "off")
            m_arguments.generator.evaluation = evaluationNamed(text);
        use(m_sources, text != "off");
    } else {
        return false;
    }
    return true;
}

void GclaSession::answer(const std::string &query)
{
    m_arguments.trace = isTracing() || !m_arguments.spied.empty();
    GclaRun run(*m_program, query,
                {m_arguments, std::cout, std::cout, stopRequested(), [this] { pauseTrace(); }});
    while (const auto found = run.next()) {
        std::cout << toText(*found) << '\n';
        if (!wantsAnother())
            return;
    }
    std::cout << "no\n";
}

} // namespace medview::shells
