#pragma once

#include "engine/gisela/Notation.h"
#include "engine/terms/TermArena.h"

#include <optional>

namespace medview::gisela {

enum class ResultType : std::uint8_t {
    Empty, ///< Bindings only. The fastest.
    Flat,  ///< The equations of every final state.
    Full,  ///< Those, under the words and conditions that led to them.
};

/// One line of a result definition. The lines run in pre-order, so no depth needs recursion.
struct ResultLine
{
    enum class Kind : std::uint8_t {
        Word,      ///< A method ran `word`; the deeper lines that follow are what came of it.
        Condition, ///< The computation split, and this branch took `equation.left`.
        Equation,  ///< An equation of a final state.
    };

    Kind kind = Kind::Equation;
    std::size_t depth = 0;
    Equation equation;
    std::string word;
};

/// One answer. It owns its terms, so it outlives the machine and the query.
struct Answer
{
    struct Binding
    {
        std::string variable;
        Term value;
    };

    std::optional<Term> valueOf(std::string_view variable) const;
    /// The equations of the result, without its structure.
    std::vector<Equation> equations() const;

    /// Set variables first, then the state's variables, each in the query's order.
    std::vector<Binding> bindings;
    /// For each parameter, which member of its set was used.
    std::vector<std::size_t> members;
    std::vector<ResultLine> result;
    std::shared_ptr<terms::TermArena> arena;
};

/// One line of JSON, in the shape that docs/gisela.md gives.
std::string toJson(const Answer &answer, ResultType type);
/// For people: a line per binding, then the result definition, indented. `yes` if there is neither.
std::string toText(const Answer &answer, ResultType type);

} // namespace medview::gisela
