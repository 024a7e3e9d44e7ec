#pragma once

#include "ui/widgets/CodeEditor.h"

namespace medview::ui {

/// The prose of a template, with its notation picked out.
class TemplateEditor : public MarkingEditor
{
    Q_OBJECT

public:
    TemplateEditor();

    /// Puts these round the selection, or round the cursor.
    void surround(const QString &before, const QString &after);
    /// On a line of its own, below the cursor's.
    void insertLine(const QString &line);
    /// The attribute of the cursor's line that stands nearest before it; or empty.
    QString attributeAtCursor() const;

protected:
    void changeEvent(QEvent *event) override;

private:
    QSyntaxHighlighter *m_highlighter;
};

} // namespace medview::ui
