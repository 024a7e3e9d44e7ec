#pragma once

#include "ui/session/Workspace.h"

namespace medview::ui {

class ProtocolPage;
class TemplatePage;

/// Where the clinic makes its own forms and summaries.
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
    TemplatePage *m_templates;
};

} // namespace medview::ui
