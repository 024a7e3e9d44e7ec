#include "app/shells/Arguments.h"

#include <charconv>
#include <iostream>

namespace medview::shells {

std::uint64_t wholeNumber(const std::string &option, const std::string &text, std::uint64_t most)
{
    std::uint64_t value = 0;
    const char *const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end || value == 0 || value > most)
        throw std::invalid_argument(option + " takes a whole number from 1 to " + std::to_string(most)
                                    + ", not '" + text + "'");
    return value;
}

bool Arguments::takeCommon(const std::string &option, const std::function<std::string()> &value)
{
    constexpr std::uint64_t million = 1'000'000;
    if (option == "--json")
        json = true;
    else if (option == "--trace")
        trace = true;
    else if (option == "--help" || option == "-h")
        help = true;
    else if (option == "--version")
        version = true;
    else if (option == "--query")
        query = value();
    else if (option == "--max")
        mostAnswers = wholeNumber(option, value());
    else if (option == "--max-steps")
        limits.steps = wholeNumber(option, value());
    else if (option == "--max-seconds")
        limits.time = std::chrono::seconds(wholeNumber(option, value(), million));
    else if (option == "--max-memory")
        limits.memoryBytes = wholeNumber(option, value(), million) << 20U;
    else
        return false;
    return true;
}

void Arguments::read(const std::string &program, const std::vector<std::string> &words,
                     const OwnOption &takeOwn)
{
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string &word = words[i];
        if (!word.starts_with('-')) {
            files.emplace_back(word);
            continue;
        }
        const std::size_t equals = word.find('=');
        const std::string option = word.substr(0, equals);
        const auto value = [&] {
            if (equals != std::string::npos)
                return word.substr(equals + 1);
            if (++i == words.size())
                throw std::invalid_argument(word + " needs a value");
            return words[i];
        };
        if (!takeCommon(option, value) && !takeOwn(option, value))
            throw std::invalid_argument(std::string("there is no option ")
                                            .append(option)
                                            .append("; see ")
                                            .append(program)
                                            .append(" --help"));
    }
}

int Arguments::printAnswers(const std::function<std::optional<std::string>()> &next) const
{
    std::uint64_t count = 0;
    for (; count != mostAnswers; ++count) {
        const auto answer = next();
        if (!answer)
            break;
        // Flushed at once, since the next answer may never come.
        if (!(std::cout << (count > 0 && !json ? "\n" : "") << *answer << '\n' << std::flush))
            throw std::runtime_error("the answers could not be written");
    }
    if (count == 0 && !json)
        std::cout << "no\n";
    return count > 0 ? exitAnswers : exitNoAnswer;
}

} // namespace medview::shells
