#include "ui/widgets/FormDialog.h"

#include "knowledgebase/model/Error.h"

namespace medview::ui {
namespace {

/// Qt would reckon the height of wrapped text at a narrower width than the dialog gets.
void fitToText(QDialog &dialog)
{
    const int width = dialog.sizeHint().expandedTo(dialog.minimumSize()).width();
    if (dialog.hasHeightForWidth() && !dialog.testAttribute(Qt::WA_Resized))
        dialog.resize(width, std::max(dialog.heightForWidth(width), dialog.minimumSizeHint().height()));
}

} // namespace

FormDialog::FormDialog(QWidget *parent, const QString &title, const QString &acceptCaption) : QDialog(parent)
{
    setWindowTitle(QStringLiteral("MedView"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(440);
    m_banner->setObjectName("dialogBanner");
    QPushButton *proceed = makeButton(acceptCaption, "primary");
    connect(m_cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(proceed, &QPushButton::clicked, this, &QDialog::accept);
    setLayout(
        padded(column({makeParagraph(title, "title"), {m_fields, 1}, m_banner, row({{}, m_cancel, proceed})},
                      space::medium),
               space::wide));
    proceed->setDefault(true);
}

void FormDialog::addField(const QString &caption, QWidget *field, int stretch)
{
    if (m_firstField == nullptr)
        m_firstField = field;
    else
        m_fields->addSpacing(space::small);
    if (!caption.isEmpty()) {
        m_fields->addWidget(makeParagraph(caption));
        field->setAccessibleName(caption);
    }
    m_fields->addWidget(field, stretch);
}

QLineEdit *FormDialog::addLine(const QString &caption, const QString &text)
{
    auto *line = new QLineEdit(text);
    line->selectAll();
    addField(caption, line);
    return line;
}

void FormDialog::ask(std::function<void()> apply)
{
    m_apply = std::move(apply);
    fitToText(*this);
    open();
    if (m_firstField != nullptr)
        m_firstField->setFocus();
}

void FormDialog::accept()
{
    if (!m_apply || m_banner->attempt(m_apply))
        QDialog::accept();
}

void askForReason(QWidget *parent, const QString &title, const QString &consequence,
                  const QString &proceedCaption, const std::function<void(const QString &)> &apply)
{
    auto *dialog = new FormDialog(parent, title, proceedCaption);
    const QLineEdit *reason = dialog->addLine(FormDialog::tr("Reason"));
    dialog->addField({}, makeParagraph(consequence));
    dialog->ask([reason, apply] {
        if (reason->text().trimmed().isEmpty())
            throw Error(FormDialog::tr("Give a reason."));
        apply(reason->text().trimmed());
    });
}

bool confirmLoss(QWidget *parent, const QString &question, const QString &consequence,
                 const QString &proceedCaption)
{
    auto *dialog = new FormDialog(parent, question, proceedCaption);
    dialog->addField({}, makeParagraph(consequence, ""));
    for (QPushButton *button : dialog->findChildren<QPushButton *>())
        button->setDefault(button->text() == FormDialog::tr("Cancel"));
    fitToText(*dialog);
    return dialog->exec() == QDialog::Accepted;
}

} // namespace medview::ui
