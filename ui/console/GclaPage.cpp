#include "ui/console/GclaPage.h"

#include "knowledgebase/exchange/DefinitionFiles.h"
#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/RecordFacts.h"
#include "ui/console/ProofView.h"
#include "ui/widgets/CodeEditor.h"
#include "ui/widgets/FileChoice.h"
#include "ui/widgets/FormDialog.h"

#include <QComboBox>
#include <QFileDialog>
#include <QListWidget>
#include <QSplitter>
#include <QStackedWidget>

namespace medview::ui {
namespace {

/// In the order of gcla::Source::Kind.
const QStringList partNames{"definition", "rules"};
const QStringList partSuffixes{"def", "rul"};

} // namespace

GclaPage::GclaPage(Session &session, Worker &worker)
    : m_session(session)
    , m_request(worker)
    , m_editors{new GiselaEditor(GiselaEditor::Language::Gcla),
                new GiselaEditor(GiselaEditor::Language::Gcla)}
    , m_part(new Segments({tr("Definition"), tr("Rules")}))
    , m_examination(new QComboBox)
    , m_query(new MarkingEditor)
    , m_list(new QListWidget)
    , m_printed(new QPlainTextEdit)
    , m_proof(new ProofView)
{
    m_proof->setObjectName("gclaProof");
    QSplitter *top = makeSplitter(Qt::Horizontal, {buildProgramCard(), buildQueryCard()}, {660, 580});
    setLayout(column(
        {makeSplitter(Qt::Vertical, {top, makeCard(column({m_proofTitle, {m_proof, 1}}, 0))}, {330, 290})}));
    setFocusProxy(m_query);

    connect(m_query, &QPlainTextEdit::textChanged, m_query, &MarkingEditor::clearError);
    connect(m_more, &QPushButton::clicked, this, &GclaPage::fetchPage);
    connect(m_stop, &QPushButton::clicked, this, [this] { m_run->stop(); });
    connect(m_list, &QListWidget::currentRowChanged, this, &GclaPage::showProof);
    connect(&m_request, &Request::runningChanged, m_stop, &QWidget::setEnabled);
    connect(&m_request, &Request::failed, this,
            [this](const QString &message) { showPage({.problem = message}); });
}

GclaPage::~GclaPage()
{
    if (m_run)
        m_run->stop();
}

QWidget *GclaPage::buildProgramCard()
{
    QPushButton *open = makeButton(tr("Open…"), "quiet");
    QPushButton *save = makeButton(tr("Save as…"), "quiet");
    auto *editors = new QStackedWidget;
    for (qsizetype part = 0; GiselaEditor * editor : m_editors) {
        editor->setObjectName("gcla" + capitalised(partNames[part]));
        editor->setAccessibleName(part == 0 ? tr("Definition") : tr("Rules"));
        editor->setPlainText(QString::fromUtf8(readResource("console/what-if." + partSuffixes[part++])));
        connect(editor, &QPlainTextEdit::textChanged, editor, &MarkingEditor::clearError);
        editors->addWidget(editor);
    }
    connect(m_part, &Segments::changed, editors, &QStackedWidget::setCurrentIndex);
    connect(open, &QPushButton::clicked, this, &GclaPage::openFile);
    connect(save, &QPushButton::clicked, this, &GclaPage::saveFile);
    return makeCard(column({row({m_part, {}, open, save}, 0), {editors, 1}}));
}

QWidget *GclaPage::buildQueryCard()
{
    QPushButton *start = makeButton(tr("Run"), "primary", "run");
    bindShortcut(start, Qt::CTRL | Qt::Key_Return);
    connect(start, &QPushButton::clicked, this, &GclaPage::run);
    m_examination->setObjectName("gclaExamination");
    m_examination->setAccessibleName(tr("Examination"));
    m_examination->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_query->setObjectName("gclaQuery");
    m_query->setAccessibleName(tr("Query"));
    m_query->setPlainText(R"(\- would_follow(finding('Palp-cons', 'Hård'), Step))");
    m_query->setFixedHeight((2 * m_query->fontMetrics().lineSpacing()) + 20);
    m_query->installEventFilter(this);
    m_banner->setObjectName("gclaBanner");
    m_stop->setObjectName("stopGcla");
    m_stop->setEnabled(false);
    m_list->setObjectName("gclaAnswers");
    m_list->setAccessibleName(tr("Answers"));
    m_list->setFont(codeFont());
    m_list->setUniformItemSizes(true);
    m_printed->setObjectName("gclaPrinted");
    m_printed->setAccessibleName(tr("What the program printed"));
    m_printed->setReadOnly(true);
    m_printed->setFont(codeFont());
    m_printed->hide();
    m_status->setObjectName("gclaStatus");
    m_more->setObjectName("moreGclaAnswers");
    m_more->hide();
    return makeCard(column({m_query,
                            row({{m_examination, 1}, m_stop, start}),
                            m_banner,
                            {row({m_list, m_printed}), 1},
                            row({{m_status, 1}, m_more})}));
}

bool GclaPage::isModified() const
{
    return std::ranges::any_of(m_editors,
                               [](const GiselaEditor *editor) { return editor->document()->isModified(); });
}

void GclaPage::showEvent(QShowEvent * /*event*/)
{
    m_banner->attempt([this] { offerExaminations(); });
}

void GclaPage::offerExaminations()
{
    QList<Examination> visits = examinationsOf(m_session.store().records().visitsOf(m_session.patient()));
    std::ranges::reverse(visits);
    if (m_examination->count() > 0 && visits == m_visits)
        return;
    m_visits = visits;
    m_examination->clear();
    for (const Examination &visit : std::as_const(m_visits))
        m_examination->addItem(
            tr("With the findings of %1, %2")
                .arg(shortened(visit.patient, 30),
                     visit.date.isKnown() ? visit.date.day().toString(Qt::ISODate) : tr("date unknown")));
    m_examination->addItem(m_visits.isEmpty() ? tr("No findings; choose a patient in Patients")
                                              : tr("With no findings"));
}

bool GclaPage::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (!isPlainEnter(*event))
        return false;
    run();
    return true;
}

std::vector<gcla::Source> GclaPage::sources() const
{
    using Kind = gcla::Source::Kind;
    std::vector<gcla::Source> all{
        {Kind::Definition, partNames[0].toStdString(), m_editors[0]->toPlainText().toStdString()}};
    if (const QString rules = m_editors[1]->toPlainText(); !rules.trimmed().isEmpty())
        all.push_back({Kind::Rules, partNames[1].toStdString(), rules.toStdString()});
    if (m_examination->currentIndex() < m_visits.size())
        all.push_back({Kind::Definition, "examination",
                       factsOf(m_visits.value(m_examination->currentIndex()), m_session.wording())});
    return all;
}

void GclaPage::run()
{
    if (m_run)
        m_run->stop();
    m_run = std::make_shared<GclaQuery>(sources(), m_query->toPlainText().toStdString());
    m_banner->hide();
    m_list->clear();
    m_answers.clear();
    fetchPage();
}

void GclaPage::fetchPage()
{
    m_more->hide();
    m_status->setText(tr("Running…"));
    setRole(m_status, "muted");
    m_request.run([query = m_run](Searcher &, const Progress &) { return query->nextPage(); },
                  [this](const GclaQuery::Page &page) { showPage(page); });
}

void GclaPage::showPage(const GclaQuery::Page &page)
{
    m_answers += page.answers;
    for (const GclaQuery::Answer &answer : page.answers)
        m_list->addItem(answer.bindings);
    if (m_list->currentRow() < 0)
        m_list->setCurrentRow(0);
    if (m_answers.isEmpty())
        m_proofTitle->setText(tr("There is no proof. Try another query, or other findings."));
    m_printed->setPlainText(page.printed);
    m_printed->setVisible(!page.printed.isEmpty());
    m_more->setVisible(page.mayHaveMore);
    const QString answers = counted(m_answers.size(), tr("answer"), tr("answers"));
    QString status = (page.mayHaveMore ? tr("%1 so far, in %2.") : tr("%1, in %2."))
                         .arg(answers, counted(static_cast<qint64>(page.steps), tr("step"), tr("steps")));
    if (m_answers.isEmpty() && !page.undefined.isEmpty())
        status +=
            ' ' + tr("The rules do not define %1.").arg(shortened(joinedList(page.undefined, tr("or")), 200));
    m_status->setText(page.problem.isEmpty() ? status
                                             : tr("%1, after %2.").arg(capitalised(page.problem), answers));
    setRole(m_status, page.problem.isEmpty() ? "muted" : "error");
    if (page.place.line > 0)
        showFault(page);
}

void GclaPage::showFault(const GclaQuery::Page &page)
{
    const auto line = static_cast<int>(page.place.line);
    const auto column = static_cast<int>(page.place.column);
    const qsizetype part = partNames.indexOf(fromUtf8(page.place.file));
    if (part >= 0)
        m_part->setCurrent(static_cast<int>(part));
    (part >= 0 ? m_editors.at(static_cast<std::size_t>(part)) : m_query)
        ->markErrorAt(line, column, page.problem);
    m_status->clear();
    m_banner->showProblem(
        tr("%1, line %2, column %3: ").arg(capitalised(fromUtf8(page.place.file))).arg(line).arg(column)
        + page.problem);
}

void GclaPage::showProof(int answer)
{
    const GclaQuery::Answer shown = m_answers.value(answer);
    m_proof->setProof(shown.proof);
    m_proofTitle->setText(std::cmp_less(shown.proof.size(), shown.stepCount)
                              ? tr("Proof: the %1 sequents nearest the root, of %2")
                                    .arg(shown.proof.size())
                                    .arg(shown.stepCount)
                              : tr("Proof"));
}

void GclaPage::openFile()
{
    constexpr qint64 mostBytes = qint64{8} << 20U;
    const QString path = QFileDialog::getOpenFileName(this, tr("Open a definition or its rules"),
                                                      documentsFolder(), tr("GCLA (*.def *.rul)"));
    const int part = path.endsWith(".rul", Qt::CaseInsensitive) ? 1 : 0;
    GiselaEditor *editor = m_editors.at(static_cast<std::size_t>(part));
    if (path.isEmpty()
        || (editor->document()->isModified()
            && !confirmLoss(this, tr("Replace the text?"), tr("What you have written there is not saved."),
                            tr("Replace"))))
        return;
    if (m_banner->attempt([&] { editor->setPlainText(readTextFile(path, mostBytes)); }))
        m_part->setCurrent(part);
}

void GclaPage::saveFile()
{
    const int part = m_part->current();
    const GiselaEditor *editor = m_editors.at(static_cast<std::size_t>(part));
    const QString path = askWhereToSave(this, tr("Save"), partNames[part], {{"GCLA", partSuffixes[part]}});
    if (!path.isEmpty() && m_banner->attempt([&] { writeFileSafely(path, editor->toPlainText().toUtf8()); }))
        editor->document()->setModified(false);
}

} // namespace medview::ui
