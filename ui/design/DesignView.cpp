#include "ui/design/DesignView.h"

#include "ui/design/ProtocolPage.h"
#include "ui/widgets/Controls.h"

namespace medview::ui {

DesignView::DesignView(Session &session) : Workspace(session), m_protocols(new ProtocolPage(session))
{
    setLayout(padded(column({m_protocols}), space::medium));
    setFocusProxy(m_protocols);
}

QString DesignView::unsavedWork() const
{
    return m_protocols->hasUnpublishedChanges() ? tr("A protocol has changes that are not published.")
                                                : QString();
}

} // namespace medview::ui
