#include "ui/session/Workspace.h"

namespace medview::ui {

SessionView::SessionView(Session &session) : m_session(session)
{
    connect(&session, &Session::changed, this, &SessionView::invalidate);
}

void SessionView::invalidate()
{
    m_isStale = !isVisible();
    if (!m_isStale)
        reload();
}

void SessionView::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    if (std::exchange(m_isStale, false))
        reload();
}

} // namespace medview::ui
