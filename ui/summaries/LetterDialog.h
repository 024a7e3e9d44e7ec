#pragma once

#include "knowledgebase/summary/Sheet.h"
#include "ui/session/Session.h"

#include <QDialog>

namespace medview::ui {

class Banner;
class SheetView;

/// A summary as it will leave: to be edited, sent and kept. A letter that has been kept can only
/// be read and sent again. It deletes itself when closed.
class LetterDialog : public QDialog
{
    Q_OBJECT

public:
    enum class State : std::uint8_t { New, Kept };

    /// Throws Error.
    LetterDialog(QWidget *parent, Session &session, const QString &title, const summary::Sheet &sheet,
                 State state);

    void reject() override;

private:
    QLayout *buildStyleButtons();

    SheetView *m_text;
    Banner *m_banner;
    /// As it was when it last left, so that closing can ask about what has not.
    summary::Sheet m_sent;
};

} // namespace medview::ui
