#pragma once

#include "ui/session/Workspace.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QListView;
class QPushButton;

namespace medview::ui {

class Banner;
class ChoiceModel;
class ClassTree;

/// The value-class tool: an attribute's values beside one of its groupings. Every change is
/// stored at once, as a new version.
class ClassesPage : public SessionView
{
    Q_OBJECT

public:
    explicit ClassesPage(Session &session);

    void setAttribute(const QString &attribute);

protected:
    void reload() override;

private:
    QLayout *buildValueColumn();
    QLayout *buildClassColumn();
    VocabularyEntry currentEntry() const;
    QStringList selectedValues() const;
    void showGrouping();
    void showValues();
    void updateActions();

    /// Throws Error.
    void store(const std::function<void(Grouping &)> &edit);
    void change(const std::function<void(Grouping &)> &edit);
    void drop(const QStringList &members, const QString &from, const QString &to);
    void askForGrouping();
    void askForClass(const QStringList &members);
    void askForRange();
    void askForParent();
    void askForName();
    void removeSelected();

    Request m_request;
    QString m_attribute;
    QString m_groupingName;
    QStringList m_emptyClasses;
    QList<ValueCount> m_counts;
    QComboBox *m_groupings;
    QCheckBox *m_isActive;
    Banner *m_banner;
    QLineEdit *m_filter;
    QCheckBox *m_onlyUngrouped;
    ChoiceModel *m_valueModel;
    QListView *m_values;
    ClassTree *m_tree;
    QPushButton *m_add;
    QPushButton *m_nest;
    QPushButton *m_rename;
    QPushButton *m_remove;
};

} // namespace medview::ui
