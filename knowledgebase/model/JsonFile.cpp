#include "knowledgebase/model/JsonFile.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"

#include <QJsonDocument>

namespace medview {

QJsonObject parseJsonObject(const QByteArray &json, const QString &what)
{
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error != QJsonParseError::NoError)
        throw Error(tr("%1 is not valid JSON: %2 on line %3.")
                        .arg(what, error.errorString())
                        .arg(json.left(error.offset).count('\n') + 1));
    if (!document.isObject())
        throw Error(tr("%1 should be one JSON object, in { }.").arg(what));
    return document.object();
}

} // namespace medview
