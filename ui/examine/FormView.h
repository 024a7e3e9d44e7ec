#pragma once

#include "ui/examine/FormModel.h"

#include <QListView>

class QLineEdit;
class QPlainTextEdit;

namespace medview::ui {

struct Choice;
class FormDelegate;
class ValuePane;

/// The scrolling form, after MedRecords: one editor moves from field to field, and the value
/// pane follows it.
class FormView : public QListView
{
    Q_OBJECT

public:
    FormView(FormModel &model, ValuePane &values);

    /// Each leaves the current field only if what is typed there can be taken.
    void focusField(int row);
    void focusSection(int section);
    /// Takes what is typed but not yet entered. False if the field refuses it.
    bool commitTyped();
    bool hasTypedText() const;

signals:
    void sectionChanged(int section);
    /// Tab or Enter went past the last field, or Shift+Tab before the first.
    void leftAtEnd();
    void leftAtStart();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    // Left to the list, these would move to another row behind the editor's back.
    void keyPressEvent(QKeyEvent * /*event*/) override {}
    void mouseMoveEvent(QMouseEvent * /*event*/) override {}
    void mouseDoubleClickEvent(QMouseEvent * /*event*/) override {}
    void updateGeometries() override;
    void scrollContentsBy(int dx, int dy) override;

private:
    int currentRow() const { return currentIndex().row(); }
    const FormModel::Row &current() const { return m_model.at(currentRow()); }
    QWidget *editor() const;
    void showField(int row);
    void placeEditor();
    void move(int direction);
    bool handleKey(const QKeyEvent &key);
    bool handleLineKey(const QKeyEvent &key);
    bool take(const Choice &choice);
    void pick(const Choice &choice);
    void choosePictures();

    FormModel &m_model;
    ValuePane &m_values;
    FormDelegate *m_delegate;
    QLineEdit *m_line;
    QPlainTextEdit *m_note;
};

} // namespace medview::ui
