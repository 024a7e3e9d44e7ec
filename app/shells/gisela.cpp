#include "app/shells/GiselaSession.h"
#include "app/shells/Tracer.h"

#include <iostream>

namespace {

using namespace medview;

constexpr int exitAnswers = 0;
constexpr int exitNoAnswer = 1;
constexpr int exitError = 2;

int runBatch(const shells::GiselaArguments &arguments, const std::string &query)
{
    gisela::Program program;
    program.loadFiles(arguments.files);

    shells::Tracer tracer(std::cerr);
    gisela::Options options = arguments.options;
    options.observer = arguments.trace ? &tracer : nullptr;
    gisela::Machine machine(options);
    machine.start(program.parseQuery(query));

    std::uint64_t count = 0;
    for (; count != arguments.mostAnswers; ++count) {
        const auto answer = machine.next();
        if (!answer)
            break;
        if (arguments.json)
            std::cout << toJson(*answer, options.resultType);
        else
            std::cout << (count > 0 ? "\n" : "") << toText(*answer, options.resultType);
        // Flushed at once, since the next answer may never come.
        if (!(std::cout << '\n' << std::flush))
            throw std::runtime_error("the answers could not be written");
    }
    if (count == 0 && !arguments.json)
        std::cout << "no\n";
    return count > 0 ? exitAnswers : exitNoAnswer;
}

} // namespace

int main(int argc, char **argv)
{
    try {
        const auto arguments = shells::GiselaArguments::parse({argv + 1, argv + argc});
        if (arguments.help)
            std::cout << shells::GiselaArguments::usage();
        else if (arguments.version)
            std::cout << "gisela " MEDVIEW_VERSION "\n";
        else if (arguments.query)
            return runBatch(arguments, *arguments.query);
        else
            shells::GiselaSession(arguments).run();
        return exitAnswers;
    } catch (const std::exception &error) {
        std::cerr << error.what() << '\n';
        return exitError;
    }
}
