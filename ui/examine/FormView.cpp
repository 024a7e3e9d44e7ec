#include "ui/examine/FormView.h"

#include "knowledgebase/model/Text.h"
#include "ui/examine/FormDelegate.h"
#include "ui/examine/ValuePane.h"
#include "ui/widgets/Controls.h"

#include <QFileDialog>
#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace medview::ui {

FormView::FormView(FormModel &model, ValuePane &values)
    : m_model(model)
    , m_values(values)
    , m_delegate(new FormDelegate(model, this))
    , m_line(new QLineEdit(viewport()))
    , m_note(new QPlainTextEdit(viewport()))
{
    setModel(&model);
    setItemDelegate(m_delegate);
    setSelectionMode(QAbstractItemView::NoSelection);
    setResizeMode(QListView::Adjust);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Examination form"));
    m_line->setObjectName("fieldEditor");
    m_note->setObjectName("noteEditor");
    m_note->document()->setDocumentMargin(0);
    for (QWidget *widget : {static_cast<QWidget *>(m_line), static_cast<QWidget *>(m_note)}) {
        widget->setProperty("role", "bare");
        widget->installEventFilter(this);
        widget->hide();
    }

    connect(m_line, &QLineEdit::textChanged, this, [this](const QString &text) {
        m_model.setError(currentRow(), {});
        m_values.setTyped(text);
    });
    connect(m_note, &QPlainTextEdit::textChanged, this,
            [this] { m_model.setNote(currentRow(), m_note->toPlainText()); });
    connect(&values, &ValuePane::picked, this, &FormView::pick);
    connect(&values, &ValuePane::picturesRequested, this, &FormView::choosePictures);
    connect(&model, &QAbstractItemModel::modelReset, this, [this] { showField(m_model.fieldBeside(-1, 1)); });
    connect(&model, &QAbstractItemModel::dataChanged, this, [this] {
        if (currentRow() >= 0)
            m_values.setChosen(current().values);
        doItemsLayout();
    });
}

QWidget *FormView::editor() const
{
    return current().field.kind == Field::Kind::Note ? static_cast<QWidget *>(m_note) : m_line;
}

void FormView::showField(int row)
{
    if (row < 0)
        return;
    const QSignalBlocker lineBlocker(m_line);
    const QSignalBlocker noteBlocker(m_note);
    const bool hadFocus = m_line->hasFocus() || m_note->hasFocus();
    setCurrentIndex(m_model.index(row));
    m_line->clear();
    m_line->setReadOnly(current().field.kind == Field::Kind::Pictures);
    m_note->setPlainText(editor() == m_note ? current().values.value(0) : QString());
    m_note->moveCursor(QTextCursor::End);
    editor()->setAccessibleName(current().label);
    placeEditor();
    editor()->show();
    // Before the other is hidden, or Qt would pass the focus out of the form.
    if (hadFocus)
        editor()->setFocus();
    m_line->setVisible(editor() == m_line);
    m_note->setVisible(editor() == m_note);

    m_values.showField(current());
    // A little of what lies ahead stays in view.
    scrollTo(m_model.index(std::min(row + 2, m_model.rowCount() - 1)));
    scrollTo(m_model.index(row - 1));
    scrollTo(currentIndex());
    viewport()->update();
    emit sectionChanged(current().section);
}

void FormView::focusField(int row)
{
    if (currentRow() < 0)
        return;
    if (row >= 0 && row != currentRow() && commitTyped())
        showField(row);
    editor()->setFocus();
    scrollTo(currentIndex());
}

void FormView::focusSection(int section)
{
    const int heading = m_model.headingOf(section);
    focusField(m_model.fieldBeside(heading, 1));
    if (currentRow() == heading + 1)
        scrollTo(m_model.index(heading), QAbstractItemView::PositionAtTop);
    if (currentRow() >= 0)
        emit sectionChanged(current().section);
}

bool FormView::hasTypedText() const
{
    return !m_line->text().trimmed().isEmpty();
}

bool FormView::commitTyped()
{
    return !hasTypedText() || take(m_values.highlighted().value_or(Choice{cleaned(m_line->text()), {}}));
}

bool FormView::take(const Choice &choice)
{
    if (choice.kind == Choice::Kind::FillIn) {
        m_model.setError(currentRow(), tr("Type the number first."));
        return false;
    }
    if (!m_model.choose(currentRow(), choice.value))
        return false;
    m_line->clear();
    return true;
}

void FormView::pick(const Choice &choice)
{
    editor()->setFocus();
    const auto chosen = std::ranges::find_if(
        current().values, [&choice](const QString &value) { return sameText(value, choice.value); });
    if (chosen != current().values.end() && !hasTypedText())
        m_model.removeValue(currentRow(), chosen - current().values.begin());
    else if (take(choice) && current().field.kind != Field::Kind::Several)
        move(1);
}

void FormView::move(int direction)
{
    if (!commitTyped())
        return;
    if (const int row = m_model.fieldBeside(currentRow(), direction); row >= 0)
        focusField(row);
    else if (direction > 0)
        emit leftAtEnd();
    else
        emit leftAtStart();
}

void FormView::choosePictures()
{
    const int row = currentRow();
    for (const QString &path : QFileDialog::getOpenFileNames(
             this, tr("Add pictures"), {}, tr("Pictures (*.jpg *.jpeg *.png *.gif *.bmp)"))) {
        if (!m_model.addPicture(row, path))
            break;
    }
}

bool FormView::eventFilter(QObject *watched, QEvent *event)
{
    if (watched != m_line && watched != m_note)
        return QListView::eventFilter(watched, event);
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut)
        viewport()->update();
    return event->type() == QEvent::KeyPress && handleKey(*static_cast<QKeyEvent *>(event));
}

bool FormView::handleKey(const QKeyEvent &key)
{
    switch (key.key()) {
    case Qt::Key_Tab:
    case Qt::Key_Backtab:
        if (const auto choice = m_values.highlighted(); !choice || take(*choice))
            move(key.key() == Qt::Key_Tab && !key.modifiers().testFlag(Qt::ShiftModifier) ? 1 : -1);
        return true;
    case Qt::Key_PageDown:
        focusSection(current().section + 1);
        return true;
    case Qt::Key_PageUp:
        focusSection(std::max(0, current().section - 1));
        return true;
    default:
        return editor() == m_line && handleLineKey(key);
    }
}

bool FormView::handleLineKey(const QKeyEvent &key)
{
    switch (key.key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (const auto choice = m_values.highlighted())
            pick(*choice);
        else
            move(1);
        return true;
    case Qt::Key_Down:
    case Qt::Key_Up:
        m_values.moveHighlight(key.key() == Qt::Key_Down ? 1 : -1);
        return true;
    case Qt::Key_Escape:
        m_line->clear();
        m_values.setTyped({});
        return true;
    case Qt::Key_Backspace:
        // Holding the key to clear the text must not run on into the answers.
        if (!m_line->text().isEmpty() || current().values.isEmpty() || key.isAutoRepeat())
            break;
        m_model.removeValue(currentRow(), current().values.size() - 1);
        return true;
    case Qt::Key_Space:
        if (current().field.kind != Field::Kind::Pictures)
            break;
        choosePictures();
        return true;
    default:
        break;
    }
    return false;
}

void FormView::mousePressEvent(QMouseEvent *event)
{
    const QModelIndex index = indexAt(event->pos());
    if (!index.isValid() || m_model.at(index.row()).isHeading())
        return;
    const QPoint inRow = event->pos() - visualRect(index).topLeft();
    const QList<QRect> chips = m_delegate->layoutOf(index.row()).chips;
    const auto crossed = std::ranges::find_if(
        chips, [inRow](const QRect &chip) { return FormDelegate::crossOf(chip).contains(inRow); });
    if (crossed != chips.end())
        m_model.removeValue(index.row(), crossed - chips.begin());
    focusField(index.row());
}

void FormView::updateGeometries()
{
    QListView::updateGeometries();
    verticalScrollBar()->setSingleStep(space::large);
    placeEditor();
}

void FormView::scrollContentsBy(int dx, int dy)
{
    QListView::scrollContentsBy(dx, dy);
    placeEditor();
}

void FormView::placeEditor()
{
    if (currentRow() >= 0)
        editor()->setGeometry(
            m_delegate->layoutOf(currentRow()).editor.translated(visualRect(currentIndex()).topLeft()));
}

} // namespace medview::ui
