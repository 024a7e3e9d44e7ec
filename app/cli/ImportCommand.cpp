#include "app/cli/Command.h"

#include "knowledgebase/exchange/Importer.h"
#include "knowledgebase/model/Text.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace medview::cli {
namespace {

Exit statusOf(const ImportReport &report, bool hasFailed)
{
    if (hasFailed)
        return report.added > 0 ? Exit::Partly : Exit::Refused;
    if (report.refused > 0 && report.added + report.alreadyPresent == 0)
        return Exit::Refused;
    return report.refused + report.warnings > 0 ? Exit::Partly : Exit::Done;
}

Exit run(const Invocation &invocation)
{
    const ImportOptions options{
        invocation.has("dry-run"),
        [](const ImportReport::Message &message) { Invocation::say(message.toText()); },
        Invocation::progress()};

    const bool isNew = !QFileInfo::exists(invocation.basePath());
    std::optional<QTemporaryDir> scratch;
    const QString path =
        isNew && options.isDryRun ? scratch.emplace().filePath("empty.medview") : invocation.basePath();
    std::unique_ptr<Store> store = isNew ? Store::create(path, invocation.log()) : invocation.openBase();

    if (store->isSynthetic())
        Invocation::say(tr("This base is a demo clinic, where every record is labelled as synthetic. "
                           "Keep real records in a base of their own."));

    ImportReport report;
    bool hasFailed = false;
    try {
        importInto(*store, invocation.operands().sliced(1), options, report);
    } catch (const Error &error) {
        Invocation::say(error.message() + ' ' + tr("The import stopped; run it again to finish it."));
        hasFailed = true;
    }

    const Exit status = statusOf(report, hasFailed);
    if (isNew && status == Exit::Refused && store->records().lastSeq() == 0) {
        store.reset();
        QFile::remove(path);
    }
    if (report.completed > 0)
        Invocation::say(tr("%1 that an earlier import brought in part got the rest.")
                            .arg(countedExaminations(report.completed)));
    if (options.isDryRun)
        Invocation::say(tr("This was a dry run: nothing was stored."));
    Invocation::printLine(report.closingLine());
    return status;
}

} // namespace

Command importCommand()
{
    return {"import",
            tr("Bring in MedView .mvd folders, .tree files and JSON Lines, making the base if need be."),
            {"SOURCE..."},
            {{"dry-run", tr("Read and check everything, and store nothing.")}},
            run};
}

} // namespace medview::cli
