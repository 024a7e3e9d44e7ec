#include "ui/widgets/FileChoice.h"

#include "ui/widgets/FormDialog.h"

#include <QFileDialog>
#include <QStandardPaths>

namespace medview::ui {

QString documentsFolder()
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo(folder).isDir() ? folder : QDir::homePath();
}

QString askWhereToSave(QWidget *parent, const QString &title, const QString &stem,
                       const QList<FileKind> &kinds)
{
    QStringList filters;
    for (const FileKind &kind : kinds)
        filters << QStringLiteral("%1 (*.%2)").arg(kind.title, kind.suffix);
    QString filter = filters.first();
    QString path = QFileDialog::getSaveFileName(parent, title, documentsFolder() + '/' + stem,
                                                filters.join(";;"), &filter);
    if (path.isEmpty()
        || std::ranges::find(kinds, QFileInfo(path).suffix().toLower(), &FileKind::suffix) != kinds.end())
        return path;
    // The dialog has only asked about the name without its suffix.
    path += '.' + kinds.value(filters.indexOf(filter), kinds.first()).suffix;
    const bool mayWrite = !QFileInfo::exists(path)
        || confirmLoss(parent, QFileDialog::tr("Replace the file?"),
                       QFileDialog::tr("%1 exists already.").arg(QDir::toNativeSeparators(path)),
                       QFileDialog::tr("Replace"));
    return mayWrite ? path : QString();
}

QString askForBase(QWidget *parent, const QString &title)
{
    return QFileDialog::getOpenFileName(parent, title, documentsFolder(),
                                        QObject::tr("MedView knowledge bases (*.medview);;All files (*)"));
}

QString askForNewBase(QWidget *parent, const QString &title, const QString &stem)
{
    const QString path = QFileDialog::getSaveFileName(
        parent, title, documentsFolder() + '/' + stem + ".medview",
        QObject::tr("MedView knowledge bases (*.medview)"), nullptr, QFileDialog::DontConfirmOverwrite);
    return path.isEmpty() || path.endsWith(".medview") ? path : path + ".medview";
}

} // namespace medview::ui
