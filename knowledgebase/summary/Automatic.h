#pragma once

#include "knowledgebase/model/Protocol.h"

namespace medview::summary {

/// The text of a template for any protocol: a chapter for each section, its measurements in a
/// table, its noes gathered, and its notes apart. It is also where a clinic's own can start.
QString automaticTemplate(const Protocol &protocol, const QString &language);

} // namespace medview::summary
