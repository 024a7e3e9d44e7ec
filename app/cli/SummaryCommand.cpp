#include "app/cli/Command.h"

#include "knowledgebase/exchange/DefinitionFiles.h"
#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/exchange/Source.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/Generator.h"

#include <QFileInfo>

namespace medview::cli {
namespace {

summary::Template chooseTemplate(const Invocation &invocation)
{
    const QString language = invocation.choice("language", {"en", "sv"});
    const QString name = invocation.value("template");
    if (!invocation.has("template") || name == "record")
        return summary::Template::shipped(language);
    if (!QFileInfo::exists(name))
        throw Error(
            tr("There is no template or file named %1. The built-in template is named record.").arg(name));
    auto layout = summary::Template::parse(readTextFile(name, summary::Template::maxBytes), name);
    if (invocation.has("language"))
        layout.language = language;
    return layout;
}

Exit run(const Invocation &invocation)
{
    if (!invocation.has("patient"))
        throw Error(tr("Say whose summary with --patient CODE."));
    const QString suffix = QFileInfo(invocation.value("output")).suffix().toLower();
    if (!invocation.has("format") && QStringList{"pdf", "odt", "rtf", "tex"}.contains(suffix))
        throw Error(tr("This version writes summaries as text or HTML only, not .%1.").arg(suffix));
    const bool isHtml = invocation.has("format") ? invocation.choice("format", {"text", "html"}) == "html"
                                                 : suffix.startsWith("htm");
    summary::Template layout = chooseTemplate(invocation);

    const auto store = invocation.openBase();
    const QString code = invocation.value("patient");
    const QList<Examination> visits = examinationsOf(store->records().visitsOf(code));
    if (visits.isEmpty())
        throw Error(tr("This base has no patient with the code %1.").arg(shortened(code)));

    const summary::Generator generator(std::move(layout), Catalogue::load(*store, "en"));
    const summary::Document document = generator.describe(visits, store->isSynthetic());
    const auto dataUrl = [&store](const PictureRef &picture) -> QString {
        const QByteArray bytes = store->pictures().content(picture.sha256);
        return "data:" + mediaTypeOf(bytes) + ";base64," + QString::fromLatin1(bytes.toBase64());
    };
    const QString text = isHtml ? summary::toHtml(document, dataUrl) : summary::toText(document);
    invocation.writeOutput([&text](QIODevice &output) { writeAll(output, text.toUtf8()); });
    return Exit::Done;
}

} // namespace

Command summaryCommand()
{
    return {"summary",
            tr("Write a patient’s examinations as readable text."),
            {},
            {{"patient", tr("The patient’s code."), "CODE"},
             {"template", tr("record, or a template file."), "NAME|FILE"},
             {"language", tr("en or sv."), "LANGUAGE"},
             {"format", tr("text or html."), "FORMAT"},
             {"output", tr("The file to write; standard output by default."), "PATH"},
             {"force", tr("Replace the file if it exists.")}},
            run};
}

} // namespace medview::cli
