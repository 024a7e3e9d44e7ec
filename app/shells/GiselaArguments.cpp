#include "app/shells/GiselaArguments.h"

namespace medview::shells {

GiselaArguments GiselaArguments::parse(const std::vector<std::string> &words)
{
    GiselaArguments arguments;
    gisela::Options &options = arguments.options;
    arguments.read("gisela", words,
                   [&options](const std::string &option, const std::function<std::string()> &value) {
                       if (option == "--plain")
                           options.tuning = gisela::Tuning::Never;
                       if (option != "--results")
                           return option == "--plain";
                       const auto type = resultTypeNamed(value());
                       if (!type)
                           throw std::invalid_argument("--results takes vars, flat or full");
                       options.resultType = *type;
                       return true;
                   });
    options.limits = arguments.limits;
    return arguments;
}

std::string_view GiselaArguments::usage()
{
    return R"(Usage: gisela [FILE...] [--query QUERY] [OPTION...]

Loads Gisela definitions and methods. With --query it prints the answers and
ends; without, it gives a prompt.

  --query QUERY      such as 'logic(roads){true = road(X, oslo)}'
  --results TYPE     vars (the default), flat or full
  --max N            stop after N answers
  --json             one line of JSON for each answer
  --trace            print every step, on standard error
  --plain            apply the rules one by one, with no specialising
  --max-steps N      stop a query after N steps
  --max-seconds N    stop a query after N seconds
  --max-memory MB    stop a query that needs more (default 1024)

Exit status: 0 answers, 1 none, 2 an error or a limit.
)";
}

std::optional<gisela::ResultType> resultTypeNamed(std::string_view name)
{
    if (name == "vars" || name == "vars_only")
        return gisela::ResultType::Empty;
    if (name == "flat")
        return gisela::ResultType::Flat;
    return name == "full" ? std::optional(gisela::ResultType::Full) : std::nullopt;
}

} // namespace medview::shells
