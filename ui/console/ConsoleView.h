#pragma once

#include "ui/console/ConsoleRun.h"
#include "ui/session/Workspace.h"

class QLabel;
class QPushButton;
class QStackedWidget;
class QTreeWidget;
class QTreeWidgetItem;

namespace medview::ui {

class Banner;
class EmptyState;
class GclaPage;
class GiselaEditor;
class MarkingEditor;
class Segments;

/// Gisela itself: a program, a query over it or over the base's examinations, and the answers.
/// GCLA has a page of its own beside it.
class ConsoleView : public Workspace
{
    Q_OBJECT

public:
    explicit ConsoleView(Session &session);
    ~ConsoleView() override;

    QString unsavedWork() const override;

protected:
    void reload() override {}
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *buildProgramCard();
    QWidget *buildAnswerCard();
    void checkProgram();
    void showFault(const terms::SourceLocation &place, const QString &cause);
    void run();
    void fetchPage();
    void showPage(const ConsoleRun::Page &page);
    void unfold(QTreeWidgetItem *item);
    void openFile();
    void saveFile();

    /// Its own, so that a long query holds up no other view.
    Worker m_worker;
    Request m_request{m_worker};
    std::shared_ptr<ConsoleRun> m_run;
    QList<ConsoleRun::Answer> m_answers;
    QTimer m_typingPause;
    GiselaEditor *m_program;
    Banner *m_banner;
    MarkingEditor *m_query;
    Segments *m_resultType;
    QPushButton *m_runButton;
    QPushButton *m_stop;
    QPushButton *m_more;
    QLabel *m_status;
    QStackedWidget *m_pages;
    EmptyState *m_empty;
    QTreeWidget *m_tree;
    GclaPage *m_gcla;
};

} // namespace medview::ui
