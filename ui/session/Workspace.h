#pragma once

#include "ui/session/Session.h"

#include <QWidget>

namespace medview::ui {

/// A view of the session's base. It reloads when the base changes, but not before it is seen.
class SessionView : public QWidget
{
    Q_OBJECT

public:
    explicit SessionView(Session &session);

protected:
    Session &session() const { return m_session; }
    virtual void reload() = 0;
    /// Reloads now or, if it is hidden, when it is next shown.
    void invalidate();
    void showEvent(QShowEvent *event) override;

private:
    Session &m_session;
    bool m_isStale = true;
};

/// One of the side bar's pages.
class Workspace : public SessionView
{
    Q_OBJECT

public:
    using SessionView::SessionView;

    /// Puts the cursor where work goes on.
    virtual void takeFocus() { setFocus(); }
    /// Whom the top bar names while this is in front.
    virtual QString patientInSight() const { return session().patient(); }
    /// What closing the base would lose, as a sentence; or empty.
    virtual QString unsavedWork() const { return {}; }
    /// What is under way here, whether or not closing would lose it; or empty.
    virtual QString openWork() const { return unsavedWork(); }

signals:
    void patientInSightChanged();
};

} // namespace medview::ui
