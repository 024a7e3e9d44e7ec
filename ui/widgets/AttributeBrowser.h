#pragma once

#include "knowledgebase/search/Catalogue.h"
#include "ui/widgets/Choices.h"

#include <QWidget>

class QTreeWidget;
class QTreeWidgetItem;

namespace medview::ui {

/// Every attribute of a base as a choice, under its label.
QList<Choice> attributeChoices(const Catalogue &catalogue);

/// A base's attributes under the protocols' headings, with a filter.
class AttributeBrowser : public QWidget
{
    Q_OBJECT

public:
    AttributeBrowser();

    /// Keeps what is open, current and ticked.
    void setCatalogue(const Catalogue &catalogue);
    /// Gives each attribute a tick box. To be called before setCatalogue().
    void setTicked(const QStringList &attributes);
    /// In the order they were ticked.
    const QStringList &ticked() const { return m_ticked; }
    void setCurrent(const QString &attribute);

signals:
    void currentChanged(const QString &attribute);
    /// By a click, or by Enter.
    void activated(const QString &attribute);

private:
    void applyFilter();
    void activate(QTreeWidgetItem *item);

    QLineEdit *m_filter;
    QTreeWidget *m_tree;
    bool m_hasTicks = false;
    QStringList m_ticked;
    QStringList m_shownNames;
};

} // namespace medview::ui
