#include "ui/console/ConsoleView.h"

#include "knowledgebase/exchange/DefinitionFiles.h"
#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"
#include "ui/console/GclaPage.h"
#include "ui/widgets/CodeEditor.h"
#include "ui/widgets/FormDialog.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QSplitter>
#include <QStackedWidget>
#include <QTreeWidget>

namespace medview::ui {
namespace {

enum Role { AnswerRole = Qt::UserRole, LineRole };

constexpr qint64 largestProgramBytes = qint64{8} << 20U;

} // namespace

ConsoleView::ConsoleView(Session &session)
    : Workspace(session)
    , m_worker(session.store().location(), session.store().log())
    , m_program(new GiselaEditor)
    , m_banner(new Banner)
    , m_query(new MarkingEditor)
    , m_resultType(new Segments({tr("Bindings"), tr("Flat result"), tr("Full result")}))
    , m_runButton(makeButton(tr("Run"), "primary", "run"))
    , m_stop(makeButton(tr("Stop"), "", "stop"))
    , m_more(makeButton(tr("More answers"), "quiet"))
    , m_status(makeParagraph())
    , m_pages(new QStackedWidget)
    , m_empty(new EmptyState("console"))
    , m_tree(new QTreeWidget)
    , m_gcla(new GclaPage(session, m_worker))
{
    auto *language = new Segments({"Gisela", "GCLA"});
    language->setObjectName("consoleLanguage");
    auto *languages = new QStackedWidget;
    languages->addWidget(makeSplitter(Qt::Horizontal, {buildProgramCard(), buildAnswerCard()}, {740, 500}));
    languages->addWidget(m_gcla);
    connect(language, &Segments::changed, this, [this, languages](int index) {
        languages->setCurrentIndex(index);
        setFocusProxy(index == 0 ? static_cast<QWidget *>(m_query) : m_gcla);
    });
    setLayout(padded(column({row({language, {}}), {languages, 1}}), space::medium));
    setFocusProxy(m_query);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(400);
    connect(&m_typingPause, &QTimer::timeout, this, &ConsoleView::checkProgram);
    connect(m_program, &QPlainTextEdit::textChanged, &m_typingPause, qOverload<>(&QTimer::start));
    connect(m_query, &QPlainTextEdit::textChanged, m_query, &MarkingEditor::clearError);
    connect(m_runButton, &QPushButton::clicked, this, &ConsoleView::run);
    connect(m_more, &QPushButton::clicked, this, &ConsoleView::fetchPage);
    connect(m_stop, &QPushButton::clicked, this, [this] { m_run->stop(); });
    connect(&m_request, &Request::runningChanged, m_stop, &QWidget::setEnabled);
    connect(&m_request, &Request::failed, this,
            [this](const QString &message) { showPage({.answers = {}, .problem = message, .place = {}}); });
    connect(m_tree, &QTreeWidget::itemExpanded, this, &ConsoleView::unfold);
    connect(m_tree, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem *item) {
        const ConsoleRun::Answer &answer = m_answers.at(item->data(0, AnswerRole).toInt());
        if (item->parent() == nullptr && !answer.patient.isEmpty())
            this->session().showExamination(answer.patient, answer.examinationId);
    });
}

ConsoleView::~ConsoleView()
{
    // Its query must be stopped before the worker, a member, waits for it.
    delete m_gcla;
    if (m_run)
        m_run->stop();
}

QWidget *ConsoleView::buildProgramCard()
{
    QPushButton *open = makeButton(tr("Open…"), "quiet");
    QPushButton *save = makeButton(tr("Save as…"), "quiet");
    connect(open, &QPushButton::clicked, this, &ConsoleView::openFile);
    connect(save, &QPushButton::clicked, this, &ConsoleView::saveFile);
    m_program->setObjectName("consoleProgram");
    m_program->setPlainText(QString::fromUtf8(readResource("console/welcome.dxt")));
    m_banner->setObjectName("consoleBanner");
    m_query->setObjectName("consoleQuery");
    m_query->setAccessibleName(tr("Query"));
    m_query->setPlainText(QStringLiteral("in_class(R <- examinations, regions){europe = 'Born'}"));
    m_query->setFixedHeight((2 * m_query->fontMetrics().lineSpacing()) + 20);
    m_query->installEventFilter(this);
    m_resultType->setCurrent(static_cast<int>(gisela::ResultType::Full));
    m_resultType->setObjectName("resultType");
    bindShortcut(m_runButton, Qt::CTRL | Qt::Key_Return);
    m_runButton->setToolTip(tr("Enter in the query, or Ctrl+Enter anywhere"));
    m_stop->setObjectName("stopQuery");
    m_stop->setEnabled(false);
    return makeCard(column({row({makeLabel(tr("Program"), "caption"), {}, open, save}, 0),
                            {m_program, 1},
                            m_banner,
                            makeLabel(tr("Query"), "caption"),
                            m_query,
                            row({m_resultType, {}, m_stop, m_runButton})}));
}

QWidget *ConsoleView::buildAnswerCard()
{
    m_tree->setObjectName("consoleAnswers");
    m_tree->setAccessibleName(tr("Answers"));
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setExpandsOnDoubleClick(false);
    m_tree->setIndentation(space::large);
    m_tree->setFont(codeFont());
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_status->setObjectName("consoleStatus");
    m_more->setObjectName("moreAnswers");
    m_more->hide();
    m_empty->setText(tr("No answers yet"), tr("Write a query and press Enter."));
    m_pages->addWidget(m_empty);
    m_pages->addWidget(m_tree);
    return makeCard(
        column({makeLabel(tr("Answers"), "caption"), {m_pages, 1}, row({{m_status, 1}, m_more})}));
}

QString ConsoleView::unsavedWork() const
{
    return m_program->document()->isModified() || m_gcla->isModified()
        ? tr("The program in the console is not saved.")
        : QString();
}

bool ConsoleView::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (!isPlainEnter(*event))
        return false;
    run();
    return true;
}

void ConsoleView::checkProgram()
{
    m_program->clearError();
    m_banner->hide();
    if (const auto fault = ConsoleRun::check(m_program->toPlainText()))
        showFault(fault->location(), fromUtf8(fault->cause()));
}

void ConsoleView::showFault(const terms::SourceLocation &place, const QString &cause)
{
    const bool isInQuery = fromUtf8(place.file) == ConsoleRun::queryName;
    const auto line = static_cast<int>(place.line);
    const auto column = static_cast<int>(place.column);
    (isInQuery ? m_query : m_program)->markErrorAt(line, column, cause);
    m_banner->showProblem(
        (isInQuery ? tr("Query, line %1, column %2: ") : tr("Line %1, column %2: ")).arg(line).arg(column)
        + cause);
}

void ConsoleView::run()
{
    if (m_run)
        m_run->stop();
    m_run = std::make_shared<ConsoleRun>(m_program->toPlainText(), m_query->toPlainText(),
                                         static_cast<gisela::ResultType>(m_resultType->current()),
                                         session().selection());
    m_typingPause.stop();
    m_program->clearError();
    m_query->clearError();
    m_banner->hide();
    m_tree->clear();
    m_answers.clear();
    fetchPage();
}

void ConsoleView::fetchPage()
{
    m_more->hide();
    m_status->setText(tr("Running…"));
    setRole(m_status, "muted");
    m_request.run([run = m_run](Searcher &searcher, const Progress &) { return run->nextPage(searcher); },
                  [this](const ConsoleRun::Page &page) { showPage(page); });
}

void ConsoleView::showPage(const ConsoleRun::Page &page)
{
    for (const ConsoleRun::Answer &answer : page.answers) {
        auto *item = new QTreeWidgetItem(
            m_tree,
            {answer.bindings
             + (answer.patient.isEmpty() ? QString() : tr("   (patient %1)").arg(answer.patient))});
        item->setData(0, AnswerRole, m_answers.size());
        item->setData(0, LineRole, -1);
        if (!answer.patient.isEmpty())
            item->setToolTip(0, tr("Double-click to read the summary"));
        if (!answer.result.isEmpty())
            item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        m_answers.append(answer);
    }
    if (m_answers.size() == page.answers.size() && !m_answers.isEmpty())
        m_tree->topLevelItem(0)->setExpanded(true);

    m_more->setVisible(page.mayHaveMore);
    m_pages->setCurrentWidget(m_answers.isEmpty() ? static_cast<QWidget *>(m_empty) : m_tree);
    m_empty->setText(page.problem.isEmpty() ? tr("No") : tr("No answers"),
                     page.problem.isEmpty() ? tr("The query has no answer.")
                                            : capitalised(page.problem) + '.');
    const QString answers = counted(m_answers.size(), tr("answer"), tr("answers"));
    const QString steps = counted(static_cast<qint64>(page.steps), tr("step"), tr("steps"));
    m_status->setText((page.mayHaveMore ? tr("%1 so far, in %2.") : tr("%1, in %2.")).arg(answers, steps));
    if (page.place.line > 0) {
        m_status->clear();
        showFault(page.place, page.problem);
    } else if (!page.problem.isEmpty()) {
        m_status->setText(tr("%1, after %2.").arg(capitalised(page.problem), answers));
        setRole(m_status, "error");
    }
}

/// Adds an item's children when it is first opened, and opens a few levels below it.
void ConsoleView::unfold(QTreeWidgetItem *item)
{
    constexpr int linesOpenedAtOnce = 40;
    if (item->childCount() > 0)
        return;
    const int answer = item->data(0, AnswerRole).toInt();
    const QList<ConsoleRun::Line> &lines = m_answers.at(answer).result;
    const int parentLine = item->data(0, LineRole).toInt();
    const std::size_t depth = parentLine < 0 ? 0 : lines.at(parentLine).depth + 1;
    for (int line = parentLine + 1; line < lines.size() && lines.at(line).depth >= depth; ++line) {
        if (lines.at(line).depth > depth)
            continue;
        auto *child = new QTreeWidgetItem(item, {lines.at(line).text});
        child->setData(0, AnswerRole, answer);
        child->setData(0, LineRole, line);
        if (line + 1 < lines.size() && lines.at(line + 1).depth > depth) {
            child->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
            child->setExpanded((line + 1) % linesOpenedAtOnce != 0 && line < parentLine + linesOpenedAtOnce);
        }
    }
}

void ConsoleView::openFile()
{
    if (!unsavedWork().isEmpty()
        && !confirmLoss(this, tr("Replace the program?"), unsavedWork(), tr("Replace")))
        return;
    const QString path = QFileDialog::getOpenFileName(this, tr("Open a Gisela program"), {},
                                                      tr("Gisela (*.dxt *.mxt);;All files (*)"));
    if (!path.isEmpty())
        m_banner->attempt([&] { m_program->setPlainText(readTextFile(path, largestProgramBytes)); });
}

void ConsoleView::saveFile()
{
    const QString path =
        QFileDialog::getSaveFileName(this, tr("Save the program"), "program.dxt", tr("Gisela (*.dxt *.mxt)"));
    if (!path.isEmpty()
        && m_banner->attempt([&] { writeFileSafely(path, m_program->toPlainText().toUtf8()); }))
        m_program->document()->setModified(false);
}

} // namespace medview::ui
