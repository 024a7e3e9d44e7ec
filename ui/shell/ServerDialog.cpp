#include "ui/shell/ServerDialog.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"
#include "ui/widgets/FormDialog.h"

#include <QSettings>

namespace medview::ui {

void askForServer(QWidget *parent, QSettings &settings, const QString &title, const QString &proceedCaption,
                  const QString &address, const std::function<void(const Location &)> &use)
{
    static const QString lastKey = QStringLiteral("lastServer");
    auto *dialog = new FormDialog(parent, title, proceedCaption);
    dialog->setMinimumWidth(520);
    QLineEdit *where = dialog->addLine(tr("Address, with your user name"),
                                       address.isEmpty() ? settings.value(lastKey).toString() : address);
    where->setObjectName("serverAddress");
    where->setPlaceholderText("postgresql://user@server/medview");
    QLineEdit *password = dialog->addLine(tr("Password"));
    password->setObjectName("serverPassword");
    password->setEchoMode(QLineEdit::Password);
    dialog->ask([=, &settings] {
        const Location location(where->text().trimmed());
        if (!location.isServer())
            throw Error(tr("A server’s address starts with postgresql://."));
        password->selectAll();
        use(location.withPassword(password->text()));
        settings.setValue(lastKey, location.text());
    });
    if (!where->text().isEmpty()) {
        where->deselect();
        password->setFocus();
    }
}

} // namespace medview::ui
