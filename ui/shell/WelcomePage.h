#pragma once

#include <QWidget>

namespace medview::ui {

class Banner;

/// What the window shows while no base is open.
class WelcomePage : public QWidget
{
    Q_OBJECT

public:
    WelcomePage();

    Banner &banner() { return *m_banner; }

signals:
    void createRequested();
    void openRequested();
    void importRequested();
    void demoRequested();
    void languageChosen(const QString &code);

private:
    Banner *m_banner;
};

} // namespace medview::ui
