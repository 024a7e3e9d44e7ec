#pragma once

#include "engine/gcla/Program.h"
#include "engine/terms/Budget.h"

#include <functional>
#include <utility>

namespace medview::gcla {

/// Sees every application of a named rule or strategy, at its four ports.
class Observer
{
public:
    enum class Port : std::uint8_t { Call, Exit, Redo, Fail };

    /// Its terms are live, and valid only during the call.
    struct Event
    {
        Port port = Port::Call;
        /// Applications are numbered from 1, in the order they are called. The query's own has parent 0.
        std::int64_t number = 0;
        std::int64_t parent = 0;
        std::int64_t depth = 0;
        Term proofTerm;
        Term assumptions;
        Term conclusion;
    };

    Observer() = default;
    Observer(const Observer &) = delete;
    Observer &operator=(const Observer &) = delete;
    virtual ~Observer() = default;

    /// May throw, which ends the query.
    virtual void onPort(const Event &event) = 0;
};

struct Options
{
    terms::Limits limits{};
    bool keepsProof = false;
    /// These are not owned.
    std::vector<Observer *> observers{};
    /// Stops the query when it turns true; a signal handler may set it.
    const std::atomic<bool> *stopRequested = nullptr;
    /// Gets what the program prints, which is all that a program can do to the world.
    std::function<void(std::string_view)> print{};
};

/// One derivation. It owns its terms, so it outlives the machine and the query.
struct Answer
{
    struct Binding
    {
        std::string variable;
        Term value;
    };

    /// A sequent of the proof. The deeper steps that follow it are its premises, and theirs.
    struct Step
    {
        std::size_t depth = 0;
        /// The last named rule that was applied to it, which is the one that concludes it.
        std::string rule;
        Term assumptions;
        Term conclusion;
    };

    /// In the query's order, but for those whose name starts with `_`.
    std::vector<Binding> bindings;
    /// The guards that still hold back those variables, each as `A \= B`.
    std::vector<Term> constraints;
    std::vector<Step> proof;
    std::shared_ptr<terms::TermArena> arena;
};

/// `{"bindings":{"X":"s(0)"}}`
std::string toJson(const Answer &answer);
/// For people: the bindings, the constraints, and the proof if it was kept. `yes` if there is none.
std::string toText(const Answer &answer);

class Prover;

/// Gives the derivations of a query one at a time, depth first. For one thread at a time.
class Machine
{
public:
    /// The program must outlive the machine.
    Machine(const Program &program, Query query, Options options = {});
    Machine(const Machine &) = delete;
    Machine &operator=(const Machine &) = delete;
    ~Machine();

    /// Empty when there are no more. Throws terms::EvaluationError, which ends the query.
    std::optional<Answer> next();

    std::uint64_t steps() const;
    /// The rules and provisos that were called though nothing defines them, and so failed.
    std::vector<std::string> undefinedNames() const;

private:
    std::unique_ptr<Prover> m_prover;
    bool m_isFinished = false;
};

} // namespace medview::gcla
