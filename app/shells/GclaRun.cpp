#include "app/shells/GclaRun.h"

#include "engine/gcla/Library.h"

#include <algorithm>
#include <array>
#include <iomanip>

namespace medview::shells {

GclaRun::GclaRun(const gcla::Program &program, const std::string &query, Setting setting)
    : m_setting(std::move(setting))
    , m_machine(program, program.parseQuery(query), options())
{}

gcla::Options GclaRun::options()
{
    const GclaArguments &arguments = m_setting.arguments;
    gcla::Options chosen{.limits = arguments.limits,
                         .keepsProof = arguments.reports.proof,
                         .stopRequested = m_setting.stopRequested};
    if (arguments.trace)
        chosen.observers.push_back(this);
    if (arguments.reports.statistics || arguments.reports.choices)
        chosen.observers.push_back(&m_statistics);
    chosen.print = [this](std::string_view text) {
        if (!(m_setting.printed << text << std::flush))
            throw std::runtime_error("the output could not be written");
        m_isInLine = text.empty() ? m_isInLine : text.back() != '\n';
    };
    return chosen;
}

GclaRun::~GclaRun()
{
    if (m_isInLine)
        m_setting.printed << '\n';
    if (m_setting.arguments.reports.statistics)
        m_setting.messages << m_statistics.countsText();
    if (m_setting.arguments.reports.choices)
        m_setting.messages << m_statistics.choicePointsText();
}

std::optional<gcla::Answer> GclaRun::next()
{
    auto answer = m_machine.next();
    if (std::exchange(m_isInLine, false))
        m_setting.printed << '\n';
    m_hasAnswered |= answer.has_value();
    for (const std::string &name : m_hasAnswered ? std::vector<std::string>() : m_machine.undefinedNames())
        m_setting.messages << "No rule file defines " << name << ", so it failed.\n";
    return answer;
}

void GclaRun::onPort(const Event &event)
{
    constexpr std::size_t longestTerm = 200;
    constexpr std::array ports{"CALL", "EXIT", "REDO", "FAIL"};
    const std::vector<std::string> &spied = m_setting.arguments.spied;
    if (!spied.empty() && std::ranges::none_of(spied, [&event](const std::string &name) {
            return name == event.proofTerm.text() || name == gcla::indicatorOf(event.proofTerm);
        }))
        return;
    terms::Writer writer = gcla::makeWriter();
    const std::string sequent = gcla::sequentText(writer, event.assumptions, event.conclusion, longestTerm);
    m_setting.messages << ports.at(static_cast<std::size_t>(event.port)) << std::setw(6) << event.number
                       << std::setw(4) << event.depth << "  "
                       << writer.abbreviate(event.proofTerm, longestTerm) << R"( \\- )" << sequent << '\n';
    if (m_setting.afterTraceLine)
        m_setting.afterTraceLine();
}

std::optional<gcla::Role>
askForRole(const std::string &atom,
           const std::function<std::optional<std::string>(const std::string &)> &readLine)
{
    while (const auto reply = readLine("Is " + atom + " a function or a predicate? (f/p) ")) {
        if (reply->empty())
            break;
        if (reply->front() == 'f' || reply->front() == 'p')
            return reply->front() == 'f' ? gcla::Role::Function : gcla::Role::Predicate;
    }
    return std::nullopt;
}

std::vector<gcla::Source> withGeneratedRules(std::vector<gcla::Source> sources,
                                             const gcla::GeneratorOptions &options)
{
    std::string rules = gcla::generateRules(gcla::Program(sources), options);
    sources.insert(sources.begin(), {gcla::Source::Kind::Rules, "generated rules", std::move(rules)});
    return sources;
}

std::vector<gcla::Source> sourcesOf(const std::vector<std::filesystem::path> &files)
{
    std::vector<gcla::Source> sources;
    for (const std::filesystem::path &file : files) {
        const std::string name = file.string();
        if (std::ranges::count(gcla::libraryFiles(), name, &gcla::LibraryFile::name) > 0 && !exists(file))
            sources.push_back(
                {gcla::Source::Kind::Rules, "arguments", ":- include(library('" + name + "'))."});
        else
            sources.push_back(gcla::Source::fromFile(file));
    }
    return sources;
}

} // namespace medview::shells
