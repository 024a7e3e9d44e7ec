#pragma once

#include <QStringList>

class QComboBox;

namespace medview::ui {

/// Offers each of the languages once, under its own name, with its code as the item's data.
QComboBox *makeLanguageBox(const QStringList &codes, const QString &current);

} // namespace medview::ui
