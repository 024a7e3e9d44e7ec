#include "ui/care/BackupSchedule.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/Backups.h"
#include "ui/widgets/FormDialog.h"

#include <QComboBox>
#include <QFileDialog>
#include <QScopeGuard>
#include <QSettings>
#include <QSpinBox>

namespace medview::ui {
namespace {

struct Schedule
{
    static QString groupOf(Store &store) { return "backups/" + store.identity() + '/'; }

    static Schedule load(const QSettings &settings, const QString &group)
    {
        return {settings.value(group + "folder").toString(), settings.value(group + "hours").toInt(),
                settings.value(group + "keep", Schedule().keep).toInt()};
    }

    void save(QSettings &settings, const QString &group) const
    {
        settings.setValue(group + "folder", folder);
        settings.setValue(group + "hours", hours);
        settings.setValue(group + "keep", keep);
    }

    QString folder{};
    /// 0 for never.
    int hours = 0;
    int keep = 14;
};

} // namespace

BackupSchedule::BackupSchedule(QObject *parent, Session &session)
    : QObject(parent)
    , m_session(session)
    , m_group(Schedule::groupOf(session.store()))
    , m_worker(session.store().location(), session.store().log())
{
    using namespace std::chrono_literals;
    connect(&m_worker, &Worker::failed, this, [this](const QString &message) {
        emit m_session.problem(tr("The scheduled backup failed. %1").arg(message));
    });
    connect(&m_timer, &QTimer::timeout, this, &BackupSchedule::runIfDue);
    m_timer.start(5min);
    runIfDue();
}

BackupSchedule::~BackupSchedule()
{
    m_isCancelled = true;
}

void BackupSchedule::runIfDue()
{
    constexpr qint64 secondsPerHour = 3600;
    const Schedule schedule = Schedule::load(m_session.settings(), m_group);
    // A backup that has been opened must not thin out its own folder.
    if (schedule.hours <= 0 || QFileInfo(m_session.store().path()).dir() == QDir(schedule.folder)
        || m_isRunning.exchange(true))
        return;
    m_worker.post([this, schedule](Store &store) {
        const auto finish = qScopeGuard([this] { m_isRunning = false; });
        const QDateTime latest = backups::latestIn(store, schedule.folder);
        if (latest.isValid()
            && latest.secsTo(QDateTime::currentDateTimeUtc()) < schedule.hours * secondsPerHour)
            return;
        const Verification result =
            backups::makeIn(store, schedule.folder, schedule.keep, {{}, &m_isCancelled}).verification;
        if (!result.isClean())
            throw Error(tr("The base is damaged, so the earlier backups are all kept. %1")
                            .arg(result.faults.first()));
    });
}

void askForSchedule(QWidget *parent, Session &session)
try {
    const QString group = Schedule::groupOf(session.store());
    const Schedule before = Schedule::load(session.settings(), group);
    auto *dialog =
        new FormDialog(parent, BackupSchedule::tr("Scheduled backups"), BackupSchedule::tr("Save"));
    auto *interval = new QComboBox;
    interval->setObjectName("backupInterval");
    for (const auto &[caption, hours] : {std::pair{tr("Never"), 0},
                                         {tr("Every hour"), 1},
                                         {tr("Every day"), 24},
                                         {tr("Every week"), 7 * 24}})
        interval->addItem(caption, hours);
    interval->setCurrentIndex(std::max(0, interval->findData(before.hours)));
    auto *folder = new QLineEdit(QDir::toNativeSeparators(before.folder));
    folder->setObjectName("backupFolder");
    folder->setAccessibleName(tr("Folder"));
    QPushButton *browse = makeButton(tr("Choose…"));
    QObject::connect(browse, &QPushButton::clicked, dialog, [dialog, folder] {
        if (const QString chosen =
                QFileDialog::getExistingDirectory(dialog, tr("Keep the backups in"), folder->text());
            !chosen.isEmpty())
            folder->setText(QDir::toNativeSeparators(chosen));
    });
    auto *keep = new QSpinBox;
    keep->setRange(1, 1000);
    keep->setValue(before.keep);
    const QDateTime latest =
        before.folder.isEmpty() ? QDateTime() : backups::latestIn(session.store(), before.folder);
    dialog->addField(tr("How often"), interval);
    dialog->addField(tr("Folder, best on another disk"), holding(row({{folder, 1}, browse})));
    dialog->addField(tr("Backups to keep"), keep);
    dialog->addField(
        {},
        makeParagraph(
            tr("They are made and checked in the background while you have this base open.") + ' '
            + (latest.isValid()
                   ? tr("The latest is from %1.").arg(latest.toLocalTime().toString("yyyy-MM-dd HH:mm"))
                   : tr("There is none yet."))));
    dialog->ask([=, &session] {
        const Schedule chosen{QDir(folder->text()).absolutePath(), interval->currentData().toInt(),
                              keep->value()};
        if (const QFileInfo info(folder->text()); chosen.hours > 0
            && (!info.isDir() || !info.isWritable()
                || QFileInfo(session.store().path()).dir() == QDir(chosen.folder)))
            throw Error(tr("Choose a folder that you can write to, and not the base’s own."));
        chosen.save(session.settings(), group);
        parent->findChild<BackupSchedule *>()->runIfDue();
    });
} catch (const Error &error) {
    emit session.problem(error.message());
}

} // namespace medview::ui
