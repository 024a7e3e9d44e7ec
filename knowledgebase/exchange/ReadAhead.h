#pragma once

#include "knowledgebase/exchange/Source.h"

namespace medview {

/// Runs `read` on a thread of its own, a bounded way ahead. The sink and the progress are called on
/// this thread, in the same order, and whatever either side throws is thrown here.
void readAhead(const std::function<void(RecordSink &, const Progress &)> &read, RecordSink &sink,
               const Progress &progress);

} // namespace medview
