#pragma once

#include <roaring/roaring.hh>

namespace medview {

/// A set of revisions, by Seq.
using RowSet = Roaring;

} // namespace medview
