#include "ui/shell/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>
#include <QStandardPaths>

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    QApplication::setApplicationName("MedView");
    QApplication::setApplicationVersion(MEDVIEW_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "Enter, read and search clinical examinations."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "KB", QApplication::translate("main", "The knowledge base to open; the last one by default."),
        "[KB]");
    parser.process(application);

    QSettings settings("MedView", "MedView");
    medview::ui::MainWindow window(settings,
                                   QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation),
                                   medview::Log::standard());
    window.show();
    if (parser.positionalArguments().isEmpty())
        window.reopenLastBase();
    else
        window.openBase(parser.positionalArguments().first());
    return QApplication::exec();
}
