#pragma once

#include "ui/shell/Workbench.h"

namespace medview::ui {

/// At that workspace's page, or else at the one on the window as a whole.
void showHelp(QWidget *parent, std::optional<Workbench::Page> page);
void showShortcuts(QWidget *parent);

} // namespace medview::ui
