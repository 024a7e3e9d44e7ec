#pragma once

#include "engine/gisela/Machine.h"

namespace medview::gisela {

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

    Budget(const Options &options, const std::atomic<bool> &cancelled)
        : m_options(options)
        , m_cancelled(cancelled)
    {}

    void reset();
    /// Counts a step. True when it is time to call refuel().
    bool step() { return --m_fuel < 0; }
    bool needsFuel() const { return m_fuel < 0; }
    /// Throws terms::EvaluationError past any limit but that on memory.
    void refuel();
    /// The same for time and cancelling alone.
    void check() const;
    std::uint64_t steps() const { return m_granted - static_cast<std::uint64_t>(m_fuel); }

private:
    const Options &m_options;
    const std::atomic<bool> &m_cancelled;
    std::int64_t m_fuel = 0;
    std::uint64_t m_granted = 0;
    Clock::duration m_spent{};
    Clock::time_point m_runningSince;
};

} // namespace medview::gisela
