#pragma once

#include "ui/examine/FormModel.h"
#include "ui/session/Session.h"

#include <QLabel>

namespace medview::entry {
class Assistant;
}

namespace medview::ui {

/// Points out the answers that the base seldom holds together. Hidden while there are none.
class AssistantNote : public QLabel
{
    Q_OBJECT

public:
    explicit AssistantNote(Session &session);

    /// With no assistant it says nothing.
    void review(const FormModel &form, const std::shared_ptr<entry::Assistant> &assistant);

private:
    Request m_request;
    std::optional<QList<Observation>> m_reviewed;
};

} // namespace medview::ui
