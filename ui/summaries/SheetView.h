#pragma once

#include "knowledgebase/summary/writers/RichText.h"

#include <QTextEdit>

namespace medview::ui {

/// A summary on screen. While it is read-only, values are picked out and a sentence's tooltip
/// names what it comes from.
class SheetView : public QTextEdit
{
    Q_OBJECT

public:
    SheetView();

    /// Throws Error if a picture is missing.
    void setSheet(const summary::Sheet &sheet, const summary::PictureSource &pictures);
    /// With whatever has been edited.
    summary::Sheet sheet() const;

protected:
    void changeEvent(QEvent *event) override;

private:
    summary::Sheet m_sheet;
    summary::PictureSource m_pictures;
    summary::RichText *m_text = nullptr;
};

} // namespace medview::ui
