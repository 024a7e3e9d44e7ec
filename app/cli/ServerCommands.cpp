#include "app/cli/Command.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/store/Server.h"

// Setting up PostgreSQL: prepare and move.
namespace medview::cli {
namespace {

void giveRoles(const Invocation &invocation, const Location &location)
{
    for (const QString &name : roleNames()) {
        for (const QString &user : invocation.values(name)) {
            const bool isNew = server::setRole(location, user, static_cast<Role>(roleNames().indexOf(name)),
                                               invocation.log());
            Invocation::printLine(
                (isNew ? tr("%1: %2. This user is new; set a password in psql with \\password %1")
                       : tr("%1: %2."))
                    .arg(user, name));
        }
    }
    for (const QString &user : invocation.values("revoke")) {
        server::setRole(location, user, std::nullopt, invocation.log());
        Invocation::printLine(tr("%1: no access.").arg(user));
    }
}

Exit runPrepare(const Invocation &invocation)
{
    Invocation::withPassword(invocation.basePath(), [&invocation](const Location &location) {
        server::prepare(location, invocation.log());
        Invocation::printLine(tr("%1 is ready.").arg(location.shortName()));
        giveRoles(invocation, location);
    });
    return Exit::Done;
}

Exit runMove(const Invocation &invocation)
{
    const auto source = invocation.openBase();
    const Verification result =
        server::move(*source, *invocation.open(invocation.operands().at(1)), Invocation::progress());
    for (const QString &line : result.faults + QStringList(result.closingText()))
        Invocation::printLine(line);
    if (result.isClean())
        Invocation::say(
            tr("The base is on the server. Put the old one away, so that nobody goes on writing in it."));
    return result.isClean() ? Exit::Done : Exit::Partly;
}

} // namespace

Command prepareCommand()
{
    return {"prepare",
            tr("Make a base at a postgresql:// address, unless it is there, and give users their roles."),
            {},
            {{"reader", tr("May read, search and export. Can be repeated, as can the rest."), "USER"},
             {"clinician", tr("May also enter, amend, import and define."), "USER"},
             {"administrator", tr("May also merge, move and erase."), "USER"},
             {"revoke", tr("May no longer connect."), "USER"}},
            runPrepare};
}

Command moveCommand()
{
    return {"move",
            tr("Copy the base, with its whole history, to a prepared server that holds nothing yet."),
            {"ADDRESS"},
            {},
            runMove};
}

} // namespace medview::cli
