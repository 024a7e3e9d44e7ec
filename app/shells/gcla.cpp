#include "app/shells/GclaRun.h"
#include "app/shells/GclaSession.h"

#include <unistd.h>

#include <fstream>
#include <iostream>

namespace {

using namespace medview;
using shells::GclaArguments;

std::optional<std::string> askAtTerminal(const std::string &question)
{
    std::string reply;
    if (isatty(STDIN_FILENO) == 0 || !(std::cerr << question) || !std::getline(std::cin, reply))
        return std::nullopt;
    return reply;
}

std::vector<gcla::Source> sourcesFor(const GclaArguments &arguments)
{
    std::vector<gcla::Source> sources = shells::sourcesOf(arguments.files);
    if (!arguments.generates)
        return sources;
    if (std::filesystem::exists(arguments.output) && !arguments.replacesOutput)
        throw std::invalid_argument(arguments.output.string() + " exists already; add --force to replace it");
    gcla::GeneratorOptions options = arguments.generator;
    options.ask = [](const std::string &atom) { return shells::askForRole(atom, askAtTerminal); };
    sources = shells::withGeneratedRules(sources, options);
    const std::string &rules = sources.front().text;
    if (arguments.output.empty()
            ? !arguments.query && !(std::cout << rules << std::flush)
            : !(std::ofstream(arguments.output, std::ios::binary) << rules << std::flush))
        throw std::runtime_error("the rules could not be written");
    return sources;
}

int runGclaQuery(const GclaArguments &arguments, const std::string &query)
{
    const gcla::Program program(sourcesFor(arguments));
    // With --json, standard output holds nothing else.
    shells::GclaRun run(program, query, {arguments, arguments.json ? std::cerr : std::cout, std::cerr});
    return arguments.printAnswers([&]() -> std::optional<std::string> {
        const auto answer = run.next();
        if (!answer)
            return std::nullopt;
        return arguments.json ? toJson(*answer) : toText(*answer);
    });
}

} // namespace

int main(int argc, char **argv)
{
    try {
        const auto arguments = GclaArguments::parse({argv + 1, argv + argc});
        if (arguments.help)
            std::cout << GclaArguments::usage();
        else if (arguments.version)
            std::cout << "gcla " MEDVIEW_VERSION "\n";
        else if (arguments.query)
            return runGclaQuery(arguments, *arguments.query);
        else if (arguments.generates)
            sourcesFor(arguments);
        else
            shells::GclaSession(arguments).run();
        return shells::exitAnswers;
    } catch (const std::exception &error) {
        std::cerr << error.what() << '\n';
        return shells::exitError;
    }
}
