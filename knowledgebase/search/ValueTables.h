#pragma once

#include "knowledgebase/search/Interpreter.h"
#include "knowledgebase/search/Searcher.h"

/// Counting and sorting by an attribute's values: the work behind the Searcher's functions of the same names.
namespace medview::valuetables {

ValueCounts recordedValues(Interpreter &interpreter, const QString &attribute, qsizetype most,
                           const Progress &progress);
ValueCounts searchableValues(Interpreter &interpreter, const QString &attribute, qsizetype most,
                             const Progress &progress);
std::vector<Seq> sorted(Interpreter &interpreter, const RowSet &rows, const QString &attribute,
                        Qt::SortOrder order, const Progress &progress);

} // namespace medview::valuetables
