#pragma once

#include <QPointer>
#include <QWidget>

namespace medview::ui {

/// Outlines a list, a text or a figure that the Tab key has reached. Buttons and fields show their
/// focus by the style sheet.
class FocusRing : public QObject
{
public:
    explicit FocusRing(QObject *parent);
    ~FocusRing() override;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QPointer<QWidget> m_ring;
};

} // namespace medview::ui
