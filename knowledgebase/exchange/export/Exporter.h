#pragma once

#include "knowledgebase/exchange/export/ExportOptions.h"
#include "knowledgebase/search/Searcher.h"

class QIODevice;

namespace medview {

/// Writes a file, or for `.mvd` a folder, whole or not at all, replacing what is there. Throws Error.
ExportReport exportTo(const QString &path, Searcher &searcher, const RowSet &rows,
                      const ExportOptions &options, const Progress &progress = {});
/// The same for any format but `.mvd`.
ExportReport exportTo(QIODevice &output, Searcher &searcher, const RowSet &rows, const ExportOptions &options,
                      const Progress &progress = {});

} // namespace medview
