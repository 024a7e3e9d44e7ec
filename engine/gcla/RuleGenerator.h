#pragma once

#include "engine/gcla/Program.h"

#include <functional>
#include <map>
#include <optional>

namespace medview::gcla {

enum class Role : std::uint8_t { Canonical, Function, Predicate };

/// Atoms are named as `append/2`.
struct GeneratorOptions
{
    /// Which arguments the rules evaluate before they look an atom up.
    enum class Evaluation : std::uint8_t {
        Strict, ///< All.
        Lazy,   ///< Of a function, those that some head looks into; of a predicate, all.
        None,   ///< The definition has clauses of its own for that.
    };

    Evaluation evaluation = Evaluation::Strict;
    /// Exceptions to that, counting from 1.
    std::map<std::string, std::vector<std::size_t>> evaluatedArguments{};
    std::map<std::string, Role> roles{};
    /// For an atom whose role the definition does not show. It gives nothing to leave it undecided.
    std::function<std::optional<Role>(const std::string &atom)> ask{};
};

/// Torgersson's rule generator: the text of a rule file with one rule for each function and predicate
/// of the program's definition. Throws std::invalid_argument.
std::string generateRules(const Program &program, const GeneratorOptions &options = {});

} // namespace medview::gcla
