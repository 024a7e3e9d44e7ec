#pragma once

#include "engine/gcla/Machine.h"

#include <map>

namespace medview::gcla {

/// Counts successes and failures for each rule, and finds where the search had more than one way to
/// succeed. Both are Aronsson's aids to making a strategy tight.
class Statistics final : public Observer
{
public:
    static constexpr std::size_t mostChoicePoints = 1000;

    struct Count
    {
        /// Applications that succeeded, however often; and those that never did.
        std::int64_t successes = 0;
        std::int64_t failures = 0;
    };

    /// An application that succeeded again through a choice of its own, and not one further down.
    struct ChoicePoint
    {
        std::int64_t depth = 0;
        std::string rule;
        std::string sequent;
        /// What it went on with each time.
        std::vector<std::string> ways;
    };

    void onPort(const Event &event) override;

    /// By name, such as `d_left/3`.
    std::map<std::string, Count> counts() const;
    /// By the application's number, as in the trace.
    const std::map<std::int64_t, ChoicePoint> &choicePoints() const { return m_choicePoints; }

    std::string countsText() const;
    std::string choicePointsText() const;

private:
    struct Application
    {
        /// The next thing that it does is to take an alternative.
        bool isBacktracking = false;
        bool hasChosenAgain = false;
        bool hasSucceeded = false;
        const Symbol *way = nullptr;
        const Symbol *firstWay = nullptr;
    };

    void noteExit(const Event &event, Application &application);

    std::unordered_map<const Symbol *, std::pair<std::string, Count>> m_counts;
    /// Those that can still be backtracked into.
    std::map<std::int64_t, Application> m_open;
    std::map<std::int64_t, ChoicePoint> m_choicePoints;
};

} // namespace medview::gcla
