#include "knowledgebase/store/DraftFile.h"

#include "knowledgebase/model/Examination.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/Database.h"
#include "knowledgebase/store/Platform.h"

#include <QDir>

#include <filesystem>

namespace medview {
namespace {

const QString unfinishedMark = QStringLiteral(".medview-unfinished");

void removeWithJournal(const QString &path)
{
    QFile::remove(path + "-journal");
    QFile::remove(path);
}

/// A lock whose program has ended can be taken.
void removeAbandonedIn(const QDir &folder)
{
    for (const QString &name :
         folder.entryList({'*' + unfinishedMark + ".lock"}, QDir::Files | QDir::Hidden)) {
        QLockFile lock(folder.filePath(name));
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            removeWithJournal(folder.filePath(name.section('.', 0, -2)));
    }
}

} // namespace

DraftFile::DraftFile(QString target)
    : m_target(std::move(target))
    , m_path(QFileInfo(m_target).dir().filePath('.' + Examination::newId() + unfinishedMark))
    , m_lock(m_path + ".lock")
{
    removeAbandonedIn(QFileInfo(m_target).dir());
    m_lock.tryLock();
    QFile file(m_path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner))
        fail(file.errorString());
}

DraftFile::~DraftFile()
{
    removeWithJournal(m_path);
}

void DraftFile::finish(bool replaces)
{
    if (!platform::syncToDisk(m_path))
        fail(tr("the disk reported an error"));
    QFile file(m_path);
    std::error_code error;
    if (replaces) {
        // A journal that the old file has left would be played into the new one.
        QFile::remove(m_target + "-journal");
        std::filesystem::rename(file.filesystemFileName(), QFile(m_target).filesystemFileName(), error);
    } else if (!file.rename(m_target)) {
        fail(file.errorString());
    }
    if (error)
        fail(QString::fromStdString(error.message()));
    platform::syncToDisk(QFileInfo(m_target).absolutePath());
}

void DraftFile::fail(const QString &cause) const
{
    throw StoreError(tr("%1: it cannot be created: %2.").arg(QDir::toNativeSeparators(m_target), cause));
}

} // namespace medview
