#pragma once

#include "ui/session/Session.h"

class QWidget;

namespace medview::ui {

/// The latest events, by patient and user if asked; the export has them all.
void showAuditTrail(QWidget *parent, Session &session);

} // namespace medview::ui
