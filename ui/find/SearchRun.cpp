#include "ui/find/SearchRun.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/QueryProse.h"

namespace medview::ui {
namespace {

QList<Funnel::Stage> funnelOf(Searcher &searcher, const SearchOrder &order, const Progress &progress)
{
    const Query &query = order.query;
    const bool isGroup = query.kind == Query::Kind::And || query.kind == Query::Kind::Or;
    const QList<qint64> remaining = searcher.funnel(query, order.byPatient, progress);
    QList<Funnel::Stage> stages;
    for (const Query &part : isGroup ? std::span(query.parts) : std::span(&query, 1)) {
        const QString clause = clauseFor(part, searcher.catalogue().wording());
        const QString joiner = query.kind == Query::Kind::Or ? tr("or %1") : tr("and %1");
        stages.append({shortened(stages.isEmpty() ? capitalised(clause) : joiner.arg(clause), 200),
                       remaining.at(stages.size())});
    }
    return stages;
}

void addTiles(SearchRun &run, Searcher &searcher, const Progress &progress)
{
    const RowSet pictured =
        *run.rows & searcher.find(Query::test(derived::pictures, Query::Operator::Recorded), progress);
    for (const Seq seq : searcher.sorted(pictured, run.order.sortAttribute, run.order.sortOrder, progress)) {
        progress.check();
        run.hasMoreTiles = run.tiles.size() >= SearchRun::maxTiles;
        if (run.hasMoreTiles)
            return;
        const qsizetype count = searcher.store().records().at(seq).examination.pictures.size();
        for (qsizetype picture = 0; picture < count; ++picture)
            run.tiles.append({seq, picture});
    }
}

} // namespace

SearchRun SearchRun::perform(Searcher &searcher, const SearchOrder &order, const Progress &progress)
{
    SearchOutcome outcome = searcher.outcome(order.query, progress);
    SearchRun run{order, std::make_shared<const RowSet>(std::move(outcome.rows)),
                  order.byPatient ? outcome.patients : outcome.examinations};
    run.funnel = funnelOf(searcher, order, progress);
    run.doubts = searcher.doubts(order.query, progress);
    if (order.wantsPictures)
        addTiles(run, searcher, progress);
    else
        run.listed = searcher.sorted(order.byPatient ? searcher.latestPerPatient(*run.rows) : *run.rows,
                                     order.sortAttribute, order.sortOrder, progress);
    return run;
}

} // namespace medview::ui
