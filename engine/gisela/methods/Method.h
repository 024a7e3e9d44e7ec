#pragma once

#include "engine/gisela/definitions/Definition.h"
#include "engine/gisela/methods/MethodSource.h"

#include <deque>

namespace medview::gisela {

/// One constituent of a compiled word. A word is a chain of steps, and null is the empty word.
struct Step
{
    enum class Kind : std::uint8_t { Left, Right, Identity, Call, Choice };

    Kind kind = Kind::Call;
    /// Among an instance's definitions or, for a call, among Method::callees.
    std::size_t target = 0;
    const Step *next = nullptr;
    /// Of a choice. Each runs on into whatever follows the choice.
    std::vector<const Step *> alternatives{};
    std::string text{};
};

/// A linked method or method scheme. It never changes, so machines can share it.
///
/// An instance has the scheme's parameters as its first definitions, then `constants`.
struct Method
{
    struct Callee
    {
        /// Owned by the same group as the caller, or kept alive by it.
        const Method *method = nullptr;
        std::vector<std::size_t> arguments;
    };
    struct Rule
    {
        const Step *word = nullptr;
        Guard guard;
        std::string text;
    };

    /// The callee that is the running instance itself.
    static constexpr std::size_t self = 0;

    std::string name;
    std::size_t parameterCount = 0;
    std::vector<DefinitionPtr> constants;
    std::vector<Callee> callees;
    std::vector<Rule> rules;
    std::deque<Step> steps;
};

using MethodPtr = std::shared_ptr<const Method>;

/// What the names in a method can refer to. Each function returns null for an unknown name.
struct Scope
{
    std::function<DefinitionPtr(const std::string &)> definition;
    std::function<MethodPtr(const std::string &)> method;
    std::function<GuardPrimitive(const std::string &)> primitive;
};

/// Compiles methods that may call each other. Throws SourceError at a name that does not resolve.
std::vector<MethodPtr> link(const std::vector<MethodSource> &sources, const Scope &scope);

/// The cause to give when a method gets the wrong number of definitions.
std::string wrongArgumentCount(const Method &method, std::size_t given);

} // namespace medview::gisela
