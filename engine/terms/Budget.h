#pragma once

#include "engine/terms/Errors.h"

#include <atomic>
#include <chrono>
#include <optional>

namespace medview::terms {

/// Bounds on one query, over all its answers.
struct Limits
{
    std::optional<std::uint64_t> steps{};
    /// Counts only the time spent looking for answers.
    std::optional<std::chrono::milliseconds> time{};
    std::size_t memoryBytes = std::size_t{1} << 30U;
};

/// Counts a query's steps and time against its limits, and notices a request to stop.
class Budget
{
public:
    using Clock = std::chrono::steady_clock;

    /// Charges the time of its life to the budget.
    class Stopwatch
    {
    public:
        explicit Stopwatch(Budget &budget) : m_budget(budget) { budget.m_runningSince = Clock::now(); }
        ~Stopwatch() { m_budget.m_spent += Clock::now() - m_budget.m_runningSince; }
        Stopwatch(const Stopwatch &) = delete;
        Stopwatch &operator=(const Stopwatch &) = delete;

    private:
        Budget &m_budget;
    };

    /// Either flag stops the query, and either may be null.
    Budget(const Limits &limits, const std::atomic<bool> *stopRequested,
           const std::atomic<bool> *cancelled = nullptr)
        : m_limits(limits)
        , m_stopRequested(stopRequested)
        , m_cancelled(cancelled)
    {}

    void reset();
    /// Counts a step. True when it is time to call refuel().
    bool step() { return --m_fuel < 0; }
    bool needsFuel() const { return m_fuel < 0; }
    /// Throws EvaluationError past any limit but that on memory.
    void refuel();
    /// The same for time and cancelling alone.
    void check() const;
    std::uint64_t steps() const { return m_granted - static_cast<std::uint64_t>(m_fuel); }

private:
    Limits m_limits;
    const std::atomic<bool> *m_stopRequested;
    const std::atomic<bool> *m_cancelled;
    std::int64_t m_fuel = 0;
    std::uint64_t m_granted = 0;
    Clock::duration m_spent{};
    Clock::time_point m_runningSince;
};

} // namespace medview::terms
