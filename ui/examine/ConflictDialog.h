#pragma once

#include "knowledgebase/entry/Draft.h"
#include "ui/session/Session.h"

class QWidget;

namespace medview::ui {

/// Shows what someone else has changed since `basis`, and has the user choose wherever both have
/// changed the same thing. Throws Error if the base cannot be read.
void askToResolve(QWidget *parent, Session &session, const Revision &basis, const Examination &mine,
                  const std::function<void(const entry::Resolution &)> &save);

} // namespace medview::ui
