#pragma once

#include "ui/session/Session.h"

class QWidget;

/// Looking after the open base. Each asks what it needs, and works off the window's thread.
namespace medview::ui {

void askToBackUp(QWidget *parent, Session &session);
void checkForDamage(QWidget *parent, Session &session);
void askToErase(QWidget *parent, Session &session);

} // namespace medview::ui
