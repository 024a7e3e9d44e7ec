#include "knowledgebase/analysis/Measure.h"

#include "knowledgebase/model/JsonFile.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/Catalogue.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace medview::analysis {

Measure Measure::fromJson(const QByteArray &json)
{
    const QJsonObject object = parseJsonObject(json, tr("The measure"));
    Measure measure{object["name"].toString()};
    for (const auto &entry : object["terms"].toArray()) {
        const QJsonObject term = entry.toObject();
        measure.terms.append({term["attribute"].toString(), std::max(0.0, term["weight"].toDouble(1)),
                              std::max(0.0, term["span"].toDouble()), term["usesClasses"].toBool(true)});
    }
    return measure;
}

QByteArray Measure::toJson() const
{
    QJsonArray list;
    for (const Term &term : terms)
        list << QJsonObject{{"attribute", term.attribute},
                            {"weight", term.weight},
                            {"span", term.span},
                            {"usesClasses", term.usesClasses}};
    return QJsonDocument(QJsonObject{{"name", name}, {"terms", list}}).toJson(QJsonDocument::Compact);
}

QList<Measure> measuresOf(Store &store)
{
    QList<Measure> measures;
    for (const StoredDocument &document : store.documents().current(StoredDocument::Kind::Measure))
        measures << Measure::fromJson(document.body);
    return measures;
}

Measure measureNamed(Store &store, const QString &name)
{
    QStringList names;
    for (const Measure &measure : name.isEmpty() ? QList<Measure>() : measuresOf(store)) {
        if (sameText(measure.name, name))
            return measure;
        names << measure.name;
    }
    if (!name.isEmpty())
        throw Error(tr("This base has no measure named %1.").arg(shortened(name))
                    + didYouMean(nearest(name, names)));
    return {};
}

void saveMeasure(Store &store, const Measure &measure)
{
    if (cleaned(measure.name).isEmpty())
        throw Error(tr("Give the measure a name."));
    if (std::ranges::none_of(measure.terms, [](const Measure::Term &term) { return term.weight > 0; }))
        throw Error(tr("A measure needs an attribute with some weight."));
    store.documents().put(StoredDocument::Kind::Measure, folded(measure.name), measure.toJson(),
                          Stamp::now());
}

} // namespace medview::analysis
