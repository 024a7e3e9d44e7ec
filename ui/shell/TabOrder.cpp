#include "ui/shell/TabOrder.h"

#include <QLayout>

namespace medview::ui {
namespace {

void addLaidOut(const QLayout *layout, QWidgetList &widgets)
{
    for (int place = 0; layout != nullptr && place < layout->count(); ++place) {
        if (QWidget *widget = layout->itemAt(place)->widget())
            widgets << widget;
        addLaidOut(layout->itemAt(place)->layout(), widgets);
    }
}

} // namespace

QWidgetList tabStopsOf(QWidget &widget)
{
    QWidgetList stops;
    if (!widget.isVisible() || !widget.isEnabled())
        return stops;
    if ((widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr)
        stops << &widget;

    QWidgetList parts;
    addLaidOut(widget.layout(), parts);
    // Splitters, tabs and scroll areas place their children themselves.
    QWidgetList placed = widget.findChildren<QWidget *>(Qt::FindDirectChildrenOnly);
    placed.removeIf([&parts](QWidget *child) { return child->isWindow() || parts.contains(child); });
    std::ranges::stable_sort(placed, {},
                             [](const QWidget *child) { return std::pair(child->y(), child->x()); });
    for (QWidget *part : parts + placed)
        stops << tabStopsOf(*part);
    return stops;
}

} // namespace medview::ui
