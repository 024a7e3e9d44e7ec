#pragma once

#include "ui/widgets/Panels.h"

#include <QDialog>

namespace medview::ui {

/// A small dialog that stays open, and shows why, when what it was filled in with is refused.
/// It deletes itself when closed.
class FormDialog : public QDialog
{
    Q_OBJECT

public:
    FormDialog(QWidget *parent, const QString &title, const QString &acceptCaption);

    void addField(const QString &caption, QWidget *field, int stretch = 0);
    QLineEdit *addLine(const QString &caption, const QString &text = {});
    /// For one that only shows something.
    void dropCancel() { m_cancel->hide(); }
    /// Opens it. `apply` throws to refuse.
    void ask(std::function<void()> apply);

    void accept() override;

private:
    QBoxLayout *m_fields = column({}, space::tight);
    Banner *m_banner = new Banner;
    QPushButton *m_cancel = makeButton(tr("Cancel"));
    std::function<void()> m_apply;
    QWidget *m_firstField = nullptr;
};

/// Asks why a record is changed, and takes no empty answer. `apply` throws to refuse.
void askForReason(QWidget *parent, const QString &title, const QString &consequence,
                  const QString &proceedCaption, const std::function<void(const QString &)> &apply);

/// Asks before something is lost. Cancel is the default.
bool confirmLoss(QWidget *parent, const QString &question, const QString &consequence,
                 const QString &proceedCaption);

} // namespace medview::ui
