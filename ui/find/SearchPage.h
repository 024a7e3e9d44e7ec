#pragma once

#include "ui/session/Workspace.h"

class QLabel;
class QLineEdit;
class QScrollArea;

namespace medview::ui {

class AttributeBrowser;
class CriterionGroup;
class Funnel;
class MarkingEditor;
class ResultsPane;

/// One search, as rows and as text, with its results. Editing either view rewrites the other.
class SearchPage : public SessionView
{
    Q_OBJECT

public:
    explicit SearchPage(Session &session);

    QString text() const;
    void setText(const QString &text);

protected:
    void reload() override;
    void showEvent(QShowEvent *event) override;

private:
    QWidget *buildCriteriaCard();
    QWidget *buildQueryCard();
    void showRows(const Query &query);
    void takeRows();
    void takeText();
    void search();
    void showDoubts(const QStringList &doubts);
    void showError(const QString &message);
    void shareSelection();

    Request m_request;
    AttributeBrowser *m_attributes;
    QLineEdit *m_allText;
    QScrollArea *m_rowArea;
    CriterionGroup *m_rows = nullptr;
    MarkingEditor *m_text;
    QLabel *m_doubts;
    QLabel *m_sentence;
    Funnel *m_funnel;
    ResultsPane *m_results;
    QTimer m_typingPause;
    /// Null while there are no criteria, or no results.
    std::shared_ptr<const RowSet> m_found;
    std::shared_ptr<const RowSet> m_shared;
};

} // namespace medview::ui
