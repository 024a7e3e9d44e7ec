#include "ui/style/Language.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

namespace medview::ui {
namespace {

/// The program's texts share one context, since the same words come from classes and from free
/// functions. Qt's own dialogs have another; Qt 6.4 brings no Swedish for them.
class Translator final : public QTranslator
{
public:
    using QTranslator::QTranslator;

    QString translate(const char *context, const char *text, const char * /*disambiguation*/,
                      int count) const override
    {
        // The name of a key is not the word that is spelt like it.
        if (qstrcmp(context, "QShortcut") == 0)
            return QTranslator::translate(context, text);
        const QString own = QTranslator::translate("medview", text, nullptr, count);
        return own.isEmpty() ? QTranslator::translate("Qt", text, nullptr, count) : own;
    }
};

QTranslator *installedTranslator()
{
    return qApp->findChild<QTranslator *>("medviewTranslator", Qt::FindDirectChildrenOnly);
}

} // namespace

QString desktopLanguage()
{
    return QLocale::system().uiLanguages().value(0).startsWith("sv") ? "sv" : "en";
}

void applyLanguage(const QString &code)
{
    delete installedTranslator();
    QLocale::setDefault(QLocale::system());
    auto translator = std::make_unique<Translator>();
    if (!translator->load(":/medview/translations/medview_" + code + ".qm"))
        return;
    translator->setObjectName("medviewTranslator");
    translator->setParent(qApp);
    QLocale::setDefault(QLocale(code));
    QCoreApplication::installTranslator(translator.release());
}

QString interfaceLanguage()
{
    const QTranslator *translator = installedTranslator();
    return translator != nullptr ? translator->language().left(2) : "en";
}

} // namespace medview::ui
