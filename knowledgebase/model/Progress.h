#pragma once

#include "knowledgebase/model/Error.h"

#include <atomic>
#include <functional>

namespace medview {

/// How long work reports how far it has come, and learns that it should stop.
struct Progress
{
    /// Throws Cancelled if the user has asked to stop.
    void check() const
    {
        if (stopRequested != nullptr && *stopRequested)
            throw Cancelled();
    }
    void report(qint64 done, qint64 total) const
    {
        check();
        if (onAdvance)
            onAdvance(done, total);
    }

    /// For a part of the work that takes it from one percentage to another.
    Progress step(int firstPercent, int lastPercent) const
    {
        return {[whole = *this, firstPercent, lastPercent](qint64 done, qint64 total) {
                    whole.report(firstPercent
                                     + ((lastPercent - firstPercent) * done / std::max<qint64>(total, 1)),
                                 100);
                },
                stopRequested};
    }

    std::function<void(qint64 done, qint64 total)> onAdvance{};
    const std::atomic<bool> *stopRequested = nullptr;
};

} // namespace medview
