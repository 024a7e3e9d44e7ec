#pragma once

#include "knowledgebase/model/Grouping.h"

#include <QSet>
#include <QTreeWidget>

namespace medview::ui {

/// A grouping's classes with their members. Values and classes can be dropped on a class.
/// It changes nothing itself.
class ClassTree : public QTreeWidget
{
    Q_OBJECT

public:
    struct Node
    {
        enum class Kind : std::uint8_t { Class, Value, Range };
        Kind kind = Kind::Value;
        /// For a range, its description.
        QString name;
        /// The class it is shown under; empty at the top.
        QString parent;
    };
    struct Naming
    {
        std::function<QString(const QString &)> text;
        /// By valueKey().
        QHash<QString, qint64> counts;
    };

    ClassTree();

    /// `emptyClasses` have no member yet, and so are not in the grouping.
    void setGrouping(const Grouping &grouping, const QStringList &emptyClasses, Naming naming);
    QList<Node> selectedNodes() const;
    /// The selected class, or the one that the selected member is in; or empty.
    QString targetClass() const;
    void selectClass(const QString &name);

signals:
    /// `from` is the class they were dragged out of, if any; `to` is empty for the blank area.
    void dropped(const QStringList &members, const QString &from, const QString &to);

protected:
    QStringList mimeTypes() const override;
    QMimeData *mimeData(const QList<QTreeWidgetItem *> &items) const override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void updateGeometries() override;

private:
    QTreeWidgetItem *makeItem(const Node &node) const;
    void addMembers(QTreeWidgetItem *item);

    Grouping m_grouping;
    Naming m_naming;
    /// The members of each class, by its key.
    QHash<QString, QStringList> m_members;
    QSet<QString> m_closed;
};

} // namespace medview::ui
