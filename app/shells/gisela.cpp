#include "app/shells/GiselaSession.h"
#include "app/shells/Tracer.h"

#include <iostream>

namespace {

using namespace medview;

int runBatch(const shells::GiselaArguments &arguments, const std::string &query)
{
    gisela::Program program;
    program.loadFiles(arguments.files);

    shells::Tracer tracer(std::cerr);
    gisela::Options options = arguments.options;
    options.observer = arguments.trace ? &tracer : nullptr;
    gisela::Machine machine(options);
    machine.start(program.parseQuery(query));

    return arguments.printAnswers([&]() -> std::optional<std::string> {
        const auto answer = machine.next();
        if (!answer)
            return std::nullopt;
        return arguments.json ? toJson(*answer, options.resultType) : toText(*answer, options.resultType);
    });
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
        return shells::exitAnswers;
    } catch (const std::exception &error) {
        std::cerr << error.what() << '\n';
        return shells::exitError;
    }
}
