#pragma once

#include "ui/session/Workspace.h"

class QLabel;

namespace medview::ui {

class AttributeBrowser;
class ClassesPage;
class LibraryPage;
class ValuesPage;

/// What recorded values mean: an attribute's values and classes, and the library of all definitions.
class VocabularyView : public Workspace
{
    Q_OBJECT

public:
    explicit VocabularyView(Session &session);

    QString unsavedWork() const override;

protected:
    void reload() override;

private:
    void showAttribute(const QString &attribute);

    AttributeBrowser *m_attributes;
    QLabel *m_title;
    QLabel *m_name;
    ValuesPage *m_values;
    ClassesPage *m_classes;
    LibraryPage *m_library;
    QString m_attribute;
};

} // namespace medview::ui
