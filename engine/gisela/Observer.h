#pragma once

#include "engine/gisela/Answer.h"

namespace medview::gisela {

/// Watches a computation, and makes the choices that the rules leave open.
///
/// The terms it is shown are live: they are valid during the call only. Each `order` function
/// gets the default order and may rearrange it or drop from it. To end the query, throw.
class Observer
{
public:
    enum class Rule : std::uint8_t { Method, Choice, Left, Right, Identity, Done, Backtrack };

    struct Event
    {
        Rule rule;
        /// The running method, and the constituent of its word that is being applied.
        std::string_view method;
        std::string_view operation;
        std::span<const Equation> state;
    };

    Observer() = default;
    Observer(const Observer &) = delete;
    Observer &operator=(const Observer &) = delete;
    virtual ~Observer() = default;

    virtual void onStep(const Event & /*event*/) {}
    /// Which equations of the state an operation tries, by position.
    virtual void orderEquations(std::span<const Equation> /*state*/, std::vector<std::size_t> & /*order*/) {}
    /// Which of the words in `W1 ; W2 ; ...` are tried.
    virtual void orderWords(std::vector<std::size_t> & /*order*/) {}
    /// Which of the two parts of `(A, B)` on the left are tried.
    virtual void orderParts(Term /*condition*/, std::vector<std::size_t> & /*order*/) {}
    /// May change an answer's result definition before the caller gets it.
    virtual void transform(Answer & /*answer*/) {}
};

} // namespace medview::gisela
