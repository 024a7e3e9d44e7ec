#pragma once

#include "knowledgebase/model/Progress.h"

#include <vector>

namespace medview::analysis {

/// Two clusters joined. A number below the count of cases is a case; the next is the first merge.
struct Merge
{
    std::size_t left = 0;
    std::size_t right = 0;
    double height = 0;
};

/// Ward's hierarchical clustering, as R's `ward.D2`, with the lowest merge first.
/// `distancesOf(i)` gives the distances from case i to those before it.
std::vector<Merge> clusterByWard(std::size_t cases,
                                 const std::function<std::vector<float>(std::size_t)> &distancesOf,
                                 const Progress &progress = {});

} // namespace medview::analysis
