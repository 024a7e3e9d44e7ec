#include "ui/patients/PatientList.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/Generator.h"
#include "ui/style/Language.h"
#include "ui/widgets/Choices.h"
#include "ui/widgets/Controls.h"

#include <QApplication>
#include <QCheckBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QTableView>

namespace medview::ui {
namespace {

struct PatientRow
{
    QString code;
    qint64 lastMoment = 0;
    qint64 visits = 0;
    bool isSelected = false;
};

std::vector<PatientRow> loadPatients(Searcher &searcher, const RowSet *selection, const Progress &progress)
{
    const Timeline &timeline = searcher.timeline();
    progress.check();
    const QStringList codes = searcher.store().records().patientCodes();
    progress.check();
    const RowSet selected =
        selection != nullptr ? timeline.patientsOf(*selection & searcher.current()) : RowSet();
    std::vector<PatientRow> rows;
    for (const PatientNumber patient : toVector(timeline.patientsOf(searcher.current()))) {
        const std::span<const Seq> visits = timeline.visitsOf(patient);
        rows.push_back({codes.value(patient), timeline.at(visits.back()).moment, std::ssize(visits),
                        selected.contains(patient)});
    }
    std::ranges::stable_sort(rows, std::greater(), &PatientRow::lastMoment);
    return rows;
}

} // namespace

class PatientModel : public QAbstractListModel
{
public:
    PatientModel(Store &store, QObject *parent) : QAbstractListModel(parent), m_store(store) {}

    /// From the code or, for the rows that come into sight, from the records.
    QString descriptionOf(const QString &code) const
    try {
        if (!m_descriptions.contains(code)) {
            QString &text = m_descriptions[code] = summary::describePatient(code, interfaceLanguage());
            if (text.isEmpty())
                text = summary::describePatient(examinationsOf(m_store.records().visitsOf(code)),
                                                interfaceLanguage());
        }
        return m_descriptions.value(code);
    } catch (const Error &) {
        return {}; // The session's poll says what is wrong with the base.
    }

    const std::vector<PatientRow> &all() const { return m_all; }
    const PatientRow &at(int row) const { return *m_shown.at(static_cast<std::size_t>(row)); }

    void setPatients(std::vector<PatientRow> patients)
    {
        beginResetModel();
        m_shown.clear();
        m_descriptions.clear();
        m_all = std::move(patients);
        endResetModel();
    }

    void filter(const QString &text, bool onlySelection)
    {
        beginResetModel();
        m_shown.clear();
        for (const PatientRow &patient : m_all) {
            if ((patient.isSelected || !onlySelection) && patient.code.contains(text, Qt::CaseInsensitive))
                m_shown.push_back(&patient);
        }
        // Someone who types `42` wants patient 42 before 0042.
        std::ranges::stable_partition(
            m_shown, [&text](const PatientRow *patient) { return sameText(patient->code, text); });
        endResetModel();
    }

    QModelIndex indexOf(const QString &code) const
    {
        const auto found = std::ranges::find_if(
            m_shown, [&code](const PatientRow *patient) { return sameText(patient->code, code); });
        return index(static_cast<int>(found - m_shown.begin()));
    }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
    }
    QVariant data(const QModelIndex &index, int role) const override
    {
        return role == Qt::DisplayRole ? at(index.row()).code : QVariant();
    }

private:
    Store &m_store;
    mutable QHash<QString, QString> m_descriptions;
    std::vector<PatientRow> m_all;
    std::vector<const PatientRow *> m_shown;
};

namespace {

class PatientDelegate : public QStyledItemDelegate
{
public:
    explicit PatientDelegate(PatientModel *model) : QStyledItemDelegate(model), m_model(*model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const PatientRow &patient = m_model.at(index.row());
        const QString day = patient.lastMoment == 0
            ? QString()
            : QDate::fromJulianDay(patient.lastMoment / VisitDate::secondsPerDay).toString(Qt::ISODate);
        const QRect inner = option.rect.adjusted(space::small, 6, -space::small, -6);
        painter->save();
        paintRowGround(painter, option);
        painter->setFont(smaller(option.font));
        painter->setPen(colour(Colour::Muted));
        const QString visits = counted(patient.visits, PatientList::tr("visit"), PatientList::tr("visits"));
        const int roomForCode =
            inner.width() - painter->fontMetrics().horizontalAdvance(visits) - space::small;
        painter->drawText(inner.adjusted(0, 2, 0, 0), Qt::AlignRight | Qt::AlignTop, visits);
        painter->drawText(inner, Qt::AlignRight | Qt::AlignBottom, day);
        painter->drawText(inner, Qt::AlignLeft | Qt::AlignBottom, m_model.descriptionOf(patient.code));
        painter->setFont(emphasised(option.font));
        painter->setPen(colour(Colour::Text));
        painter->drawText(inner, Qt::AlignLeft | Qt::AlignTop,
                          painter->fontMetrics().elidedText(patient.code, Qt::ElideMiddle, roomForCode));
        painter->restore();
    }

private:
    const PatientModel &m_model;
};

} // namespace

PatientList::PatientList(Session &session)
    : SessionView(session)
    , m_request(session.worker())
    , m_model(new PatientModel(session.store(), this))
    , m_search(makeSearchField(tr("Find a patient code")))
    , m_onlySelection(new QCheckBox(tr("Only the selection")))
    , m_count(makeLabel(tr("Loading…"), "caption"))
    , m_list(new QTableView)
{
    // A table, because a list view lays out every row, which is slow for a large clinic.
    styleTable(m_list);
    m_list->horizontalHeader()->hide();
    m_list->verticalHeader()->setDefaultSectionSize((2 * fontMetrics().height()) + space::large);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setModel(m_model);
    m_list->setItemDelegate(new PatientDelegate(m_model));
    m_list->setObjectName("patientList");
    m_list->setAccessibleName(tr("Patients"));
    m_search->setObjectName("patientSearch");
    m_search->installEventFilter(this);
    setLayout(column({m_search, m_onlySelection, m_count, {m_list, 1}}));
    setFocusProxy(m_search);

    connect(m_search, &QLineEdit::textEdited, this, [this] {
        applyFilter();
        if (!m_search->text().isEmpty())
            m_list->setCurrentIndex(m_model->index(0));
    });
    connect(m_onlySelection, &QCheckBox::toggled, this, &PatientList::applyFilter);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &index) {
                if (index.isValid() && !sameText(m_model->at(index.row()).code, this->session().patient()))
                    this->session().setPatient(m_model->at(index.row()).code);
            });
    connect(&session, &Session::selectionChanged, this, &PatientList::invalidate);
    connect(&m_request, &Request::failed, &session, &Session::problem);
    connect(&m_request, &Request::advanced, this,
            [this](int percent) { m_count->setText(tr("Indexing… %1%").arg(percent)); });
}

void PatientList::showOnlySelection()
{
    m_search->clear();
    m_onlySelection->setChecked(true);
    applyFilter();
}

void PatientList::revealCurrent()
{
    if (highlightCurrent())
        return;
    m_search->clear();
    m_onlySelection->setChecked(false);
    applyFilter();
}

void PatientList::reload()
{
    m_onlySelection->setVisible(session().selection() != nullptr);
    m_onlySelection->setToolTip(asToolTip(session().selectionDescription()));
    if (!session().selection())
        m_onlySelection->setChecked(false);
    m_request.run(
        [selection = session().selection()](Searcher &searcher, const Progress &progress) {
            return loadPatients(searcher, selection.get(), progress);
        },
        [this](std::vector<PatientRow> patients) {
            m_model->setPatients(std::move(patients));
            applyFilter();
            emit loaded(!m_model->all().empty());
        });
}

void PatientList::hideEvent(QHideEvent *event)
{
    // A large clinic's list would hold up the view that the user has turned to.
    if (m_request.isRunning() && !isVisible()) {
        m_request.cancel();
        invalidate();
    }
    SessionView::hideEvent(event);
}

void PatientList::applyFilter()
{
    m_model->filter(cleaned(m_search->text()), m_onlySelection->isChecked());
    const QString total = countedPatients(std::ssize(m_model->all()));
    const bool isAll = m_model->rowCount() == std::ssize(m_model->all());
    m_count->setText(isAll ? total : tr("%1 of %2").arg(QLocale().toString(m_model->rowCount()), total));
    if (!highlightCurrent() && (session().patient().isEmpty() || m_onlySelection->isChecked()))
        m_list->setCurrentIndex(m_model->index(0));
}

bool PatientList::highlightCurrent()
{
    const QModelIndex index = m_model->indexOf(session().patient());
    m_list->setCurrentIndex(index);
    return index.isValid();
}

bool PatientList::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent *>(event)->key();
        if (key == Qt::Key_Down || key == Qt::Key_Up || key == Qt::Key_PageDown || key == Qt::Key_PageUp)
            return QApplication::sendEvent(m_list, event);
    }
    return SessionView::eventFilter(watched, event);
}

} // namespace medview::ui
