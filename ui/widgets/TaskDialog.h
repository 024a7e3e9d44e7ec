#pragma once

#include "knowledgebase/model/Progress.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;

namespace medview::ui {

/// Runs long work on a thread of its own, with progress and Cancel, and then says how it went.
/// It deletes itself when closed.
class TaskDialog : public QDialog
{
    Q_OBJECT

public:
    /// Written by the work as it goes, so that it is true however the work ends.
    struct Outcome
    {
        /// If empty after success, the dialog closes by itself.
        QString summary;
        QStringList details;
    };
    using Work = std::function<void(const Progress &, Outcome &)>;

    TaskDialog(QWidget *parent, const QString &title, Work work);
    ~TaskDialog() override;

    void reject() override;

signals:
    void ended(bool hasSucceeded);

private:
    void finish();

    QLabel *m_message;
    QProgressBar *m_bar;
    QPlainTextEdit *m_details;
    QPushButton *m_button;
    std::atomic<bool> m_isCancelled = false;
    std::atomic<int> m_percent = 0;
    Outcome m_outcome;
    QString m_failure;
    std::unique_ptr<QThread> m_thread;
};

} // namespace medview::ui
