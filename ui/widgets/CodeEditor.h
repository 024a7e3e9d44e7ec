#pragma once

#include <QPlainTextEdit>

class QSyntaxHighlighter;

namespace medview::ui {

/// A text editor that can mark an error in place.
class MarkingEditor : public QPlainTextEdit
{
    Q_OBJECT

public:
    MarkingEditor();

    void markError(qsizetype position, qsizetype length, const QString &cause);
    /// Lines and columns count from 1, columns in code points. It marks the word that starts there.
    void markErrorAt(int line, int column, const QString &cause);
    void clearError();
    /// Where the mark starts; -1 if there is none.
    int errorPosition() const;
};

/// Enter with no Shift, which runs a query.
bool isPlainEnter(const QEvent &event);

/// An editor for Gisela or GCLA, with highlighting and line numbers.
class GiselaEditor : public MarkingEditor
{
    Q_OBJECT

public:
    enum class Language : std::uint8_t { Gisela, Gcla };

    GiselaEditor() : GiselaEditor(Language::Gisela) {}
    explicit GiselaEditor(Language language);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void placeGutter();
    void paintGutter();

    QWidget *m_gutter;
    QSyntaxHighlighter *m_highlighter;
};

} // namespace medview::ui
