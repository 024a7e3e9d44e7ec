#pragma once

#include "knowledgebase/store/AuditTrail.h"

class QIODevice;

namespace medview {

/// As CSV with a header, and times in UTC. Throws Error.
void writeAuditTable(const QList<AuditTrail::Event> &events, QIODevice &output);

} // namespace medview
