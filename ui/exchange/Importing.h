#pragma once

#include "ui/session/Session.h"

class QWidget;

namespace medview::ui {

/// Imports the sources, each table by way of the wizard, and then says how it went.
void startImport(QWidget *parent, Session &session, QStringList sources);

/// Lists the base's imports, and lets one be withdrawn.
void showImports(QWidget *parent, Session &session);

} // namespace medview::ui
