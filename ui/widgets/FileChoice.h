#pragma once

#include <QList>
#include <QString>

class QWidget;

namespace medview::ui {

struct FileKind
{
    QString title;
    /// Without its dot.
    QString suffix;
};

QString documentsFolder();

/// A path that ends in one of the kinds' suffixes, and so is never a knowledge base; or empty if
/// the user cancels. The user has agreed to replace any file that is there.
QString askWhereToSave(QWidget *parent, const QString &title, const QString &stem,
                       const QList<FileKind> &kinds);

/// Each is empty if the user cancels. A base is never replaced, so the second does not offer to.
QString askForBase(QWidget *parent, const QString &title);
QString askForNewBase(QWidget *parent, const QString &title, const QString &stem);

} // namespace medview::ui
