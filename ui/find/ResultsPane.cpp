#include "ui/find/ResultsPane.h"

#include "knowledgebase/model/Text.h"
#include "ui/find/ResultDetail.h"
#include "ui/find/ResultModel.h"
#include "ui/session/BusyIndicator.h"
#include "ui/widgets/AttributeBrowser.h"
#include "ui/widgets/FormDialog.h"

#include <QHeaderView>
#include <QSplitter>
#include <QTableView>

namespace medview::ui {
namespace {

void collectAttributes(const Query &query, QStringList &attributes)
{
    if (query.kind == Query::Kind::Test && !query.isAllText && !attributes.contains(query.name))
        attributes << query.name;
    for (const Query &part : query.parts)
        collectAttributes(part, attributes);
}

} // namespace

ResultsPane::ResultsPane(Session &session, Request &request)
    : m_session(session)
    , m_count(makeLabel({}, "heading"))
    , m_others(makeLabel({}, "muted"))
    , m_bar(new TallyBar)
    , m_unit(new Segments({tr("Examinations"), tr("Patients")}))
    , m_view(new Segments({tr("Table"), tr("Pictures")}))
    , m_pages(new QStackedWidget)
    , m_model(new ResultModel(session, this))
    , m_table(new QTableView)
    , m_wall(new PictureGrid(session.store(), true))
    , m_empty(new EmptyState("find"))
    , m_detail(new ResultDetail(session))
{
    styleTable(m_table);
    m_table->setModel(m_model);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setObjectName("resultTable");
    m_table->setAccessibleName(tr("Results"));
    m_table->horizontalHeader()->setSortIndicatorShown(true);
    m_table->horizontalHeader()->setResizeContentsPrecision(40);
    m_table->horizontalHeader()->setMaximumSectionSize(600);
    m_wall->setObjectName("pictureWall");
    for (QWidget *page : std::initializer_list<QWidget *>{m_table, m_wall, m_empty})
        m_pages->addWidget(page);
    QSplitter *splitter = makeSplitter(
        Qt::Horizontal,
        {makeCard(column({buildHeader(request), m_bar, {m_pages, 1}})), makeCard(column({m_detail}))},
        {900, 340});
    splitter->setStretchFactor(0, 1);
    setLayout(column({splitter}));

    connect(m_unit, &Segments::changed, this, &ResultsPane::orderChanged);
    connect(m_view, &Segments::changed, this, &ResultsPane::orderChanged);
    connect(m_table->horizontalHeader(), &QHeaderView::sectionClicked, this, &ResultsPane::sortBy);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &index) { choose(index.isValid() ? m_model->seqAt(index.row()) : 0); });
    connect(m_table, &QTableView::activated, this, [this](const QModelIndex &index) {
        try {
            const Examination examination =
                m_session.store().records().at(m_model->seqAt(index.row())).examination;
            m_session.showExamination(examination.patient, examination.id);
        } catch (const Error &error) {
            emit m_session.problem(error.message());
        }
    });
    connect(m_wall->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &index) {
                choose(index.isValid() ? m_wall->pictures().seqAt(index.row()) : 0);
            });
    connect(m_wall, &QListView::activated, this,
            [this](const QModelIndex &index) { m_wall->openViewer(index.row()); });
}

QLayout *ResultsPane::buildHeader(Request &request)
{
    m_count->setObjectName("resultCount");
    m_others->setObjectName("resultOthers");
    m_others->setMinimumWidth(1);
    m_unit->setObjectName("resultUnit");
    m_view->setObjectName("resultView");
    QPushButton *columns = makeIconButton("columns", tr("Choose columns…"));
    columns->setObjectName("chooseColumns");
    connect(columns, &QPushButton::clicked, this, &ResultsPane::chooseColumns);
    auto *busy = new BusyIndicator(request);
    connect(busy, &BusyIndicator::cancelled, this,
            [this] { showNoResults(tr("Search cancelled"), tr("Change the search to run it again.")); });
    return row({{column({m_count, m_others}, 0), 1}, busy, m_unit, m_view, columns});
}

SearchOrder ResultsPane::orderFor(Query query) const
{
    SearchOrder order{std::move(query), m_unit->current() == 1, m_view->current() == 1};
    if (columnsFor(order.query).contains(m_order.sortAttribute)) {
        order.sortAttribute = m_order.sortAttribute;
        order.sortOrder = m_order.sortOrder;
    }
    return order;
}

QStringList ResultsPane::columnsFor(const Query &query) const
{
    const Catalogue &catalogue = m_session.catalogue();
    QStringList attributes = m_columns;
    if (attributes.isEmpty()) {
        attributes = {derived::patient, derived::date, derived::age, derived::sex};
        attributes.removeIf([&catalogue](const QString &name) {
            return name != derived::patient && !catalogue.isRecorded(name);
        });
        collectAttributes(query, attributes);
        if (catalogue.isRecorded("Diag-def") && !attributes.contains("Diag-def"))
            attributes << "Diag-def";
    }
    attributes.removeIf(
        [&catalogue](const QString &name) { return catalogue.attributeNamed(name).isEmpty(); });
    return attributes;
}

void ResultsPane::showRun(SearchRun run)
{
    m_order = run.order;
    const Tally &tally = run.tally;
    const QLocale locale;
    const QString total =
        m_order.byPatient ? countedPatients(tally.total()) : countedExaminations(tally.total());
    const bool isEverything = m_order.query.isEverything();
    m_count->setText(isEverything ? total : tr("%1 of %2 match").arg(locale.toString(tally.matching), total));
    QString others = isEverything
        ? tr("No criteria yet")
        : tr("%1 not matching  ·  %2 unknown")
              .arg(locale.toString(tally.notMatching), locale.toString(tally.unknown));
    if (m_order.wantsPictures)
        others += "  ·  " + (run.hasMoreTiles ? tr("the first ") : QString())
            + counted(run.tiles.size(), tr("picture"), tr("pictures"));
    m_others->setText(others);
    m_bar->setTally(tally);

    const Seq chosen = m_chosen;
    m_wall->pictures().setTiles(run.tiles);
    showTable(std::move(run.listed));
    if (const int row = m_model->rowOf(chosen); row >= 0)
        m_table->selectRow(row);
    else
        choose(0);

    m_pages->setCurrentWidget(m_order.wantsPictures ? static_cast<QWidget *>(m_wall) : m_table);
    if (tally.total() == 0)
        m_empty->setText(tr("Nothing to search yet"),
                         tr("Enter an examination, or import some from the File menu."));
    else if (tally.matching == 0)
        m_empty->setText(tr("Nothing matches"),
                         tr("The bars beside the query show where the last ones drop out."));
    else
        m_empty->setText(tr("No pictures"), tr("None of the matching examinations has a picture."));
    if (m_model->rowCount() + run.tiles.size() == 0)
        m_pages->setCurrentWidget(m_empty);
}

void ResultsPane::showTable(std::vector<Seq> listed)
{
    constexpr int widestAtFirst = 220;
    const QStringList columns = columnsFor(m_order.query);
    const bool keepsWidths = columns == m_model->attributes() && m_model->rowCount() > 0;
    m_model->setResults(std::move(listed), columns);
    m_table->horizontalHeader()->setSortIndicator(static_cast<int>(columns.indexOf(m_order.sortAttribute)),
                                                  m_order.sortOrder);
    for (int column = 0; column < columns.size() && !keepsWidths; ++column) {
        m_table->resizeColumnToContents(column);
        m_table->setColumnWidth(column, std::min(m_table->columnWidth(column), widestAtFirst));
    }
}

void ResultsPane::showNoResults(const QString &title, const QString &advice)
{
    m_count->setText(title);
    m_others->clear();
    m_bar->setTally({});
    m_model->setResults({}, m_model->attributes());
    m_wall->pictures().setTiles({});
    choose(0);
    m_empty->setText(title, advice);
    m_pages->setCurrentWidget(m_empty);
}

void ResultsPane::choose(Seq seq)
{
    m_chosen = seq;
    m_detail->showResult(seq, m_order.query);
}

void ResultsPane::chooseColumns()
{
    auto *dialog = new FormDialog(this, tr("Columns"), tr("Show these"));
    auto *browser = new AttributeBrowser;
    browser->setTicked(m_model->attributes());
    browser->setCatalogue(m_session.catalogue());
    browser->setMinimumHeight(380);
    dialog->addField(tr("With none ticked, the columns follow the search."), browser, 1);
    dialog->ask([this, browser] {
        m_columns = browser->ticked();
        emit orderChanged();
    });
}

void ResultsPane::sortBy(int column)
{
    const QString attribute = m_model->attributes().at(column);
    const bool reverses = attribute == m_order.sortAttribute && m_order.sortOrder == Qt::AscendingOrder;
    m_order.sortAttribute = attribute;
    m_order.sortOrder = reverses ? Qt::DescendingOrder : Qt::AscendingOrder;
    emit orderChanged();
}

} // namespace medview::ui
