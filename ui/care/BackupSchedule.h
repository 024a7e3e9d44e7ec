#pragma once

#include "ui/session/Session.h"

class QWidget;

namespace medview::ui {

/// Backs the base up in the background whenever one is due, for as long as the window has it open.
/// The schedule is this user's own. A failure is shown as a problem of the session.
class BackupSchedule : public QObject
{
    Q_OBJECT

public:
    BackupSchedule(QObject *parent, Session &session);
    ~BackupSchedule() override;

    void runIfDue();

private:
    Session &m_session;
    QString m_group;
    QTimer m_timer;
    std::atomic<bool> m_isCancelled = false;
    std::atomic<bool> m_isRunning = false;
    /// Last, so that its job has ended before the flags go.
    Worker m_worker;
};

void askForSchedule(QWidget *parent, Session &session);

} // namespace medview::ui
