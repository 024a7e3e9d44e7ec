#pragma once

#include "knowledgebase/summary/Output.h"

class QWidget;

/// The ways out for a summary. Each function throws Error.
namespace medview::ui::sending {

/// As HTML, RTF and plain text, of which a record system takes what it can. Figures are left out.
void copy(summary::Sheet sheet);
void previewPrint(QWidget *parent, const summary::Sheet &sheet, const summary::PictureSource &pictures);
/// Asks where and in which format. False if the user cancels.
bool saveAs(QWidget *parent, const summary::Sheet &sheet, Store &store);

/// In the order of summary::Format.
QStringList formatTitles();

} // namespace medview::ui::sending
