#include "ui/examine/ExamineView.h"

#include "knowledgebase/model/Text.h"
#include "ui/examine/FormView.h"
#include "ui/examine/ValuePane.h"
#include "ui/widgets/FormDialog.h"

#include <QComboBox>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScopeGuard>

namespace medview::ui {
namespace {

void showNote(QLabel *label, const QString &text, bool isError = false)
{
    label->setText(text);
    setRole(label, isError ? "error" : "muted");
}

QString nowText()
{
    return QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm");
}

} // namespace

ExamineView::ExamineView(Session &session)
    : Workspace(session)
    , m_model(new FormModel(this))
    , m_values(new ValuePane(session))
    , m_form(new FormView(*m_model, *m_values))
    , m_sectionModel(new ChoiceModel)
    , m_sections(makeChoiceList(m_sectionModel))
    , m_patient(new QLineEdit)
    , m_patientNote(makeLabel({}, "muted"))
    , m_date(new QLineEdit)
    , m_dateNote(makeLabel({}, "muted"))
    , m_protocols(new QComboBox)
    , m_save(makeButton(tr("Save examination"), "primary", "check"))
    , m_banner(new Banner)
{
    m_sections->setFocusPolicy(Qt::NoFocus);
    m_sections->setAccessibleName(tr("Sections"));
    m_banner->setObjectName("examineBanner");
    QFrame *sections =
        makeCard(column({makeLabel(tr("Sections"), "caption"),
                         {m_sections, 1},
                         makeParagraph(tr("Page Up and Page Down move between sections. Ctrl+S saves."))}));
    sections->setFixedWidth(248);
    QFrame *values = makeCard(column({m_values}));
    values->setFixedWidth(320);
    QFrame *form = makeCard(column({m_form}), space::large);
    form->layout()->setContentsMargins(space::large, space::small, space::tight, space::small);
    setLayout(padded(column({buildHeader(), m_banner, {row({sections, {form, 1}, values}, space::medium), 1}},
                            space::medium),
                     space::medium));
    setFocusProxy(m_patient);

    connect(m_sections, &QListView::clicked, this,
            [this](const QModelIndex &index) { m_form->focusSection(index.row()); });
    connect(m_form, &FormView::sectionChanged, this,
            [this](int section) { m_sections->setCurrentIndex(m_sectionModel->index(section)); });
    connect(m_form, &FormView::leftAtEnd, m_save, qOverload<>(&QWidget::setFocus));
    connect(m_form, &FormView::leftAtStart, m_date, qOverload<>(&QWidget::setFocus));
    connect(m_model, &QAbstractItemModel::dataChanged, this, &ExamineView::showProgress);
    connect(m_protocols, &QComboBox::activated, this, &ExamineView::startEmptyForm);
}

QWidget *ExamineView::buildHeader()
{
    m_patient->setObjectName("patientCode");
    m_patient->setAccessibleName(tr("Patient code"));
    m_patient->setMaxLength(Examination::maxNameLength);
    m_patient->setFixedWidth(200);
    m_date->setObjectName("visitDate");
    m_date->setAccessibleName(tr("Date"));
    m_date->setPlaceholderText(tr("Unknown"));
    m_date->setFixedWidth(150);
    m_protocols->setAccessibleName(tr("Protocol"));
    m_protocols->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_patientNote->setObjectName("patientNote");
    m_dateNote->setObjectName("dateNote");
    bindShortcut(m_save, QKeySequence::Save);
    QPushButton *discardButton = makeButton(tr("Discard"));

    for (QLineEdit *field : {m_patient, m_date})
        field->installEventFilter(this);
    connect(m_patient, &QLineEdit::textChanged, this, &ExamineView::describePatient);
    connect(m_date, &QLineEdit::textEdited, m_dateNote, &QLabel::clear);
    connect(m_save, &QPushButton::clicked, this, &ExamineView::save);
    connect(discardButton, &QPushButton::clicked, this, &ExamineView::discard);

    const auto titled = [](const QString &title, QLayout *content) {
        return column({makeLabel(title, "caption"), content}, space::tight);
    };
    return makeCard(row({titled(tr("Patient code"), row({m_patient, m_patientNote})),
                         {},
                         titled(tr("Date"), row({m_date, m_dateNote})),
                         titled(tr("Protocol"), row({m_protocols})),
                         titled({}, row({discardButton, m_save}))},
                        space::large));
}

bool ExamineView::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent *>(event)->key();
    if (key != Qt::Key_Return && key != Qt::Key_Enter && (key != Qt::Key_Tab || watched != m_date))
        return false;
    if (validDate())
        m_form->focusField(m_model->hasAnswers() ? -1 : m_model->fieldBeside(-1, 1));
    return true;
}

void ExamineView::takeFocus()
{
    // Or the next answer would be typed into the patient's code.
    if (m_patient->text().isEmpty())
        m_patient->setFocus();
    else
        m_form->focusField(-1);
}

void ExamineView::reload()
{
    const QString chosen = m_protocols->currentData().toString();
    m_protocols->clear();
    for (const Protocol &protocol : session().catalogue().entryProtocols()) {
        if (!protocol.sections.isEmpty())
            m_protocols->addItem(protocol.title.in("en"), protocol.name);
    }
    m_protocols->setCurrentIndex(std::max(0, m_protocols->findData(chosen)));
    m_values->reload();
    if (m_model->rowCount() == 0)
        startEmptyForm();
    else
        m_model->setWording(session().wording());
    describePatient();
}

void ExamineView::startEmptyForm()
{
    const QList<Protocol> protocols = session().catalogue().entryProtocols();
    const auto found = std::ranges::find(protocols, m_protocols->currentData().toString(), &Protocol::name);
    m_model->setProtocol(found != protocols.end() ? *found : protocols.first(), session().wording());
    m_form->scrollToTop();
    if (!m_date->isModified())
        m_date->setText(nowText());
    m_dateNote->clear();
    showProgress();
}

void ExamineView::begin(const QString &patientCode)
{
    if (hasAnswers()) {
        if (!sameText(patientCode, patientInSight()))
            m_banner->showNotice(
                tr("This examination is not saved yet. Save or discard it before you start another."));
        m_form->focusField(-1);
        return;
    }
    m_banner->hide();
    m_patient->setText(patientCode);
    m_date->setModified(false);
    startEmptyForm();
    takeFocus();
}

bool ExamineView::hasAnswers() const
{
    return m_model->hasAnswers() || m_form->hasTypedText();
}

QString ExamineView::patientInSight() const
{
    return cleaned(m_patient->text());
}

QString ExamineView::unsavedWork() const
{
    return hasAnswers() ? tr("The examination being entered is not saved.") : QString();
}

void ExamineView::describePatient()
{
    const QString code = patientInSight();
    try {
        const qsizetype visits = code.isEmpty() ? 0 : session().store().records().visitsOf(code).size();
        const QString known =
            visits == 0 ? tr("New patient") : counted(visits, tr("earlier visit"), tr("earlier visits"));
        showNote(m_patientNote, code.isEmpty() ? tr("Type the code, then Enter") : known);
    } catch (const Error &) {
        m_patientNote->clear(); // Saving will say what is wrong with the base.
    }
    emit patientInSightChanged();
}

void ExamineView::showProgress()
{
    QList<Choice> sections;
    for (int index = 0; index < m_model->rowCount(); ++index) {
        const FormModel::Row &formRow = m_model->at(index);
        if (formRow.isHeading())
            sections.append({formRow.label, formRow.label});
        else if (!formRow.values.isEmpty())
            sections.last().count = std::max<qint64>(sections.last().count, 0) + 1;
    }
    m_sectionModel->setChoices(std::move(sections));
    if (m_form->currentIndex().isValid())
        m_sections->setCurrentIndex(m_sectionModel->index(m_model->at(m_form->currentIndex().row()).section));
    // Another protocol would hide answers that are then saved unseen.
    m_protocols->setEnabled(!m_model->hasAnswers() && m_protocols->count() > 1);
    // A form that has stood empty since the morning dates from its first answer.
    if (!m_model->hasAnswers() && !m_date->isModified())
        m_isDateFollowingClock = true;
    else if (std::exchange(m_isDateFollowingClock, false) && !m_date->isModified())
        m_date->setText(nowText());
}

std::optional<VisitDate> ExamineView::validDate()
{
    const QString text = m_date->text().trimmed();
    const auto date = text.isEmpty() ? VisitDate() : VisitDate::parse(text);
    if (date && date->day() <= QDate::currentDate())
        return date;
    showNote(m_dateNote, date ? tr("That is in the future.") : tr("Write a real day, as yyyy-mm-dd."), true);
    m_date->setFocus();
    return std::nullopt;
}

void ExamineView::save()
{
    if (!m_form->commitTyped()) {
        m_form->focusField(-1);
        return;
    }
    if (patientInSight().isEmpty()) {
        showNote(m_patientNote, tr("Enter the patient’s code."), true);
        m_patient->setFocus();
        return;
    }
    const auto date = validDate();
    if (!date)
        return;

    if (!m_model->hasAnswers()) {
        m_banner->showNotice(tr("There is nothing to save yet. Answer at least one field."));
        return;
    }

    Examination examination;
    try {
        // Another program may be writing, and then this waits for it.
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restoreCursor = qScopeGuard(&QGuiApplication::restoreOverrideCursor);
        examination = m_model->toExamination();
        examination.id = Examination::newId();
        examination.patient = patientInSight();
        examination.date = *date;
        session().store().enter(examination, m_model->protocol(), m_model->pictures(), Stamp::now());
    } catch (const Error &error) {
        m_banner->showProblem(tr("Not saved: %1 Everything you entered is still here.")
                                  .arg(error.message() + (error.message().endsWith('.') ? "" : ".")));
        return;
    }
    startEmptyForm();
    begin({});
    session().refresh();
    session().showExamination(examination.patient, examination.id);
}

void ExamineView::discard()
{
    if (hasAnswers()
        && !confirmLoss(this, tr("Discard this examination?"), tr("What you have entered will be lost."),
                        tr("Discard")))
        return;
    startEmptyForm();
    begin({});
}

} // namespace medview::ui
