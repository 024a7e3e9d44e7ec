#pragma once

#include "knowledgebase/exchange/Source.h"
#include "knowledgebase/exchange/table/Plan.h"

namespace medview::table {

/// Hands the rows to the sink as the plan says, or the first `most` of them. Throws Error if the
/// plan has a question, or the file cannot be read on.
void read(const QString &path, const Plan &plan, RecordSink &sink, const Progress &progress,
          std::optional<qint64> most = {});

} // namespace medview::table
