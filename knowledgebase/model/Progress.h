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

    std::function<void(qint64 done, qint64 total)> onAdvance{};
    const std::atomic<bool> *stopRequested = nullptr;
};

} // namespace medview
