#include "ui/widgets/Panels.h"

#include <QButtonGroup>
#include <QPainter>

namespace medview::ui {

Banner::Banner()
{
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QPushButton *dismiss = makeIconButton("close", tr("Dismiss"));
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    setLayout(row({{m_label, 1}, dismiss}));
    layout()->setContentsMargins(space::medium, space::tight, space::tight, space::tight);
    hide();
}

void Banner::showAs(const char *role, const QString &text)
{
    setRole(this, role);
    m_label->setText(text);
    setVisible(!text.isEmpty());
}

bool Banner::attempt(const std::function<void()> &action)
{
    hide();
    try {
        action();
        return true;
    } catch (const std::exception &error) {
        showProblem(QString::fromUtf8(error.what()));
        return false;
    }
}

EmptyState::EmptyState(const QString &iconName)
{
    m_title->setAlignment(Qt::AlignCenter);
    m_advice->setAlignment(Qt::AlignCenter);
    setLayout(padded(column({{},
                             row({{}, new IconLabel(icon(iconName, Colour::Muted), 36), {}}),
                             m_title,
                             m_advice,
                             m_buttons,
                             {}}),
                     space::large));
}

void EmptyState::setText(const QString &title, const QString &advice)
{
    m_title->setText(title);
    m_advice->setText(advice);
}

void EmptyState::addButton(QPushButton *button)
{
    m_buttons->insertWidget(m_buttons->count() - 1, button);
}

Segments::Segments(const QStringList &captions) : m_group(new QButtonGroup(this))
{
    setProperty("role", "segments");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setLayout(padded(row({}, 0), 2));
    for (const QString &caption : captions) {
        QPushButton *button = makeButton(caption, "segment");
        button->setCheckable(true);
        m_group->addButton(button, layout()->count());
        layout()->addWidget(button);
    }
    setCurrent(0);
    connect(m_group, &QButtonGroup::idToggled, this, [this](int index, bool isOn) {
        if (isOn)
            emit changed(index);
    });
}

int Segments::current() const
{
    return m_group->checkedId();
}

void Segments::setCurrent(int index)
{
    m_group->button(index)->setChecked(true);
}

IconLabel::IconLabel(QIcon picture, int side) : m_icon(std::move(picture))
{
    setFixedSize(side, side);
}

void IconLabel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    m_icon.paint(&painter, rect());
}

} // namespace medview::ui
