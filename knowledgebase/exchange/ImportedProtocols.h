#pragma once

#include "knowledgebase/model/Protocol.h"

#include <QHash>

namespace medview {

/// By folded name.
QHash<QString, Field> fieldsOf(const Protocol &protocol);

/// What a source's protocol becomes in a base. If the base has one of that name with much the same
/// fields, it is that one grown; otherwise it takes a name that is free. Its version is 0 unless
/// it is stored as it is.
Protocol mergedWithStored(Protocol incoming, const QList<Protocol> &stored);

} // namespace medview
