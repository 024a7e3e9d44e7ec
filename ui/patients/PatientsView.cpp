#include "ui/patients/PatientsView.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/Generator.h"
#include "ui/patients/PatientList.h"
#include "ui/patients/Revisions.h"
#include "ui/patients/VisitTimeline.h"
#include "ui/widgets/Panels.h"
#include "ui/widgets/PictureComparison.h"
#include "ui/widgets/Pictures.h"
#include "ui/widgets/ReadingView.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QStackedWidget>

namespace medview::ui {
namespace {

enum Page { BlankPage, RecordPage, WelcomePage };

} // namespace

PatientsView::PatientsView(Session &session)
    : Workspace(session)
    , m_patients(new PatientList(session))
    , m_pages(new QStackedWidget)
    , m_title(makeLabel({}, "title"))
    , m_subtitle(makeLabel({}, "muted"))
    , m_language(new Segments({"English", "Svenska"}))
    , m_timeline(new VisitTimeline)
    , m_summary(new ReadingView)
    , m_pictures(new PictureGrid(session.store(), false))
{
    m_pages->addWidget(new QWidget);
    m_pages->addWidget(buildRecord());
    m_pages->addWidget(buildWelcome());
    QFrame *listCard = makeCard(column({m_patients}));
    listCard->setFixedWidth(264);
    setLayout(padded(row({listCard, {makeCard(column({m_pages}), space::large), 1}}, space::medium),
                     space::medium));
    setFocusProxy(m_patients);

    connect(m_patients, &PatientList::loaded, this, [this](bool hasPatients) {
        if (!hasPatients)
            m_pages->setCurrentIndex(WelcomePage);
    });
    connect(&session, &Session::patientChanged, this, [this] {
        m_examinationId.clear();
        invalidate();
    });
    connect(&session, &Session::selectionChanged, this, &PatientsView::invalidate);
    connect(&session, &Session::examinationRequested, this, [this](const QString &id) {
        m_examinationId = id;
        m_patients->revealCurrent();
        invalidate();
    });
    connect(m_timeline, &QListWidget::currentRowChanged, this, &PatientsView::showSummary);
    connect(m_language, &Segments::changed, this, &PatientsView::showSummary);
    for (const auto signal : {&QListView::clicked, &QListView::activated})
        connect(m_pictures, signal, this,
                [this](const QModelIndex &index) { m_pictures->openViewer(index.row()); });
}

QWidget *PatientsView::buildRecord()
{
    QPushButton *copy = makeButton(tr("Copy text"), "", "copy");
    QPushButton *examine = makeButton(tr("New examination"), "primary", "plus");
    examine->setObjectName("examinePatient");
    connect(copy, &QPushButton::clicked, this, &PatientsView::copySummary);
    connect(examine, &QPushButton::clicked, this, [this] { emit newExaminationRequested(m_title->text()); });

    m_title->setMinimumWidth(1);
    m_timeline->setFixedWidth(184);
    m_timeline->setObjectName("visitTimeline");
    m_summary->setObjectName("summary");
    m_summary->setAccessibleName(tr("Summary"));
    m_pictures->setObjectName("patientPictures");
    m_pictures->setFixedWidth(PictureGrid::thumbnailSize.width() + 28);
    QPushButton *compare = makeButton(tr("Compare…"), "quiet");
    compare->setObjectName("comparePictures");
    connect(compare, &QPushButton::clicked, this, [this] {
        QList<Examination> visits = examinationsOf(m_visits);
        std::ranges::reverse(visits);
        showPictureComparison(this, visits, [this](const QString &sha256) {
            return session().store().pictures().content(sha256);
        });
    });
    m_picturePane =
        holding(column({row({makeLabel(tr("Pictures"), "caption"), {}, compare}), m_pictures}, 0));
    return holding(
        column({row({{column({m_title, m_subtitle}, 0), 1}, m_language, copy, buildVisitMenu(), examine}),
                makeRule(Qt::Horizontal),
                {row({m_timeline, makeRule(Qt::Vertical), {m_summary, 1}, m_picturePane}, space::large), 1}},
               space::medium));
}

QWidget *PatientsView::buildVisitMenu()
{
    QPushButton *button = makeMenuButton(tr("Visit"));
    button->setObjectName("visitMenu");
    QMenu *menu = button->menu();
    // While the whole history is shown, it is about the latest visit, and each entry names the day.
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        const Revision visit = m_visits.value(std::max(0, m_timeline->currentRow() - 1));
        const QString day = visit.examination.date.isKnown()
            ? visit.examination.date.day().toString(Qt::ISODate)
            : tr("the undated visit");
        menu->clear();
        menu->addAction(tr("Amend %1").arg(day), this, [this, visit] { emit amendmentRequested(visit); });
        menu->addAction(tr("Withdraw %1…").arg(day), this,
                        [this, visit] { askToWithdraw(this, session(), visit); });
        menu->addAction(tr("Revisions of %1…").arg(day), this,
                        [this, visit] { showRevisions(this, session(), visit.examination.id); });
    });
    return button;
}

QWidget *PatientsView::buildWelcome()
{
    auto *empty = new EmptyState("patients");
    empty->setText(tr("No patients yet"),
                   tr("Enter the first examination, or bring in the records that the clinic already has."));
    QPushButton *examine = makeButton(tr("New examination"), "primary", "plus");
    QPushButton *import = makeButton(tr("Import MedView data…"), "", "import");
    connect(examine, &QPushButton::clicked, this, [this] { emit newExaminationRequested({}); });
    connect(import, &QPushButton::clicked, this, &PatientsView::importRequested);
    empty->addButton(examine);
    empty->addButton(import);
    return empty;
}

void PatientsView::showOnlySelection()
{
    m_patients->showOnlySelection();
}

void PatientsView::reload()
{
    try {
        m_visits = session().store().records().visitsOf(session().patient());
    } catch (const Error &error) {
        m_visits.clear();
        emit session().problem(error.message());
    }
    if (m_visits.isEmpty()) {
        m_pages->setCurrentIndex(m_pages->currentIndex() == WelcomePage ? WelcomePage : BlankPage);
        return;
    }
    // The latest first, and undated ones still last.
    std::reverse(m_visits.begin(), std::ranges::find_if(m_visits, [](const Revision &visit) {
                     return !visit.examination.date.isKnown();
                 }));

    QList<VisitTimeline::Visit> stops;
    int currentRow = 0;
    for (const Revision &visit : std::as_const(m_visits)) {
        const Examination &examination = visit.examination;
        stops.append(
            {examination.date.isKnown() ? examination.date.day().toString(Qt::ISODate) : tr("Date unknown"),
             gistOf(examination), !examination.pictures.isEmpty(),
             session().selection() && session().selection()->contains(visit.seq)});
        if (examination.id == m_examinationId)
            currentRow = static_cast<int>(stops.size());
    }
    const QString code = m_visits.first().examination.patient;
    m_title->setText(code);
    m_subtitle->setText(summary::describePatient(code, "en"));
    m_subtitle->setVisible(!m_subtitle->text().isEmpty());
    m_timeline->setVisits(stops);
    m_timeline->setCurrentRow(currentRow);
    m_pages->setCurrentIndex(RecordPage);
}

QString PatientsView::gistOf(const Examination &examination) const
{
    for (const QString attribute : {"Vis-cause", "Diag-def", "Diag-tent", "Diag-hist", "Exam-type"}) {
        if (const QStringList values = examination.values(attribute); !values.isEmpty())
            return session().wording().shown(attribute, values.first());
    }
    return counted(examination.observations.size(), tr("answer"), tr("answers"));
}

void PatientsView::showSummary()
{
    const int row = m_timeline->currentRow();
    if (row < 0 || row > m_visits.size())
        return;
    const QList<Revision> shown = row == 0 ? m_visits : m_visits.mid(row - 1, 1);
    m_examinationId = row == 0 ? QString() : shown.first().examination.id;
    const summary::Generator generator(summary::Template::shipped(m_language->current() == 0 ? "en" : "sv"),
                                       session().catalogue());
    m_document = generator.describe(examinationsOf(shown), session().isSynthetic());

    QString html;
    for (const summary::VisitText &visit : std::as_const(m_document.visits))
        html += "<h2>" + visit.heading.toHtmlEscaped() + "</h2>" + summary::toHtmlFragment(visit);
    m_summary->setContent(html);

    QList<PictureModel::Tile> tiles;
    for (const Revision &visit : shown) {
        for (qsizetype picture = 0; picture < visit.examination.pictures.size(); ++picture)
            tiles.append({visit.seq, picture});
    }
    m_picturePane->setVisible(!tiles.isEmpty());
    m_pictures->pictures().setTiles(std::move(tiles));
}

void PatientsView::copySummary() const
{
    QApplication::clipboard()->setText(summary::toText(m_document));
}

} // namespace medview::ui
