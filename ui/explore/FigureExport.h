#pragma once

#include "ui/explore/FigureView.h"

namespace medview::ui {

/// As PNG, SVG or PDF, with its title and notes, or as a CSV table; by the path's suffix. Throws Error.
void exportFigure(const QString &path, FigureView &view, const analysis::Figure &figure, bool isSynthetic);

} // namespace medview::ui
