#include "app/shells/GiselaArguments.h"

#include <charconv>

namespace medview::shells {
namespace {

std::uint64_t wholeNumber(const std::string &option, const std::string &text,
                          std::uint64_t most = std::uint64_t{1} << 62U)
{
    std::uint64_t value = 0;
    const char *const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end || value == 0 || value > most)
        throw std::invalid_argument(option + " takes a whole number from 1 to " + std::to_string(most)
                                    + ", not '" + text + "'");
    return value;
}

void setOption(GiselaArguments &arguments, const std::string &option,
               const std::function<std::string()> &value)
{
    constexpr std::uint64_t million = 1'000'000;
    gisela::Options &options = arguments.options;
    if (option == "--json") {
        arguments.json = true;
    } else if (option == "--trace") {
        arguments.trace = true;
    } else if (option == "--help" || option == "-h") {
        arguments.help = true;
    } else if (option == "--version") {
        arguments.version = true;
    } else if (option == "--plain") {
        options.tuning = gisela::Tuning::Never;
    } else if (option == "--query") {
        arguments.query = value();
    } else if (option == "--max") {
        arguments.mostAnswers = wholeNumber(option, value());
    } else if (option == "--max-steps") {
        options.limits.steps = wholeNumber(option, value());
    } else if (option == "--max-seconds") {
        options.limits.time = std::chrono::seconds(wholeNumber(option, value(), million));
    } else if (option == "--max-memory") {
        options.limits.memoryBytes = wholeNumber(option, value(), million) << 20U;
    } else if (option == "--results") {
        const auto type = resultTypeNamed(value());
        if (!type)
            throw std::invalid_argument("--results takes vars, flat or full");
        options.resultType = *type;
    } else {
        throw std::invalid_argument("there is no option " + option + "; see gisela --help");
    }
}

} // namespace

GiselaArguments GiselaArguments::parse(const std::vector<std::string> &words)
{
    GiselaArguments arguments;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string &word = words[i];
        if (!word.starts_with('-')) {
            arguments.files.emplace_back(word);
            continue;
        }
        const std::size_t equals = word.find('=');
        setOption(arguments, word.substr(0, equals), [&] {
            if (equals != std::string::npos)
                return word.substr(equals + 1);
            if (++i == words.size())
                throw std::invalid_argument(word + " needs a value");
            return words[i];
        });
    }
    return arguments;
}

std::string_view GiselaArguments::usage()
{
    return R"(Usage: gisela [FILE...] [--query QUERY] [OPTION...]

Loads Gisela definitions and methods. With --query it prints the answers and
ends; without, it gives a prompt.

  --query QUERY      such as 'logic(family){true = parent(X, eva)}'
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
