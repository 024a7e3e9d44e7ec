#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace medview::terms {

/// An operator, as in Prolog: a higher priority binds more loosely.
struct Operator
{
    enum class Kind : std::uint8_t { Prefix, LeftAssociative, RightAssociative, NonAssociative };

    std::string_view name;
    int priority = 0;
    Kind kind = Kind::NonAssociative;

    int leftPriority() const { return kind == Kind::LeftAssociative ? priority : priority - 1; }
    int rightPriority() const
    {
        return kind == Kind::RightAssociative || kind == Kind::Prefix ? priority : priority - 1;
    }
};

/// The operators of one notation.
class Syntax
{
public:
    explicit Syntax(std::vector<Operator> operators) : m_operators(std::move(operators)) {}

    const Operator *infix(std::string_view name) const { return find(name, false); }
    const Operator *prefix(std::string_view name) const { return find(name, true); }

private:
    const Operator *find(std::string_view name, bool isPrefix) const
    {
        for (const Operator &candidate : m_operators) {
            if (candidate.name == name && (candidate.kind == Operator::Kind::Prefix) == isPrefix)
                return &candidate;
        }
        return nullptr;
    }

    std::vector<Operator> m_operators;
};

constexpr bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}
constexpr bool isLowerCase(char c)
{
    return c >= 'a' && c <= 'z';
}
constexpr bool startsVariable(char c)
{
    return (c >= 'A' && c <= 'Z') || c == '_';
}
constexpr bool isWordCharacter(char c)
{
    return isLowerCase(c) || startsVariable(c) || isDigit(c);
}
constexpr bool isSignCharacter(char c)
{
    return std::string_view("+-*/\\^<>=~:.?@#&$").find(c) != std::string_view::npos;
}

} // namespace medview::terms
