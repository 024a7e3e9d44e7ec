#pragma once

#include "ui/session/Session.h"

class QWidget;

namespace medview::ui {

/// Opens every revision of an examination, each with what it changed. One that stands withdrawn
/// can be reinstated there.
void showRevisions(QWidget *parent, Session &session, const QString &examinationId);
/// Opens the list of withdrawn examinations, each of which leads to its revisions.
void showWithdrawn(QWidget *parent, Session &session);
/// Asks for the reason, and withdraws.
void askToWithdraw(QWidget *parent, Session &session, const Revision &revision);

} // namespace medview::ui
