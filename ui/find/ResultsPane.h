#pragma once

#include "ui/find/SearchRun.h"
#include "ui/session/Session.h"

class QLabel;
class QStackedWidget;
class QTableView;

namespace medview::ui {

class EmptyState;
class ResultDetail;
class ResultModel;
class Segments;

/// A search's counts, its results as a table or a wall of pictures, and the chosen one in detail.
class ResultsPane : public QWidget
{
    Q_OBJECT

public:
    /// It shows the request's progress, and can cancel it.
    ResultsPane(Session &session, Request &request);

    /// How the user wants this query's results shown.
    SearchOrder orderFor(Query query) const;
    void showRun(SearchRun run);
    /// So that the results of an earlier query are not taken for those of this one.
    void showNoResults(const QString &title, const QString &advice);

signals:
    void orderChanged();

private:
    QLayout *buildHeader(Request &request);
    QStringList columnsFor(const Query &query) const;
    void showTable(std::vector<Seq> listed);
    void choose(Seq seq);
    void chooseColumns();
    void sortBy(int column);

    Session &m_session;
    SearchOrder m_order;
    Seq m_chosen = 0;
    /// Empty until the user chooses; the columns then follow the query.
    QStringList m_columns;
    QLabel *m_count;
    QLabel *m_others;
    TallyBar *m_bar;
    Segments *m_unit;
    Segments *m_view;
    QStackedWidget *m_pages;
    ResultModel *m_model;
    QTableView *m_table;
    PictureGrid *m_wall;
    EmptyState *m_empty;
    ResultDetail *m_detail;
};

} // namespace medview::ui
