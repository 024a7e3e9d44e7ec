#include "app/cli/Command.h"

#include "app/web/WebServer.h"
#include "knowledgebase/model/Text.h"

#include <QCoreApplication>

namespace medview::cli {
namespace {

Exit runServe(const Invocation &invocation)
{
    constexpr qint64 usualPort = 8470;
    const web::Listening listening{
        invocation.has("listen") ? invocation.value("listen") : QStringLiteral("127.0.0.1"),
        static_cast<quint16>(invocation.number("port", usualPort, std::numeric_limits<quint16>::max())),
        invocation.value("host"), invocation.value("certificate"), invocation.value("key")};
    const auto store = invocation.openBase();
    Searcher searcher(*store);
    searcher.refresh(Invocation::progress());
    web::WebServer server(searcher, listening);
    Invocation::printLine(server.address());
    Invocation::say(tr("Whoever has that address can read every record, until you stop this with Ctrl+C."));
    QCoreApplication::exec();
    return Exit::Done;
}

} // namespace

Command serveCommand()
{
    return {
        "serve",
        tr("Show summaries and pictures, read-only, in a web browser."),
        {},
        {{"port", tr("8470 by default; 0 takes a free one."), "N"},
         {"listen", tr("An IP address other than 127.0.0.1. Beyond this machine it needs the next three."),
          "ADDRESS"},
         {"host", tr("The name that browsers use."), "NAME"},
         {"certificate", tr("For TLS, in PEM, with its chain."), "FILE"},
         {"key", tr("The certificate’s private key, in PEM."), "FILE"}},
        runServe};
}

} // namespace medview::cli
