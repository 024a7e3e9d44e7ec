#include "ui/widgets/Languages.h"

#include "knowledgebase/model/Text.h"

#include <QComboBox>

namespace medview::ui {

QComboBox *makeLanguageBox(const QStringList &codes, const QString &current)
{
    auto *box = new QComboBox;
    box->setObjectName("language");
    box->setAccessibleName(QComboBox::tr("Language"));
    for (const QString &code : codes) {
        // Qt would call English "American English".
        const QString name =
            code == "en" ? QStringLiteral("English") : capitalised(QLocale(code).nativeLanguageName());
        if (box->findData(code) < 0)
            box->addItem(name.isEmpty() ? code : name, code);
    }
    box->setCurrentIndex(std::max(0, box->findData(current)));
    return box;
}

} // namespace medview::ui
