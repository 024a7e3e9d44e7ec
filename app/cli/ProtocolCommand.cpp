#include "app/cli/Command.h"

#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/exchange/ProtocolFiles.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/Publishing.h"

namespace medview::cli {
namespace {

Protocol protocolNamed(const QList<Protocol> &protocols, const QString &name)
{
    QStringList names;
    for (const Protocol &protocol : protocols)
        names << protocol.name;
    if (const qsizetype place = indexOfText(names, name); place >= 0)
        return protocols[place];
    throw Error(tr("There is no protocol named %1. This base has %2.")
                    .arg(shortened(name), joinedList(names, tr("and"))));
}

Exit run(const Invocation &invocation)
{
    const auto store = invocation.openBase();
    const QList<Protocol> protocols = Catalogue::load(*store, "en").entryProtocols();
    const Protocol named =
        invocation.has("name") ? protocolNamed(protocols, invocation.value("name")) : Protocol();
    if (invocation.has("import")) {
        QStringList remarks;
        const ProtocolRef ref =
            publishing::publish(*store, readProtocolFiles(invocation.values("import"), named, remarks));
        std::ranges::for_each(remarks, Invocation::say);
        Invocation::printLine(tr("Published %1, version %2.").arg(ref.name).arg(ref.version));
        return remarks.isEmpty() ? Exit::Done : Exit::Partly;
    }
    if (invocation.has("name")) {
        invocation.writeOutput([&named](QIODevice &output) { writeAll(output, named.toReadableJson()); });
        return Exit::Done;
    }
    if (invocation.has("output"))
        throw Error(tr("Say which protocol to write with --name NAME."));
    for (const Protocol &protocol : protocols)
        Invocation::printLine(protocol.name + '\t'
                              + (protocol.version > 0 ? QString::number(protocol.version) : tr("built in"))
                              + '\t' + protocol.title.in("en"));
    return Exit::Done;
}

} // namespace

Command protocolCommand()
{
    return {"protocol",
            tr("List the protocols, write one as a file, or publish one from files."),
            {},
            {{"name", tr("The protocol to write, or the one that term files fill in."), "NAME"},
             {"import", tr("A protocol file, MedView form or term file. Can be repeated."), "FILE"},
             {"output", tr("The file to write; standard output by default."), "PATH"},
             {"force", tr("Replace the file if it exists.")}},
            run};
}

} // namespace medview::cli
