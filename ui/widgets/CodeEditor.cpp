#include "ui/widgets/CodeEditor.h"

#include "ui/widgets/Controls.h"

#include <QPainter>
#include <QRegularExpression>
#include <QSyntaxHighlighter>

namespace medview::ui {
namespace {

class GiselaHighlighter : public QSyntaxHighlighter
{
public:
    GiselaHighlighter(QTextDocument *document, GiselaEditor::Language language)
        : QSyntaxHighlighter(document)
        , m_token(tokenOf(language))
    {}

protected:
    void highlightBlock(const QString &text) override
    {
        constexpr int inComment = 1;
        qsizetype start = 0;
        setCurrentBlockState(0);
        if (previousBlockState() == inComment) {
            const qsizetype close = text.indexOf("*/");
            start = close < 0 ? text.size() : close + 2;
            setCurrentBlockState(close < 0 ? inComment : 0);
            setFormat(0, static_cast<int>(start), formatFor(1));
        }
        for (const QRegularExpressionMatch &match : m_token.globalMatch(text, start)) {
            setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
                      formatFor(match.lastCapturedIndex()));
            if (match.lastCapturedIndex() == 2)
                setCurrentBlockState(inComment);
        }
    }

private:
    /// The groups are: comment, open comment, quoted text or number, variable, keyword.
    static QRegularExpression tokenOf(GiselaEditor::Language language)
    {
        const bool isGcla = language == GiselaEditor::Language::Gcla;
        return QRegularExpression(
            QStringLiteral(
                R"((%.*|%1/\*.*?\*/)|(/\*.*)|('(?:\\.|[^'\\])*+'?|"(?:\\.|[^"\\])*+"?|\b\d+(?:\.\d+)?)|(\b[A-Z_]\w*)|(%2))")
                .arg(
                    isGcla ? "" : "//.*|",
                    isGcla
                        ? R"(<=|:-|\\\\?-|->|<-|#|\b(?:pi|true|false|else|not|include|constructor)\b)"
                        : R"(^\s*(?:definition|method|restrict)(?=\s)|\b(?:import_\w+|instance|some|all|not|identity|true|false)\b|\b[lr]:|->|#)"));
    }

    static QTextCharFormat formatFor(int group)
    {
        constexpr std::array colours{Colour::Muted, Colour::Muted, Colour::Warning, Colour::Text,
                                     Colour::AccentText};
        QTextCharFormat format;
        format.setForeground(colour(colours.at(static_cast<std::size_t>(group) - 1)));
        format.setFontItalic(group <= 2);
        format.setFontWeight(group >= 4 ? QFont::Bold : QFont::Normal);
        return format;
    }

    QRegularExpression m_token;
};

} // namespace

MarkingEditor::MarkingEditor()
{
    setFont(codeFont());
    setTabChangesFocus(true);
}

void MarkingEditor::markError(qsizetype position, qsizetype length, const QString &cause)
{
    // A fault at the very end is marked on the last character.
    const qsizetype end = std::min(position + length, toPlainText().size());
    QTextEdit::ExtraSelection mark{QTextCursor(document()), {}};
    mark.cursor.setPosition(static_cast<int>(std::clamp<qsizetype>(end - 1, 0, position)));
    mark.cursor.setPosition(static_cast<int>(end), QTextCursor::KeepAnchor);
    mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    mark.format.setUnderlineColor(colour(Colour::Danger));
    mark.format.setBackground(colour(Colour::DangerSoft));
    setExtraSelections({mark});
    setAccessibleDescription(cause);
}

void MarkingEditor::markErrorAt(int line, int column, const QString &cause)
{
    const QTextBlock block = document()->findBlockByNumber(std::clamp(line - 1, 0, blockCount() - 1));
    const QString text = block.text();
    qsizetype start = 0;
    for (int passed = 1; passed < column && start < text.size(); ++passed)
        start += text[start].isHighSurrogate() ? 2 : 1;
    qsizetype end = start + 1;
    while (end < text.size() && (text[end].isLetterOrNumber() || text[end] == u'_'))
        ++end;
    markError(block.position() + start, end - start, cause);
}

void MarkingEditor::clearError()
{
    setExtraSelections({});
    setAccessibleDescription({});
}

int MarkingEditor::errorPosition() const
{
    return extraSelections().isEmpty() ? -1 : extraSelections().first().cursor.selectionStart();
}

bool isPlainEnter(const QEvent &event)
{
    const auto *key = event.type() == QEvent::KeyPress ? static_cast<const QKeyEvent *>(&event) : nullptr;
    return key != nullptr && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter)
        && !key->modifiers().testFlag(Qt::ShiftModifier);
}

GiselaEditor::GiselaEditor(Language language)
    : m_gutter(new QWidget(this))
    , m_highlighter(new GiselaHighlighter(document(), language))
{
    setLineWrapMode(QPlainTextEdit::NoWrap);
    setAccessibleName(tr("Gisela text"));
    m_gutter->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &GiselaEditor::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, [this] { m_gutter->update(); });
}

void GiselaEditor::placeGutter()
{
    const int width =
        fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 99))) + space::large;
    setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(viewport()->x() - width, viewport()->y(), width, viewport()->height());
}

void GiselaEditor::paintGutter()
{
    QPainter painter(m_gutter);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > m_gutter->height())
            break;
        painter.setPen(colour(block.contains(errorPosition()) ? Colour::Danger : Colour::Muted));
        painter.drawText(QRectF(0, line.top(), m_gutter->width() - space::small, line.height()),
                         Qt::AlignRight, QString::number(block.blockNumber() + 1));
    }
}

void GiselaEditor::resizeEvent(QResizeEvent *event)
{
    MarkingEditor::resizeEvent(event);
    placeGutter();
}

void GiselaEditor::changeEvent(QEvent *event)
{
    MarkingEditor::changeEvent(event);
    if (event->type() == QEvent::StyleChange) {
        const QSignalBlocker blocker(this);
        m_highlighter->rehighlight();
    }
}

bool GiselaEditor::eventFilter(QObject *watched, QEvent *event)
{
    if (watched != m_gutter || event->type() != QEvent::Paint)
        return MarkingEditor::eventFilter(watched, event);
    paintGutter();
    return true;
}

} // namespace medview::ui
