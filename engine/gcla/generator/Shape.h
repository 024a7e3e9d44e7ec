#pragma once

#include "engine/gcla/generator/Roles.h"

namespace medview::gcla {

/// What decides how a body is dealt with: its constructors, down to the names of its atoms.
struct Shape
{
    static Shape of(Term condition, const Roles &roles, int depth = 0);
    /// So that no condition has two of them, and each that had one of the given shapes has one.
    static std::vector<Shape> merged(const std::vector<Shape> &shapes);

    /// As a pattern in a rule's head.
    std::string text() const;
    bool operator==(const Shape &other) const { return key() == other.key() && parts == other.parts; }
    std::uint64_t key() const { return example.isNull() ? 0 : example.key(); }

    /// A condition with its principal functor; null where it can be anything.
    Term example{};
    /// Of a constructor, one for each argument.
    std::vector<Shape> parts{};
};

} // namespace medview::gcla
