#pragma once

#include <QList>

#include <algorithm>
#include <optional>

namespace medview::pooling {

/// Compares two histories of one thing. Gives the place in `theirs` from which it goes on where `ours`
/// ends, which is its size if it has nothing new; or nothing, if each has changes that the other lacks.
template<typename Version, typename Same>
std::optional<qsizetype> continuationOf(const QList<Version> &ours, const QList<Version> &theirs, Same isSame)
{
    const qsizetype common = std::ranges::mismatch(ours, theirs, isSame).in1 - ours.begin();
    if (common == ours.size() || common == theirs.size())
        return common;
    // They parted, but one has since been amended to agree with the other.
    for (qsizetype place = theirs.size(); place-- > common;) {
        if (isSame(ours.last(), theirs[place]))
            return place + 1;
    }
    const auto isTheirLatest = [&](const Version &version) { return isSame(version, theirs.last()); };
    return std::any_of(ours.begin() + common, ours.end(), isTheirLatest) ? std::optional(theirs.size())
                                                                         : std::nullopt;
}

} // namespace medview::pooling
