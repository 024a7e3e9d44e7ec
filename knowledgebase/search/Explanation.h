#pragma once

#include "knowledgebase/search/Query.h"

namespace medview {

/// Why a criterion came out as it did, with the reasons of its parts.
struct Explanation
{
    /// An indented line for each node.
    QString toText(int depth = 0) const;

    Truth truth = Truth::Unknown;
    QString text;
    QList<Explanation> parts{};
};

} // namespace medview
