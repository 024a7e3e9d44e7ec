#pragma once

#include <QString>

namespace medview::ui {

/// `en` or `sv`, whichever the desktop prefers.
QString desktopLanguage();
/// For the texts, numbers and sort order of what is made from now on. No worker may be running.
void applyLanguage(const QString &code);
/// For the window's thread.
QString interfaceLanguage();

} // namespace medview::ui
