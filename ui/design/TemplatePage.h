#pragma once

#include "knowledgebase/summary/TemplateLibrary.h"
#include "ui/session/Workspace.h"

#include <QTimer>

class QComboBox;
class QLabel;
class QMenu;
class QPushButton;
class QTabWidget;

namespace medview::ui {

class AttributeBrowser;
class Banner;
class GiselaEditor;
class PhrasesPane;
class TemplateEditor;
class TemplatePreview;

/// Writing summary templates: the attributes, the text with its phrases, and a real record's summary.
class TemplatePage : public SessionView
{
    Q_OBJECT

public:
    explicit TemplatePage(Session &session);

    bool hasUnsavedChanges() const;
    /// Into the template being edited.
    void importFiles(const QStringList &paths);

protected:
    void reload() override;
    void showEvent(QShowEvent *event) override;

private:
    // TemplatePage.cpp
    QLayout *buildToolBar();
    QWidget *buildEditors();
    QString text() const;
    void setText(const QString &text);
    void open(const summary::TemplateLibrary::Entry &entry, bool isStored);
    bool mayLeave();
    void listTemplates();
    void check();
    void save();

    // TemplateMenus.cpp
    QPushButton *buildFileMenu();
    QLayout *buildFormatBar();
    void offerInsertions(QMenu &menu);
    void askForNew(bool isCopy);
    void remove();

    summary::TemplateLibrary m_library;
    /// As it is stored; with no text if it is not.
    summary::TemplateLibrary::Entry m_entry;
    QString m_attribute;
    QTimer m_checkTimer;

    QComboBox *m_templates;
    QLabel *m_state;
    QPushButton *m_save;
    Banner *m_banner;
    AttributeBrowser *m_attributes;
    QTabWidget *m_tabs;
    TemplateEditor *m_prose;
    PhrasesPane *m_phrases;
    GiselaEditor *m_definitions;
    TemplatePreview *m_preview;
};

} // namespace medview::ui
