#pragma once

#include "ui/examine/EntryPreferences.h"

#include <functional>

class QWidget;

namespace medview::ui {

/// Lets the user hide, fold and order a protocol's sections, and set the text size, the language
/// and the assistant.
void askForLayout(QWidget *parent, const Protocol &protocol, const EntryPreferences &preferences,
                  const std::function<void(const EntryPreferences &)> &apply);

} // namespace medview::ui
