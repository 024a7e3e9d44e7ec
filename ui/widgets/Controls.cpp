#include "ui/widgets/Controls.h"
#include "ui/style/Theme.h"

#include <QHeaderView>
#include <QMenu>
#include <QPainter>
#include <QShortcut>
#include <QSplitter>
#include <QStyle>
#include <QTableView>

namespace medview::ui {
namespace {

QBoxLayout *box(QBoxLayout::Direction direction, std::initializer_list<Cell> cells, int spacing)
{
    auto *layout = new QBoxLayout(direction);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    for (const Cell &cell : cells) {
        if (cell.widget != nullptr)
            layout->addWidget(cell.widget, cell.stretch);
        else if (cell.layout != nullptr)
            layout->addLayout(cell.layout, cell.stretch);
        else
            layout->addStretch(cell.stretch);
    }
    return layout;
}

class ElidedLabel final : public QLabel
{
protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        const QRect room = contentsRect();
        QPainter(this).drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                                fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
    }
};

} // namespace

QLabel *makeLabel(const QString &text, const char *role)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel *makeElidedLabel(const char *role)
{
    auto *label = new ElidedLabel;
    label->setTextFormat(Qt::PlainText);
    label->setProperty("role", role);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

QLabel *makeParagraph(const QString &text, const char *role)
{
    QLabel *label = makeLabel(text, role);
    label->setWordWrap(true);
    // Otherwise one long word would push the window wider.
    label->setMinimumWidth(1);
    return label;
}

QPushButton *makeButton(const QString &text, const char *role, const QString &iconName)
{
    auto *button = new QPushButton(text);
    button->setProperty("role", role);
    button->setCursor(Qt::PointingHandCursor);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAutoDefault(true);
    if (!iconName.isEmpty()) {
        const Colour plain = qstrcmp(role, "quiet") == 0 ? Colour::AccentText : Colour::Text;
        // Wider than the icon, to set it off from the text.
        button->setIconSize({space::large + space::tight, space::large});
        button->setIcon(icon(iconName, qstrcmp(role, "primary") == 0 ? Colour::OnAccent : plain));
    }
    return button;
}

QPushButton *makeMenuButton(const QString &text, const char *role, const QString &iconName)
{
    QPushButton *button = makeButton(text, role, iconName);
    button->setProperty("opensMenu", true);
    button->setMenu(new QMenu(button));
    return button;
}

QPushButton *makeIconButton(const QString &iconName, const QString &purpose)
{
    QPushButton *button = makeButton({}, "quiet");
    button->setIcon(icon(iconName, Colour::Muted));
    button->setToolTip(purpose);
    button->setAccessibleName(purpose);
    return button;
}

void bindShortcut(QPushButton *button, const QKeySequence &keys)
{
    QObject::connect(new QShortcut(keys, button), &QShortcut::activated, button, &QPushButton::click);
    button->setToolTip(keys.toString(QKeySequence::NativeText));
}

QLineEdit *makeSearchField(const QString &placeholder)
{
    auto *field = new QLineEdit;
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->addAction(icon("find", Colour::Muted), QLineEdit::LeadingPosition);
    return field;
}

QFrame *makeFrame(const char *role, QLayout *layout)
{
    auto *frame = new QFrame;
    frame->setProperty("role", role);
    if (layout != nullptr)
        frame->setLayout(layout);
    return frame;
}

QFrame *makeCard(QLayout *layout, int padding)
{
    return makeFrame("card", padded(layout, padding));
}

QFrame *makeRule(Qt::Orientation orientation)
{
    QFrame *rule = makeFrame("rule");
    if (orientation == Qt::Horizontal)
        rule->setFixedHeight(1);
    else
        rule->setFixedWidth(1);
    return rule;
}

QSplitter *makeSplitter(Qt::Orientation orientation, const QList<QWidget *> &widgets, const QList<int> &sizes)
{
    auto *splitter = new QSplitter(orientation);
    splitter->setHandleWidth(space::medium);
    splitter->setChildrenCollapsible(false);
    for (QWidget *widget : widgets)
        splitter->addWidget(widget);
    splitter->setSizes(sizes);
    return splitter;
}

void styleTable(QTableView *table)
{
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + space::medium);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setHighlightSections(false);
    // The style sheet draws it so, but columns are measured in this font.
    table->horizontalHeader()->setFont(emphasised(table->font()));
    table->horizontalHeader()->setStretchLastSection(true);
}

void setRole(QWidget *widget, const char *role)
{
    widget->setProperty("role", role);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

QBoxLayout *row(std::initializer_list<Cell> cells, int spacing)
{
    return box(QBoxLayout::LeftToRight, cells, spacing);
}

QBoxLayout *column(std::initializer_list<Cell> cells, int spacing)
{
    return box(QBoxLayout::TopToBottom, cells, spacing);
}

QLayout *padded(QLayout *layout, int padding)
{
    layout->setContentsMargins(padding, padding, padding, padding);
    return layout;
}

QWidget *holding(QLayout *layout)
{
    auto *widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QString asToolTip(const QString &text)
{
    constexpr qsizetype longest = 1000;
    return text.isEmpty() ? text
                          : "<qt>" + text.left(longest).toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString asCaption(QString text)
{
    return text.replace('&', "&&");
}

} // namespace medview::ui
