#pragma once

#include "ui/session/Worker.h"

#include <QWidget>

namespace medview::ui {

/// A progress bar and Cancel, which appear if a request takes a while.
class BusyIndicator : public QWidget
{
    Q_OBJECT

public:
    explicit BusyIndicator(Request &request);

signals:
    void cancelled();
};

} // namespace medview::ui
