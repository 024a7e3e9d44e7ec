#pragma once

#include "engine/gcla/RuleGenerator.h"

namespace medview::gcla {

/// A condition constructor of FLplus, as the generator knows it.
struct Construct
{
    std::string_view name;
    std::size_t arity = 0;
    /// The rule that evaluates it and the one that proves it; empty if there is none. After the rule's name
    /// stands, for each of its proof terms, the side and the argument that it is for: `L1` evaluates
    /// the first and `R2` proves the second. `=` is for a result, which needs only the axiom.
    std::string_view left;
    std::string_view right;
};

/// What each atom of a functional-logic definition is.
class Roles
{
public:
    /// Throws std::invalid_argument, naming what could not be decided.
    Roles(const Program &program, const GeneratorOptions &options);

    static std::span<const Construct> constructs();

    /// Empty for what the definition does not define. A plain number may be canonical all the same.
    std::optional<Role> of(Term atom) const;
    /// Null for what is no constructor, or one that the definition defines itself.
    const Construct *constructOf(Term condition) const;
    /// Numbers stand for themselves, unless the definition writes them `n(N)`.
    bool hasPlainNumbers() const { return m_hasPlainNumbers; }

private:
    void markCanonical();
    void spread();
    std::optional<Role> roleOfBody(Term body, int depth) const;
    std::optional<Role> roleOfArrow(Term arrow, int depth) const;
    /// Notes what the atoms inside must be, for the condition to have that role.
    void learnFrom(Term condition, Role role, int depth);

    const Program &m_program;
    std::unordered_map<std::uint64_t, Role> m_roles;
    bool m_hasPlainNumbers = true;
};

/// Past this, a condition is left to the general strategies.
inline constexpr int deepestCondition = 40;

} // namespace medview::gcla
