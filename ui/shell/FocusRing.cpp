#include "ui/shell/FocusRing.h"

#include "ui/style/Theme.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QFocusEvent>
#include <QLineEdit>
#include <QPainter>
#include <QPlainTextEdit>
#include <QTabBar>

namespace medview::ui {
namespace {

class Ring final : public QWidget
{
public:
    explicit Ring(QWidget *around) : QWidget(around)
    {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(around->rect());
        show();
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour(Colour::AccentText), 2));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), space::tight, space::tight);
    }
};

template<typename... Kinds>
bool isOneOf(QObject *object)
{
    return ((qobject_cast<Kinds *>(object) != nullptr) || ...);
}

} // namespace

FocusRing::FocusRing(QObject *parent) : QObject(parent)
{
    qApp->installEventFilter(this);
}

FocusRing::~FocusRing()
{
    delete m_ring;
}

bool FocusRing::eventFilter(QObject *watched, QEvent *event)
{
    if (!m_ring.isNull() && watched == m_ring->parent()) {
        if (event->type() == QEvent::FocusOut)
            delete m_ring;
        else if (event->type() == QEvent::Resize)
            m_ring->setGeometry(m_ring->parentWidget()->rect());
    } else if (event->type() == QEvent::FocusIn && watched == QApplication::focusWidget()
               && !isOneOf<QAbstractButton, QAbstractSpinBox, QComboBox, QLineEdit, QPlainTextEdit, QTabBar>(
                   watched)) {
        const auto *focus = dynamic_cast<QFocusEvent *>(event);
        if (focus != nullptr
            && (focus->reason() == Qt::TabFocusReason || focus->reason() == Qt::BacktabFocusReason)) {
            delete m_ring;
            m_ring = new Ring(QApplication::focusWidget());
        }
    }
    return false;
}

} // namespace medview::ui
