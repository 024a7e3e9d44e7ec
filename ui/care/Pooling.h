#pragma once

#include "ui/session/Session.h"

class QWidget;

namespace medview::ui {

void askToMerge(QWidget *parent, Session &session);
/// Merges, and then asks about each code that may be one patient or two.
void startMerge(QWidget *parent, Session &session, const QString &otherBase);
/// Of the current patient.
void askToPack(QWidget *parent, Session &session);

} // namespace medview::ui
