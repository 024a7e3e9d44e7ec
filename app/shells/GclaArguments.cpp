#include "app/shells/GclaArguments.h"

#include <sstream>

namespace medview::shells {

gcla::GeneratorOptions::Evaluation evaluationNamed(std::string_view name)
{
    using enum gcla::GeneratorOptions::Evaluation;
    if (name == "strict" || name == "lazy")
        return name == "lazy" ? Lazy : Strict;
    if (name != "none")
        throw std::invalid_argument(
            "rules are generated with `strict`, `lazy` or `none`, for how they evaluate arguments");
    return None;
}

bool GclaArguments::takeGeneratorOption(const std::string &option, const std::function<std::string()> &value)
{
    if (option == "--function" || option == "--predicate") {
        generator.roles[value()] = option == "--function" ? gcla::Role::Function : gcla::Role::Predicate;
    } else if (option == "--evaluate") {
        const std::string text = value();
        const std::size_t colon = text.rfind(':');
        if (colon == std::string::npos)
            throw std::invalid_argument(
                "--evaluate takes an atom and its arguments' numbers, such as take/2:1,2");
        std::vector<std::size_t> &places = generator.evaluatedArguments[text.substr(0, colon)];
        std::istringstream numbers(text.substr(colon + 1));
        for (std::string number; std::getline(numbers, number, ',');)
            places.push_back(wholeNumber(option, number));
    } else if (option == "--output") {
        output = value();
    } else if (option == "--force") {
        replacesOutput = true;
    } else {
        return false;
    }
    return true;
}

GclaArguments GclaArguments::parse(const std::vector<std::string> &words)
{
    GclaArguments arguments;
    std::string forGenerator;
    arguments.read("gcla", words, [&](const std::string &option, const std::function<std::string()> &value) {
        if (option == "--proof") {
            arguments.reports.proof = true;
        } else if (option == "--statistics") {
            arguments.reports.statistics = true;
        } else if (option == "--choices") {
            arguments.reports.choices = true;
        } else if (option == "--spy") {
            arguments.spied.push_back(value());
            arguments.trace = true;
        } else if (option == "--generate") {
            arguments.generates = true;
            arguments.generator.evaluation = evaluationNamed(value());
        } else {
            forGenerator = option;
            return arguments.takeGeneratorOption(option, value);
        }
        return true;
    });
    if (!forGenerator.empty() && !arguments.generates)
        throw std::invalid_argument(forGenerator + " goes with --generate");
    if (arguments.json && arguments.reports.proof)
        throw std::invalid_argument("--proof is text, so it does not go with --json");
    return arguments;
}

std::string_view GclaArguments::usage()
{
    return R"(Usage: gcla [FILE...] [--query QUERY] [OPTION...]

Loads a GCLA II definition (.def) and its rules (.rul; rules.rul if there are
none). With --query it prints the answers and ends; without, it gives a prompt.

  --query QUERY        such as 'arl \\- wet(X) \- false'
  --max N              stop after N answers
  --json               one line of JSON for each answer
  --proof              print each answer's proof
  --trace              print the four ports of each rule, on standard error
  --spy RULE           the same for this rule only; can be repeated
  --statistics         count each rule's successes and failures
  --choices            list the choice points that led to more answers
  --max-steps N        stop a query after N steps
  --max-seconds N      stop a query after N seconds
  --max-memory MB      stop a query that needs more (default 1024)

For a functional-logic definition:

  --generate HOW       write rules for it, or with --query use them. HOW is strict,
                       lazy or none: which arguments the rules evaluate
  --evaluate F/N:1,2   evaluate just these arguments of F/N
  --function F/N       where the definition does not show what F/N is
  --predicate P/N
  --output FILE        where the rules go; --force replaces it

Exit status: 0 answers, 1 none, 2 an error or a limit.
)";
}

} // namespace medview::shells
