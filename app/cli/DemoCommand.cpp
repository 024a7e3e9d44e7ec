#include "app/cli/Command.h"

#include "knowledgebase/demo/DemoClinic.h"
#include "knowledgebase/model/Text.h"

#include <QDir>

namespace medview::cli {
namespace {

Exit run(const Invocation &invocation)
{
    demo::Options options;
    options.examinations =
        invocation.number("examinations", options.examinations, demo::Options::maxExaminations);
    options.seed =
        static_cast<quint32>(invocation.number("seed", options.seed, std::numeric_limits<quint32>::max()));
    options.progress = Invocation::progress();

    const QString path = invocation.basePath();
    if (!QFileInfo::exists(path)) {
        demo::createClinic(path, options, invocation.log());
    } else if (!invocation.has("force") || !QFileInfo(path).isFile()) {
        throw Error(
            tr("%1 exists already. Add --force to replace a file.").arg(QDir::toNativeSeparators(path)));
    } else {
        // The old file goes only once the new one is whole.
        const QString draft = path + ".new-" + Examination::newId();
        demo::createClinic(draft, options, invocation.log());
        QFile::remove(path + "-journal");
        if (!QFile::remove(path) || !QFile::rename(draft, path))
            throw Error(tr("%1 could not be replaced. The demo clinic is in %2.").arg(path, draft));
    }
    Invocation::say(tr("Made a synthetic clinic of %1.").arg(countedExaminations(options.examinations)));
    return Exit::Done;
}

} // namespace

Command demoCommand()
{
    return {"demo",
            tr("Make a new base that holds a synthetic clinic."),
            {},
            {{"examinations", tr("How many examinations (1200)."), "N"},
             {"seed", tr("The same seed gives the same clinic (1)."), "N"},
             {"force", tr("Replace the file if it exists.")}},
            run};
}

} // namespace medview::cli
