#include "engine/gcla/generator/Shape.h"

#include <algorithm>

namespace medview::gcla {
namespace {

bool overlap(const Shape &a, const Shape &b)
{
    return a.key() == 0 || b.key() == 0
        || (a.key() == b.key() && std::ranges::equal(a.parts, b.parts, overlap));
}

/// The least general shape that covers both.
Shape generalised(const Shape &a, const Shape &b)
{
    if (a.key() != b.key())
        return {};
    Shape shape{a.example};
    std::ranges::transform(a.parts, b.parts, std::back_inserter(shape.parts), generalised);
    return shape;
}

} // namespace

Shape Shape::of(Term condition, const Roles &roles, int depth)
{
    if (condition.isVariable() || depth > deepestCondition)
        return {};
    Shape shape{condition};
    const bool isConstructed =
        (roles.constructOf(condition) != nullptr && !condition.is("system", 1)) || condition.is(R"(\)", 2);
    for (const Term argument : isConstructed ? condition.arguments() : std::span<const Term>())
        shape.parts.push_back(of(argument, roles, depth + 1));
    return shape;
}

std::vector<Shape> Shape::merged(const std::vector<Shape> &shapes)
{
    // With more, choosing among them would cost what it saves.
    constexpr std::size_t mostCases = 64;
    std::vector<Shape> apart;
    for (Shape shape : shapes) {
        const auto overlapsIt = [&shape](const Shape &other) { return overlap(shape, other); };
        for (auto other = std::ranges::find_if(apart, overlapsIt); other != apart.end();
             other = std::ranges::find_if(apart, overlapsIt)) {
            shape = generalised(shape, *other);
            apart.erase(other);
        }
        apart.push_back(shape);
        if (apart.size() > mostCases)
            return {Shape()};
    }
    return apart;
}

std::string Shape::text() const
{
    if (example.isNull() || !example.isCompound())
        return example.isNull() ? "_" : makeWriter().write(example);
    const auto part = [this](std::size_t place) { return place < parts.size() ? parts[place].text() : "_"; };
    if (example.is(terms::symbols::cons))
        return "[_|_]";
    if (example.arity() == 2 && syntax().infix(example.text()) != nullptr)
        return '(' + part(0) + (example.is(terms::symbols::comma) ? "" : " ") + std::string(example.text())
            + ' ' + part(1) + ')';
    std::string arguments;
    for (std::size_t place = 0; place < example.arity(); ++place)
        arguments += (place > 0 ? ", " : "") + part(place);
    return terms::quotedName(example.text()) + '(' + arguments + ')';
}

} // namespace medview::gcla
