#include "knowledgebase/exchange/XmlTree.h"

#include "knowledgebase/exchange/TextDecoding.h"
#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"

#include <QXmlStreamReader>

namespace medview {

void refuseEntities(const QXmlStreamReader &reader)
{
    if (reader.isEntityReference() || (reader.isDTD() && !reader.entityDeclarations().isEmpty()))
        throw Error(tr("it declares or uses XML entities, which are never expanded (line %1)")
                        .arg(reader.lineNumber()));
}

XmlElement XmlElement::parse(const QByteArray &bytes)
{
    // Editors re-save such files in another encoding and leave the declaration as it was.
    QString source = decodeText(bytes).trimmed();
    if (const qsizetype end = source.indexOf("?>"); source.startsWith("<?xml") && end > 0)
        source.remove(0, end + 2);
    QXmlStreamReader reader(source);
    reader.setNamespaceProcessing(false);
    std::vector<XmlElement> open(1);
    while (reader.readNext() != QXmlStreamReader::EndDocument) {
        if (reader.hasError())
            throw Error(tr("it is not valid XML on line %1: %2")
                            .arg(reader.lineNumber())
                            .arg(reader.errorString().chopped(reader.errorString().endsWith('.') ? 1 : 0)));
        refuseEntities(reader);
        if (reader.isStartElement()) {
            if (std::ssize(open) > maxDepth)
                throw Error(tr("it is nested deeper than the limit of %1 levels").arg(maxDepth));
            XmlElement &element = open.emplace_back();
            element.name = reader.qualifiedName().toString();
            for (const QXmlStreamAttribute &attribute : reader.attributes())
                element.attributes.insert(attribute.qualifiedName().toString().toLower(),
                                          attribute.value().toString());
        } else if (reader.isCharacters()) {
            open.back().text += reader.text();
        } else if (reader.isEndElement()) {
            XmlElement done = std::move(open.back());
            open.pop_back();
            open.back().children.push_back(std::move(done));
        }
    }
    return std::move(open.front().children.at(0));
}

std::vector<const XmlElement *> XmlElement::all(QStringView wanted) const
{
    std::vector<const XmlElement *> found;
    for (const XmlElement &child : children) {
        if (child.is(wanted))
            found.push_back(&child);
        else
            std::ranges::copy(child.all(wanted), std::back_inserter(found));
    }
    return found;
}

QString XmlElement::textOf(QStringView child) const
{
    const auto found =
        std::ranges::find_if(children, [child](const XmlElement &element) { return element.is(child); });
    return found != children.end() ? cleaned(found->text) : QString();
}

} // namespace medview
