#include "knowledgebase/exchange/ProtocolFiles.h"

#include "knowledgebase/exchange/TextDecoding.h"
#include "knowledgebase/exchange/medview/Forms.h"
#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/Publishing.h"

#include <QDir>

namespace medview {
namespace {

struct Contents
{
    std::optional<Protocol> form;
    QStringList definitions;
    QStringList values;
};

Protocol readXmlForm(const QByteArray &bytes, QStringList &remarks)
{
    const XmlElement root = XmlElement::parse(bytes);
    if (!root.is(u"EXAMINATION"))
        throw Error(tr("it is XML, but not a MedView form: its root is %1").arg(shortened(root.name)));
    return mvd::readForm(root, remarks);
}

void readInto(Contents &contents, const QString &path, QStringList &remarks)
{
    const QByteArray bytes = readFile(path, Protocol::maxBytes);
    const QString text = decodeText(bytes);
    const QString start = text.left(4096).trimmed();
    if (start.startsWith('{') || start.startsWith('<')) {
        if (contents.form)
            throw Error(tr("it is a second form; import one at a time"));
        contents.form =
            start.startsWith('{') ? Protocol::fromJson(text.toUtf8()) : readXmlForm(bytes, remarks);
        if (contents.form->sections.isEmpty())
            throw Error(tr("it holds no form: there are no sections in it"));
    } else if (mvd::looksLikeTermValues(text)) {
        contents.values << text;
    } else if (mvd::looksLikeTermDefinitions(text)) {
        contents.definitions << text;
    } else {
        throw Error(tr("it is not a protocol, a MedView form or a term file"));
    }
}

/// MedView's forms take their lists from a file of their own, which may not have been given.
void openEmptyLists(Protocol &protocol, QStringList &remarks)
{
    QStringList opened;
    for (Section &section : protocol.sections) {
        for (Field &field : section.fields) {
            if (field.isClosed && field.hasList() && field.listed().isEmpty()) {
                field.isClosed = false;
                opened << field.name;
            }
        }
    }
    if (!opened.isEmpty())
        remarks << tr("No values were given for %1, so any value is allowed there.")
                       .arg(shortened(joinedList(opened, tr("and")), 200));
}

} // namespace

Protocol readProtocolFiles(const QStringList &paths, const Protocol &current, QStringList &remarks)
{
    Contents contents;
    QString title = QFileInfo(paths.value(0)).completeBaseName();
    for (const QString &path : paths) {
        const bool hadForm = contents.form.has_value();
        try {
            readInto(contents, path, remarks);
        } catch (const Error &error) {
            throw Error(QDir::toNativeSeparators(path) + ": " + error.message()
                        + (error.message().endsWith('.') ? "" : "."));
        }
        if (contents.form && !hadForm)
            title = QFileInfo(path).completeBaseName();
    }

    Protocol protocol = contents.form.value_or(current);
    const bool addsTerms = protocol.sections.isEmpty();
    for (const QString &text : std::as_const(contents.definitions))
        mvd::applyTermDefinitions(text, addsTerms, protocol, remarks);
    for (const QString &text : std::as_const(contents.values))
        mvd::applyTermValues(text, addsTerms, protocol, remarks);
    openEmptyLists(protocol, remarks);

    if (protocol.name.isEmpty())
        protocol.name = publishing::nameFrom(title, {}).toLower();
    if (protocol.title.byLanguage.isEmpty())
        protocol.title.byLanguage.insert("en", title);
    return protocol;
}

} // namespace medview
