#include "app/cli/Command.h"

#include "knowledgebase/exchange/jsonl/JsonLines.h"
#include "knowledgebase/model/Text.h"

#include <QFileInfo>

namespace medview::cli {
namespace {

Exit run(const Invocation &invocation)
{
    if (!invocation.has("output"))
        throw Error(tr("Say where to write with --output PATH, or --output - for standard output."));
    invocation.choice("format", {"jsonl"});
    const QString suffix = QFileInfo(invocation.value("output")).suffix().toLower();
    if (!invocation.has("format") && QStringList{"csv", "xlsx", "sav", "mvd"}.contains(suffix))
        throw Error(tr("This version exports JSON Lines only, not .%1.").arg(suffix));

    const auto store = invocation.openBase();
    Searcher searcher(*store);
    const Progress progress = Invocation::progress();
    searcher.refresh(progress);
    const RowSet rows = invocation.has("where")
        ? searcher.find(Invocation::prepare(searcher, invocation.value("where")), progress)
        : searcher.current();
    const auto pictures = invocation.has("no-pictures") ? jsonl::Pictures::Named : jsonl::Pictures::Included;
    invocation.writeOutput(
        [&](QIODevice &output) { jsonl::write(*store, rows, pictures, output, progress); });

    const auto count = static_cast<qint64>(rows.cardinality());
    invocation.log().info("exported", {{"examinations", count}});
    Invocation::say(tr("Exported %1.").arg(countedExaminations(count)));
    return Exit::Done;
}

} // namespace

Command exportCommand()
{
    return {"export",
            tr("Write examinations, with their pictures, as JSON Lines."),
            {},
            {{"output", tr("The file to write, or - for standard output."), "PATH"},
             {"format", tr("jsonl."), "FORMAT"},
             {"where", tr("Only the examinations that match."), "QUERY"},
             {"no-pictures", tr("Name the pictures, but leave out their data.")},
             {"force", tr("Replace the file if it exists.")}},
            run};
}

} // namespace medview::cli
