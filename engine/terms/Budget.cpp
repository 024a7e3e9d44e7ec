#include "engine/terms/Budget.h"

namespace medview::terms {

void Budget::reset()
{
    m_fuel = 0;
    m_granted = 0;
    m_spent = {};
}

void Budget::refuel()
{
    check();
    std::uint64_t grant = 512;
    if (const auto limit = m_limits.steps) {
        if (m_granted >= *limit)
            throw EvaluationError(EvaluationError::Kind::StepLimit,
                                  "stopped at the limit of " + std::to_string(*limit) + " steps");
        grant = std::min(grant, *limit - m_granted);
    }
    m_granted += grant;
    m_fuel += static_cast<std::int64_t>(grant);
}

void Budget::check() const
{
    if ((m_cancelled != nullptr && *m_cancelled) || (m_stopRequested != nullptr && *m_stopRequested))
        throw EvaluationError(EvaluationError::Kind::Cancelled, "stopped on request");
    if (const auto limit = m_limits.time; limit && m_spent + (Clock::now() - m_runningSince) > *limit)
        throw EvaluationError(EvaluationError::Kind::TimeLimit,
                              "stopped at the time limit of " + std::to_string(limit->count()) + " ms");
}

} // namespace medview::terms
