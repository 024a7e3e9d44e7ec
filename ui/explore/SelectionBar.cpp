#include "ui/explore/SelectionBar.h"

#include "knowledgebase/analysis/Groups.h"
#include "knowledgebase/model/Text.h"
#include "ui/explore/FigureView.h"
#include "ui/widgets/FormDialog.h"
#include "ui/widgets/Pictures.h"

#include <QComboBox>

namespace medview::ui {

SelectionBar::SelectionBar(Session &session)
    : m_session(session)
    , m_request(session.worker())
    , m_count(makeLabel({}, "heading"))
    , m_origin(makeElidedLabel("muted"))
    , m_read(makeButton({}, "quiet"))
{
    m_count->setObjectName("selectionCount");
    m_origin->setObjectName("selectionOrigin");
    QPushButton *pictures = makeButton(tr("Pictures"), "quiet");
    QPushButton *keep = makeButton(tr("Keep only these"), "quiet");
    QPushButton *group = makeButton(tr("Make a group…"), "quiet");
    QPushButton *clear = makeIconButton("close", tr("Select nothing"));
    m_read->setObjectName("readSelection");
    pictures->setObjectName("selectionPictures");
    keep->setObjectName("keepSelection");
    group->setObjectName("makeGroup");
    m_actions = holding(row({m_read, pictures, keep, group, clear}, 0));
    setLayout(row({m_count, {m_origin, 1}, m_actions}, space::medium));
    layout()->setContentsMargins(space::tight, 0, 0, 0);
    setFixedHeight(32);

    connect(m_read, &QPushButton::clicked, this, &SelectionBar::read);
    connect(pictures, &QPushButton::clicked, this, &SelectionBar::showPictures);
    connect(keep, &QPushButton::clicked, this, [this] {
        emit keepOnlyRequested(m_census->identitiesOf(selected()), m_session.selectionDescription());
    });
    connect(group, &QPushButton::clicked, this, &SelectionBar::askForGroup);
    connect(clear, &QPushButton::clicked, this, [this] { m_session.setSelection(nullptr); });
    connect(&session, &Session::selectionChanged, this, &SelectionBar::showSelection);
    connect(&m_request, &Request::failed, &session, &Session::problem);
    showSelection();
}

void SelectionBar::setCensus(const std::shared_ptr<const analysis::Census> &census)
{
    if (census && std::exchange(m_census, census) != census)
        showSelection();
}

RowSet SelectionBar::selected() const
{
    return m_session.selection() && m_census ? *m_session.selection() & m_census->current() : RowSet();
}

void SelectionBar::showSelection()
{
    const RowSet rows = selected();
    m_actions->setVisible(!rows.isEmpty());
    m_count->setVisible(!rows.isEmpty());
    m_origin->setText(
        rows.isEmpty()
            ? tr("Click or drag in a view to select; Ctrl adds. What is selected lights up in every view.")
            : shortened(m_session.selectionDescription(), 200));
    m_origin->setToolTip(rows.isEmpty() ? QString() : asToolTip(m_session.selectionDescription()));
    if (!rows.isEmpty())
        m_count->setText(tr("%1 of %2")
                             .arg(countedExaminations(analysis::sizeOf(rows)),
                                  countedPatients(m_census->count(rows, analysis::Unit::Patients))));
    m_read->setText(rows.cardinality() == 1 ? tr("Open the record") : tr("Summaries"));
}

void SelectionBar::read()
try {
    const RowSet rows = selected();
    if (rows.cardinality() != 1) {
        emit m_session.selectionRequested();
        return;
    }
    const Examination examination = m_session.store().records().at(rows.minimum()).examination;
    m_session.showExamination(examination.patient, examination.id);
} catch (const Error &error) {
    emit m_session.problem(error.message());
}

void SelectionBar::showPictures()
{
    constexpr qsizetype mostShown = 20'000;
    m_request.run(
        [rows = selected()](Searcher &searcher, const Progress &progress) {
            QList<PictureModel::Tile> tiles;
            for (const auto &[scopes, count, holders] : searcher.valueRows(derived::pictures, progress)) {
                for (const Seq seq : toVector(*holders & rows)) {
                    for (qsizetype picture = 0; picture < count.toInt() && tiles.size() < mostShown;
                         ++picture)
                        tiles.append({seq, picture});
                }
            }
            std::ranges::stable_sort(tiles, {}, &PictureModel::Tile::seq);
            return tiles;
        },
        [this](const QList<PictureModel::Tile> &tiles) {
            const QString count = counted(tiles.size(), tr("picture"), tr("pictures"));
            auto *dialog = new FormDialog(
                this,
                (tiles.size() == mostShown ? tr("The first %1 of the selection") : tr("%1 of the selection"))
                    .arg(count),
                tr("Close"));
            auto *grid = new PictureGrid(m_session.store(), true);
            grid->setObjectName("selectionPictureGrid");
            grid->setMinimumSize(860, 460);
            grid->pictures().setTiles(tiles);
            connect(grid, &QListView::activated, grid,
                    [grid](const QModelIndex &index) { grid->openViewer(index.row()); });
            dialog->addField(tiles.isEmpty() ? tr("None of the selected examinations has a picture.")
                                             : QString(),
                             grid, 1);
            dialog->dropCancel();
            dialog->ask({});
        });
}

void SelectionBar::askForGroup()
try {
    const QList<analysis::Group> groups = analysis::groupsOf(m_session.store());
    auto *dialog = new FormDialog(this, tr("Make a group"), tr("Make it"));
    const QLineEdit *name = dialog->addLine(tr("Name"));
    auto *colours = new QComboBox;
    for (const QString &text : {tr("Blue"), tr("Orange"), tr("Green"), tr("Red"), tr("Light blue"),
                                tr("Pink"), tr("Yellow"), tr("Black or white")}) {
        QPixmap swatch(14, 14);
        swatch.fill(seriesColour(colours->count()));
        colours->addItem(swatch, text);
    }
    colours->setCurrentIndex(static_cast<int>(groups.size() % seriesColours));
    dialog->addField(tr("Colour"), colours);
    dialog->addField({},
                     makeParagraph(tr("It keeps these examinations, and how they were chosen: %1")
                                       .arg(shortened(m_session.selectionDescription(), 300))));
    dialog->ask([this, name, colours, groups, identities = m_census->identitiesOf(selected()),
                 origin = m_session.selectionDescription()] {
        if (std::ranges::any_of(groups, [name](const analysis::Group &group) {
                return sameText(group.name, cleaned(name->text()));
            }))
            throw Error(tr("There is a group of that name already."));
        analysis::saveGroup(m_session.store(),
                            {cleaned(name->text()), colours->currentIndex(), origin, identities});
        m_session.refresh();
    });
} catch (const Error &error) {
    emit m_session.problem(error.message());
}

} // namespace medview::ui
