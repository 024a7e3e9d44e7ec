#include "ui/find/ValueField.h"

#include "knowledgebase/model/Text.h"
#include "ui/widgets/Controls.h"

#include <QKeyEvent>

namespace medview::ui {

ValueField::ValueField(std::function<QString(const QString &)> nameOf)
    : m_nameOf(std::move(nameOf))
    , m_chips(row({}, space::tight))
    , m_line(new QLineEdit)
    , m_popup(new ChoicePopup(m_line))
{
    setProperty("role", "field");
    m_line->setProperty("role", "bare");
    m_line->setObjectName("criterionValue");
    m_line->setAccessibleName(tr("Value"));
    m_line->setMinimumWidth(40);
    m_line->installEventFilter(this);
    setLayout(row({m_chips, {m_line, 1}}, space::tight));
    layout()->setContentsMargins(space::tight, 2, space::tight, 2);
    setFocusProxy(m_line);
    connect(m_popup, &ChoicePopup::chosen, this, &ValueField::add);
    connect(m_popup, &ChoicePopup::typed, this, &ValueField::add);
}

void ValueField::setValues(const QStringList &values)
{
    m_values = values;
    while (const std::unique_ptr<QLayoutItem> item{m_chips->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    // The query text has room for a long list; a row has not.
    constexpr qsizetype mostChips = 3;
    const qsizetype hidden = std::max<qsizetype>(0, values.size() - mostChips);
    if (hidden > 0) {
        QLabel *others = makeLabel(tr("+%1").arg(hidden), "muted");
        others->setToolTip(asToolTip(values.first(hidden).join('\n')));
        m_chips->addWidget(others);
    }
    for (const QString &value : values.sliced(hidden)) {
        QPushButton *chip = makeButton(
            asCaption(shortened(m_nameOf(value), 36 / std::min(values.size(), mostChips))) + "  ×", "chip");
        chip->setToolTip(asToolTip(tr("Remove %1").arg(m_nameOf(value))));
        chip->setFocusPolicy(Qt::NoFocus);
        connect(chip, &QPushButton::clicked, this, [this, value] { remove(value); });
        m_chips->addWidget(chip);
    }
    m_line->setPlaceholderText(values.isEmpty() ? tr("Value or class") : QString());
}

void ValueField::setOffers(QList<Choice> offers)
{
    m_popup->setChoices(std::move(offers));
}

void ValueField::openOffers()
{
    m_popup->open();
}

void ValueField::add(const QString &value)
{
    m_line->clear();
    m_line->setModified(false);
    if (!containsText(m_values, value))
        setValues(m_values + QStringList(value));
    emit edited();
}

void ValueField::remove(const QString &value)
{
    QStringList rest = m_values;
    rest.removeOne(value);
    setValues(rest);
    emit edited();
}

bool ValueField::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::FocusIn
        && static_cast<QFocusEvent *>(event)->reason() != Qt::PopupFocusReason)
        emit focused();
    const bool isBackspace =
        event->type() == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() == Qt::Key_Backspace;
    if (!isBackspace || !m_line->text().isEmpty() || m_values.isEmpty())
        return false;
    remove(QString(m_values.last()));
    return true;
}

} // namespace medview::ui
