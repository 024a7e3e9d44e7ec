#pragma once

#include "engine/gisela/Observer.h"
#include "engine/gisela/Query.h"
#include "engine/terms/Budget.h"

namespace medview::gisela {

using Limits = terms::Limits;

/// When a method is specialised to its definitions. The answers are the same in every case.
enum class Tuning : std::uint8_t {
    WhenHot, ///< Once it has run a while: a search through many records would gain nothing.
    Always,
    Never, ///< The thesis's rules, one by one.
};

struct Options
{
    ResultType resultType = ResultType::Empty;
    Limits limits{};
    /// Not owned. With an observer every rule is applied singly, so that it sees them all.
    Observer *observer = nullptr;
    Tuning tuning = Tuning::WhenHot;
    /// Not owned. Stops the query when it turns true; a signal handler may set it.
    const std::atomic<bool> *stopRequested = nullptr;
};

class Computation;

/// A D-machine: gives the answers to a query one at a time, depth first.
///
/// A machine belongs to one thread at a time, but any number may share definitions and methods.
class Machine
{
public:
    explicit Machine(Options options = {});
    Machine(const Machine &) = delete;
    Machine &operator=(const Machine &) = delete;
    ~Machine();

    /// Drops any earlier query. Throws std::invalid_argument if the parameters do not fit the method.
    void start(Query query);
    /// Empty when there are no more. Throws terms::EvaluationError, which ends the query.
    std::optional<Answer> next();
    /// Makes next() pass over any further answers for the parameters of the last one.
    void skipToNextMembers();
    /// From any thread: makes the current query throw `Cancelled` soon.
    void cancel();

    std::uint64_t steps() const;
    /// How many alternatives are waiting, not counting the members of parameter sets.
    std::size_t choicePoints() const;

private:
    void beginMembers();
    bool advanceMembers();
    Answer collectAnswer();

    Options m_options;
    std::atomic<bool> m_cancelled = false;
    std::unique_ptr<Computation> m_computation;
    std::optional<Query> m_query;
    std::vector<std::size_t> m_members;
    std::vector<DefinitionPtr> m_arguments;
    enum class Phase : std::uint8_t { NewMembers, Running, MembersSpent, Finished } m_phase = Phase::Finished;
};

} // namespace medview::gisela
