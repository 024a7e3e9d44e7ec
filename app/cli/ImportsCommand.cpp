#include "app/cli/Command.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/ImportHistory.h"

namespace medview::cli {
namespace {

Exit run(const Invocation &invocation)
{
    const auto store = invocation.openBase();
    ImportHistory history(*store);
    if (invocation.has("withdraw")) {
        if (invocation.value("reason").trimmed().isEmpty())
            throw Error(tr("Say why with --reason TEXT."));
        const qint64 id = invocation.number("withdraw", 0, std::numeric_limits<int>::max());
        Invocation::printLine(
            describe(history.withdraw(id, Stamp::now(invocation.value("reason")), Invocation::progress())));
        return Exit::Done;
    }
    for (const ImportHistory::Entry &entry : history.all())
        Invocation::printLine(QStringList{QString::number(entry.id), entry.stamp.timeText(),
                                          entry.stamp.author, QString::number(entry.examinations),
                                          entry.isWithdrawn ? "withdrawn" : "present",
                                          entry.source.simplified()}
                                  .join('\t'));
    return Exit::Done;
}

} // namespace

Command importsCommand()
{
    return {"imports",
            tr("List the imports by number, time, author, size, state and source; or withdraw one."),
            {},
            {{"withdraw", tr("Withdraw every examination that this import brought."), "NUMBER"},
             {"reason", tr("Why it is withdrawn."), "TEXT"}},
            run};
}

} // namespace medview::cli
