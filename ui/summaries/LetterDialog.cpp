#include "ui/summaries/LetterDialog.h"

#include "knowledgebase/model/Text.h"
#include "ui/summaries/Sending.h"
#include "ui/summaries/SheetView.h"
#include "ui/widgets/FormDialog.h"

namespace medview::ui {

LetterDialog::LetterDialog(QWidget *parent, Session &session, const QString &title,
                           const summary::Sheet &sheet, State state)
    : QDialog(parent)
    , m_text(new SheetView)
    , m_banner(new Banner)
    , m_sent(sheet)
{
    setWindowTitle(QStringLiteral("MedView"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_text->setObjectName("letterText");
    m_banner->setObjectName("letterBanner");
    m_text->setReadOnly(state == State::Kept);

    QPushButton *copy = makeButton(tr("Copy"), "", "copy");
    QPushButton *print = makeButton(tr("Print…"), "", "print");
    QPushButton *save = makeButton(tr("Save as…"));
    QPushButton *close = makeButton(tr("Close"));
    QPushButton *keep = makeButton(tr("Keep with the patient"), "primary", "letter");
    copy->setObjectName("copyLetter");
    keep->setObjectName("keepLetter");
    QWidget *styles = holding(buildStyleButtons());
    setLayout(
        padded(column({row({{makeParagraph(title + "  ·  " + shortened(sheet.patient), "title"), 1}, styles}),
                       {makeCard(column({m_text}), space::wide), 1},
                       m_banner,
                       row({copy, print, save, {}, close, keep})},
                      space::medium),
               space::large));
    keep->setVisible(state == State::New);
    styles->setVisible(state == State::New);
    m_text->setSheet(sheet, summary::picturesIn(session.store()));

    const auto onClick = [this](const QPushButton *button,
                                const std::function<bool(const summary::Sheet &)> &send) {
        connect(button, &QPushButton::clicked, this, [this, send] {
            m_banner->attempt([&] {
                if (send(m_text->sheet()))
                    m_sent = m_text->sheet();
            });
        });
    };
    onClick(copy, [this, &session](const summary::Sheet &edited) {
        sending::copy(session, edited);
        m_banner->showNotice(tr("Copied, without pictures."));
        return true;
    });
    onClick(print, [this, &session](const summary::Sheet &edited) {
        sending::previewPrint(this, session, edited);
        return false;
    });
    onClick(save, [this, &session](const summary::Sheet &edited) {
        return sending::saveAs(this, session, edited);
    });
    onClick(keep, [this, &session, title](const summary::Sheet &edited) {
        summary::keepLetter(session.store(), title, edited);
        session.refresh();
        accept();
        return true;
    });
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    resize(800, parent->window()->height() * 9 / 10);
    m_text->setFocus();
}

QLayout *LetterDialog::buildStyleButtons()
{
    QPushButton *bold = makeButton(tr("Bold"), "quiet");
    QPushButton *italic = makeButton(tr("Italic"), "quiet");
    bindShortcut(bold, QKeySequence::Bold);
    bindShortcut(italic, QKeySequence::Italic);
    connect(bold, &QPushButton::clicked, this, [this] {
        m_text->setFontWeight(m_text->fontWeight() > QFont::Normal ? QFont::Normal : QFont::Bold);
    });
    connect(italic, &QPushButton::clicked, this, [this] { m_text->setFontItalic(!m_text->fontItalic()); });
    return row({bold, italic}, 0);
}

void LetterDialog::reject()
{
    if (m_text->sheet() == m_sent
        || confirmLoss(this, tr("Close without keeping it?"), tr("Your changes to the text will be lost."),
                       tr("Close anyway")))
        QDialog::reject();
}

} // namespace medview::ui
