#pragma once

#include "knowledgebase/model/Protocol.h"

namespace medview {

/// The protocol that some files hold together, each known by its content: a protocol file or a
/// MedView form, and MedView's term definitions and term values. Term files alone fill in `current`
/// or, if that has no fields, make a protocol of their own.
///
/// Adds a sentence to `remarks` for each thing that is not carried over. The protocol may still
/// have faults. Throws Error, naming the file.
Protocol readProtocolFiles(const QStringList &paths, const Protocol &current, QStringList &remarks);

} // namespace medview
