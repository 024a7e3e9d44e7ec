#pragma once

#include "knowledgebase/exchange/Source.h"

/// MedView's folders: `Name.mvd/*.forest/*.tree`, with the pictures under `Name.mvd/Pictures`.
/// Each function throws Error if there is nothing to read at all.
namespace medview::mvd {

bool looksLikeTree(const QString &opening);

/// An `.mvd` folder, or a folder of tree files.
void readFolder(const QString &path, RecordSink &sink, const Progress &progress);
/// Its pictures are found if it lies in an `.mvd` folder.
void readTreeFile(const QString &path, RecordSink &sink);

} // namespace medview::mvd
