#pragma once

#include "knowledgebase/summary/Output.h"
#include "ui/session/Session.h"

class QWidget;

/// The ways out for a summary. Each function throws Error.
namespace medview::ui::sending {

/// As HTML, RTF and plain text, of which a record system takes what it can. Figures are left out.
void copy(Session &session, summary::Sheet sheet);
void previewPrint(QWidget *parent, Session &session, const summary::Sheet &sheet);
/// Asks where and in which format. False if the user cancels.
bool saveAs(QWidget *parent, Session &session, const summary::Sheet &sheet);

/// In the order of summary::Format.
QStringList formatTitles();

} // namespace medview::ui::sending
