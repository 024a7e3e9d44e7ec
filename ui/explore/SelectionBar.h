#pragma once

#include "knowledgebase/analysis/Census.h"
#include "ui/session/Session.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace medview::ui {

/// Says what is selected, and offers what can be done with it.
class SelectionBar : public QFrame
{
    Q_OBJECT

public:
    explicit SelectionBar(Session &session);

    /// As the latest figure has it.
    void setCensus(const std::shared_ptr<const analysis::Census> &census);
    /// The one examination's record, or else the list of the patients.
    void read();

signals:
    /// By their first revisions.
    void keepOnlyRequested(const RowSet &identities, const QString &origin);

private:
    RowSet selected() const;
    void showSelection();
    void showPictures();
    void askForGroup();

    Session &m_session;
    std::shared_ptr<const analysis::Census> m_census;
    Request m_request;
    QLabel *m_count;
    QLabel *m_origin;
    QPushButton *m_read;
    QWidget *m_actions;
};

} // namespace medview::ui
