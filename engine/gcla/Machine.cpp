#include "engine/gcla/Machine.h"

#include "engine/gcla/machine/Prover.h"

namespace medview::gcla {

Machine::Machine(const Program &program, Query query, Options options)
    : m_prover(std::make_unique<Prover>(program, std::move(query), std::move(options)))
{}

Machine::~Machine() = default;

std::optional<Answer> Machine::next()
{
    // It stays set if anything throws.
    if (std::exchange(m_isFinished, true) || !m_prover->findNext())
        return std::nullopt;
    Answer answer = m_prover->answer();
    m_isFinished = false;
    return answer;
}

std::uint64_t Machine::steps() const
{
    return m_prover->steps();
}

std::vector<std::string> Machine::undefinedNames() const
{
    return m_prover->undefinedNames();
}

std::string toJson(const Answer &answer)
{
    terms::Writer writer = makeWriter();
    std::string members;
    for (const auto &[variable, value] : answer.bindings)
        members += (members.empty() ? "" : ",") + terms::jsonString(variable) + ':'
            + terms::jsonString(writer.write(value));
    return R"({"bindings":{)" + members + "}}";
}

std::string toText(const Answer &answer)
{
    constexpr std::size_t longestCondition = 200;
    constexpr std::size_t deepestIndent = 40;
    terms::Writer writer = makeWriter();
    std::string text;
    for (const auto &[variable, value] : answer.bindings)
        text += variable + " = " + writer.write(value) + '\n';
    for (const Term constraint : answer.constraints)
        text += "where " + writer.write(constraint.argument(0)) + R"( \= )"
            + writer.write(constraint.argument(1)) + '\n';
    if (text.empty())
        text = "yes\n";
    for (const auto &[depth, rule, assumptions, conclusion] : answer.proof)
        text.append(2 * (std::min(depth, deepestIndent) + 1), ' ')
            .append(sequentText(writer, assumptions, conclusion, longestCondition))
            .append("    by ")
            .append(rule) += '\n';
    text.pop_back();
    return text;
}

} // namespace medview::gcla
