#include "ui/summaries/SheetView.h"

#include "ui/style/Theme.h"

#include <QEvent>

namespace medview::ui {

SheetView::SheetView()
{
    setReadOnly(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    // Pasted markup could name files and addresses.
    setAcceptRichText(false);
    setTabChangesFocus(true);
    setProperty("role", "sheet");
    setAccessibleName(tr("Summary"));
}

void SheetView::setSheet(const summary::Sheet &sheet, const summary::PictureSource &pictures)
{
    m_sheet = sheet;
    m_pictures = pictures;
    const summary::RichText::Style style{
        colour(Colour::AccentText), colour(Colour::Muted),
        colour(Colour::Outline),    isReadOnly(),
        devicePixelRatioF(),        {colour(Colour::Surface), colour(Colour::Text), colour(Colour::Accent)}};
    auto *text = new summary::RichText(sheet, pictures, font(), style, this);
    setDocument(text);
    delete std::exchange(m_text, text);
}

summary::Sheet SheetView::sheet() const
{
    return m_text != nullptr && m_text->isModified() ? m_text->toSheet() : m_sheet;
}

void SheetView::changeEvent(QEvent *event)
{
    QTextEdit::changeEvent(event);
    if (event->type() == QEvent::StyleChange && m_text != nullptr && isReadOnly())
        setSheet(summary::Sheet(m_sheet), summary::PictureSource(m_pictures));
}

} // namespace medview::ui
