#include "engine/gisela/Answer.h"

#include "engine/terms/Writer.h"

#include <algorithm>

namespace medview::gisela {
namespace {

using terms::jsonString;

std::string labelOf(const ResultLine &line, terms::Writer &writer)
{
    return line.kind == ResultLine::Kind::Word ? line.word : writer.write(line.equation.left);
}

void appendComma(std::string &json)
{
    if (json.back() != '[' && json.back() != '{')
        json += ',';
}

} // namespace

std::optional<Term> Answer::valueOf(std::string_view variable) const
{
    const auto found = std::ranges::find(bindings, variable, &Binding::variable);
    return found == bindings.end() ? std::nullopt : std::optional(found->value);
}

std::vector<Equation> Answer::equations() const
{
    std::vector<Equation> leaves;
    for (const ResultLine &line : result) {
        if (line.kind == ResultLine::Kind::Equation)
            leaves.push_back(line.equation);
    }
    return leaves;
}

std::string toJson(const Answer &answer, ResultType type)
{
    terms::Writer writer(dataSyntax());
    std::string json = R"({"bindings":{)";
    for (const auto &[variable, value] : answer.bindings) {
        appendComma(json);
        json += jsonString(variable) + ':' + jsonString(writer.write(value));
    }
    if (type == ResultType::Empty)
        return json + "}}";

    json += type == ResultType::Flat ? R"(},"result":[)" : R"(},"tree":[)";
    std::size_t depth = 0;
    const auto closeDownTo = [&](std::size_t wanted) {
        for (; depth > wanted; --depth)
            json += "]]";
    };
    for (const ResultLine &line : answer.result) {
        closeDownTo(line.depth);
        appendComma(json);
        json += '[' + jsonString(labelOf(line, writer)) + ',';
        if (line.kind == ResultLine::Kind::Equation) {
            json += jsonString(writer.write(line.equation.right)) + ']';
        } else {
            json += '[';
            ++depth;
        }
    }
    closeDownTo(0);
    return json + "]}";
}

std::string toText(const Answer &answer, ResultType type)
{
    terms::Writer writer(dataSyntax());
    std::string text;
    const auto addLine = [&text](const std::string &line) { text += (text.empty() ? "" : "\n") + line; };
    for (const auto &[variable, value] : answer.bindings)
        addLine(variable + " = " + writer.write(value));
    if (type == ResultType::Empty)
        return text.empty() ? "yes" : text;

    // Indenting without end would make the text of a long derivation quadratic.
    static constexpr std::size_t deepestIndent = 40;
    const auto indent = [](std::size_t depth) {
        return std::string(2 * std::min(depth + 1, deepestIndent), ' ');
    };
    std::size_t depth = 0;
    const auto closeDownTo = [&](std::size_t wanted) {
        while (depth > wanted)
            addLine(indent(--depth) + '}');
    };
    addLine("{");
    for (const ResultLine &line : answer.result) {
        closeDownTo(line.depth);
        const std::string left = indent(depth) + labelOf(line, writer) + " = ";
        const bool isLeaf = line.kind == ResultLine::Kind::Equation;
        addLine(left + (isLeaf ? writer.write(line.equation.right) : "{"));
        depth += isLeaf ? 0 : 1;
    }
    closeDownTo(0);
    addLine("}");
    return text;
}

} // namespace medview::gisela
