#pragma once

#include "ui/session/Workspace.h"

namespace medview::ui {

class ProtocolPage;

/// Where the clinic makes its own forms.
class DesignView : public Workspace
{
    Q_OBJECT

public:
    explicit DesignView(Session &session);

    QString unsavedWork() const override;

protected:
    void reload() override {}

private:
    ProtocolPage *m_protocols;
};

} // namespace medview::ui
