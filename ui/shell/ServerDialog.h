#pragma once

#include "knowledgebase/store/Location.h"

#include <functional>

class QSettings;
class QWidget;

namespace medview::ui {

/// Asks for a server's address and a password. `use` throws to refuse. The address is remembered; the
/// password never is.
void askForServer(QWidget *parent, QSettings &settings, const QString &title, const QString &proceedCaption,
                  const QString &address, const std::function<void(const Location &)> &use);

} // namespace medview::ui
