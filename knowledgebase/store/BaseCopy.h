#pragma once

#include "knowledgebase/model/Progress.h"

namespace medview {

class Store;

/// Fills an empty base with all that another holds, signatures and chain included, in one
/// transaction. The source can be in use: it is read in pages, as it was when the copy began. The
/// index is left to be built again. Throws Error.
void copyBase(Store &source, Store &target, const Progress &progress = {});

} // namespace medview
