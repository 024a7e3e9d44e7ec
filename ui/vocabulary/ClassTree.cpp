#include "ui/vocabulary/ClassTree.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "ui/style/Theme.h"
#include "ui/widgets/Choices.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QScrollBar>

namespace medview::ui {
namespace {

using Node = ClassTree::Node;

enum Role { KindRole = Qt::UserRole, NameRole };

Node nodeOf(const QTreeWidgetItem *item)
{
    const QString parent =
        item->parent() != nullptr ? item->parent()->data(0, NameRole).toString() : QString();
    return {static_cast<Node::Kind>(item->data(0, KindRole).toInt()), item->data(0, NameRole).toString(),
            parent};
}

QString classAt(const QTreeWidgetItem *item)
{
    if (item == nullptr)
        return {};
    const Node node = nodeOf(item);
    return node.kind == Node::Kind::Class ? node.name : node.parent;
}

} // namespace

ClassTree::ClassTree()
{
    setColumnCount(2);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setSelectionMode(QAbstractItemView::ExtendedSelection);
    setDragDropMode(QAbstractItemView::DragDrop);
    setAccessibleName(tr("Classes"));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, 80);
    // Members are added when a class is opened: classes that overlap can unfold into a huge tree.
    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem *item) {
        m_closed.remove(classAt(item));
        addMembers(item);
    });
    connect(this, &QTreeWidget::itemCollapsed, this,
            [this](const QTreeWidgetItem *item) { m_closed.insert(classAt(item)); });
}

void ClassTree::setGrouping(const Grouping &grouping, const QStringList &emptyClasses, Naming naming)
{
    const QString target = targetClass();
    const int scrolled = verticalScrollBar()->value();
    m_grouping = grouping;
    m_naming = std::move(naming);
    m_members.clear();
    QSet<QString> nested;
    const QStringList classes = grouping.targets() + emptyClasses;
    for (const QString &name : classes)
        m_members[valueKey(name)];
    for (const auto &[member, group] : grouping.mappings) {
        m_members[valueKey(group)] << member;
        if (valueKey(member) != valueKey(group))
            nested.insert(valueKey(member));
    }

    clear();
    for (const QString &name : classes) {
        if (!nested.contains(valueKey(name)))
            addTopLevelItem(makeItem({Node::Kind::Class, name, {}}));
    }
    constexpr int mostOpenedUnasked = 200;
    int opened = 0;
    for (QTreeWidgetItemIterator item(this); *item != nullptr && opened < mostOpenedUnasked; ++item) {
        if (const Node node = nodeOf(*item);
            node.kind == Node::Kind::Class && !m_closed.contains(node.name)) {
            addMembers(*item);
            (*item)->setExpanded(true);
            ++opened;
        }
    }
    selectClass(target);
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

QTreeWidgetItem *ClassTree::makeItem(const Node &node) const
{
    const bool isRange = node.kind == Node::Kind::Range;
    auto *item = new QTreeWidgetItem(
        {shortened(isRange ? node.name : m_naming.text(node.name), 200),
         isRange ? QString() : QLocale().toString(m_naming.counts.value(valueKey(node.name)))});
    item->setData(0, KindRole, static_cast<int>(node.kind));
    item->setData(0, NameRole, node.name);
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    if (node.kind == Node::Kind::Class) {
        item->setFont(0, emphasised(font()));
        item->setIcon(0, icon("group", Colour::AccentText));
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    }
    if (isRange)
        item->setFlags(item->flags().setFlag(Qt::ItemIsDragEnabled, false));
    return item;
}

void ClassTree::addMembers(QTreeWidgetItem *item)
{
    if (item->childCount() > 0)
        return;
    const QString key = valueKey(classAt(item));
    for (const NumericRange &range : std::as_const(m_grouping.ranges)) {
        if (valueKey(range.name) == key)
            item->addChild(makeItem({Node::Kind::Range, range.describe(), {}}));
    }
    for (const QString &member : m_members.value(key)) {
        const bool isClass = valueKey(member) != key && m_members.contains(valueKey(member));
        item->addChild(makeItem({isClass ? Node::Kind::Class : Node::Kind::Value, member, {}}));
    }
}

QList<Node> ClassTree::selectedNodes() const
{
    QList<Node> nodes;
    for (const QTreeWidgetItem *item : selectedItems())
        nodes << nodeOf(item);
    return nodes;
}

QString ClassTree::targetClass() const
{
    return classAt(selectedItems().value(0));
}

void ClassTree::selectClass(const QString &name)
{
    for (QTreeWidgetItemIterator item(this); *item != nullptr; ++item) {
        if (const Node node = nodeOf(*item); node.kind == Node::Kind::Class && node.name == name) {
            setCurrentItem(*item);
            return;
        }
    }
}

void ClassTree::updateGeometries()
{
    const int scrolled = verticalScrollBar()->value();
    QTreeWidget::updateGeometries();
    // A long tree scrolls past its end, so that there is always an empty area to drop on.
    if (constexpr int emptyRows = 2; verticalScrollBar()->maximum() > 0) {
        verticalScrollBar()->setMaximum(verticalScrollBar()->maximum() + emptyRows);
        verticalScrollBar()->setValue(scrolled);
    }
}

QStringList ClassTree::mimeTypes() const
{
    return {ChoiceModel::mimeType};
}

QMimeData *ClassTree::mimeData(const QList<QTreeWidgetItem *> &items) const
{
    QStringList names;
    for (const QTreeWidgetItem *item : items)
        names << nodeOf(item).name;
    return ChoiceModel::mimeDataFor(names);
}

void ClassTree::dragMoveEvent(QDragMoveEvent *event)
{
    QTreeWidget::dragMoveEvent(event);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void ClassTree::dropEvent(QDropEvent *event)
{
    // Dragging within the tree moves; with Ctrl held it copies, so that classes can overlap.
    const bool moves = event->source() == this && !event->modifiers().testFlag(Qt::ControlModifier);
    const QString from = moves ? selectedNodes().value(0).parent : QString();
    const QString to = classAt(itemAt(event->position().toPoint()));
    // A copy as far as Qt knows, or it would remove the dragged items itself.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    setState(QAbstractItemView::NoState);
    emit dropped(ChoiceModel::valuesIn(*event->mimeData()), from, to);
}

} // namespace medview::ui
