#pragma once

#include <QWidget>

namespace medview::ui {

/// Where Tab stops within a widget, in the order of its layouts. Qt's own order is that of creation,
/// which is wrong wherever a view has rebuilt a part of itself.
QWidgetList tabStopsOf(QWidget &widget);

} // namespace medview::ui
