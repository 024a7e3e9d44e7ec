#pragma once

#include "ui/console/GclaQuery.h"
#include "ui/session/Session.h"
#include "ui/widgets/Panels.h"

class QComboBox;
class QListWidget;
class QPlainTextEdit;
class QStackedWidget;

namespace medview::ui {

class GiselaEditor;
class MarkingEditor;
class ProofView;

/// GCLA in the console: a definition, its rules and one of the current patient's examinations; a
/// query over them; and each answer's proof.
class GclaPage : public QWidget
{
    Q_OBJECT

public:
    GclaPage(Session &session, Worker &worker);
    ~GclaPage() override;

    bool isModified() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void showEvent(QShowEvent *event) override;

private:
    QWidget *buildProgramCard();
    QWidget *buildQueryCard();
    void offerExaminations();
    void run();
    void fetchPage();
    void showPage(const GclaQuery::Page &page);
    void showFault(const GclaQuery::Page &page);
    void showProof(int answer);
    void openFile();
    void saveFile();
    std::vector<gcla::Source> sources() const;

    Session &m_session;
    Request m_request;
    std::shared_ptr<GclaQuery> m_run;
    QList<Examination> m_visits;
    QList<GclaQuery::Answer> m_answers;
    /// In the order of gcla::Source::Kind.
    std::array<GiselaEditor *, 2> m_editors;
    Segments *m_part;
    QComboBox *m_examination;
    MarkingEditor *m_query;
    Banner *m_banner = new Banner;
    QPushButton *m_stop = makeButton(tr("Stop"), "", "stop");
    QPushButton *m_more = makeButton(tr("More answers"), "quiet");
    QLabel *m_status = makeParagraph(tr("Press Enter in the query."));
    QLabel *m_proofTitle = makeLabel(tr("Proof"), "caption");
    QListWidget *m_list;
    QPlainTextEdit *m_printed;
    ProofView *m_proof;
};

} // namespace medview::ui
