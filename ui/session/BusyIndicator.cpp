#include "ui/session/BusyIndicator.h"

#include "ui/widgets/Controls.h"

#include <QProgressBar>
#include <QTimer>

namespace medview::ui {

BusyIndicator::BusyIndicator(Request &request)
{
    constexpr int delayMs = 300;
    auto *bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setFixedWidth(80);
    QPushButton *cancel = makeButton(tr("Cancel"), "quiet");
    setLayout(row({bar, cancel}));
    hide();

    auto *delay = new QTimer(this);
    delay->setSingleShot(true);
    connect(delay, &QTimer::timeout, this, &QWidget::show);
    connect(&request, &Request::runningChanged, this, [this, bar, delay](bool isRunning) {
        bar->setRange(0, 0);
        hide();
        if (isRunning)
            delay->start(delayMs);
        else
            delay->stop();
    });
    connect(&request, &Request::advanced, bar, [bar](int percent) {
        bar->setRange(0, 100);
        bar->setValue(percent);
    });
    connect(cancel, &QPushButton::clicked, &request, [this, &request] {
        request.cancel();
        emit cancelled();
    });
}

} // namespace medview::ui
