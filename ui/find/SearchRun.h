#pragma once

#include "ui/find/Meters.h"
#include "ui/widgets/Pictures.h"

namespace medview::ui {

/// A search, and how its results are to be shown.
struct SearchOrder
{
    /// Resolved.
    Query query;
    bool byPatient = false;
    bool wantsPictures = false;
    QString sortAttribute = derived::date;
    Qt::SortOrder sortOrder = Qt::DescendingOrder;
};

/// All that the Finder shows of one search.
struct SearchRun
{
    /// A wall of more than this is no longer something to look through.
    static constexpr qsizetype maxTiles = 3000;

    /// On the worker's thread.
    static SearchRun perform(Searcher &searcher, const SearchOrder &order, const Progress &progress);

    SearchOrder order;
    std::shared_ptr<const RowSet> rows{};
    Tally tally{};
    QList<Funnel::Stage> funnel{};
    QStringList doubts{};
    /// By patient, the latest matching examination of each.
    std::vector<Seq> listed{};
    QList<PictureModel::Tile> tiles{};
    bool hasMoreTiles = false;
};

} // namespace medview::ui
