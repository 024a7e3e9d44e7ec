#include "knowledgebase/model/Protocol.h"

#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/Text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>

namespace medview {
namespace {

/// In the order of Field::Kind.
QStringList kindNames()
{
    return {"one", "several", "note", "number", "pictures"};
}

Translations readTranslations(const QJsonObject &object)
{
    Translations translations;
    for (auto entry = object.begin(); entry != object.end(); ++entry)
        translations.byLanguage.insert(entry.key(), entry.value().toString());
    return translations;
}

QJsonObject written(const Translations &translations)
{
    QJsonObject object;
    for (const auto [language, text] : translations.byLanguage.asKeyValueRange())
        object.insert(language, text);
    return object;
}

/// An entry is a value, a value with its names, or `{"list": name}` for one of the shared lists.
void readValues(const QJsonArray &entries, const QJsonObject &lists, QList<ListedValue> &values)
{
    for (const auto &entry : entries) {
        QJsonObject object = entry.toObject();
        if (object.contains("list")) {
            const QString name = object["list"].toString();
            if (!lists.contains(name))
                throw Error(tr("The protocol has no list named %1.").arg(name));
            readValues(lists[name].toArray(), {}, values);
        } else {
            const QString value =
                cleaned(entry.isString() ? entry.toString() : object.take("value").toString());
            values.append({value, readTranslations(object)});
        }
    }
}

Field readField(const QJsonObject &object, const QJsonObject &lists)
{
    Field field{cleaned(object["name"].toString())};
    const qsizetype kind = kindNames().indexOf(object["kind"].toString("one"));
    if (field.name.isEmpty() || kind < 0)
        throw Error(
            tr("A field of the protocol needs a name, and one of the kinds %1.").arg(kindNames().join(", ")));
    field.kind = static_cast<Field::Kind>(kind);
    field.label = readTranslations(object["label"].toObject());
    readValues(object["values"].toArray(), lists, field.values);
    field.unit = object["unit"].toString();
    if (object["minimum"].isDouble())
        field.minimum = object["minimum"].toDouble();
    if (object["maximum"].isDouble())
        field.maximum = object["maximum"].toDouble();
    return field;
}

QJsonObject written(const Field &field)
{
    QJsonObject object{{"name", field.name}, {"kind", kindNames().at(static_cast<qsizetype>(field.kind))}};
    QJsonArray values;
    for (const ListedValue &listed : field.values) {
        QJsonObject entry = written(listed.names);
        entry.insert("value", listed.value);
        values.append(entry);
    }
    if (!field.label.byLanguage.isEmpty())
        object.insert("label", written(field.label));
    if (!values.isEmpty())
        object.insert("values", values);
    if (!field.unit.isEmpty())
        object.insert("unit", field.unit);
    if (field.minimum)
        object.insert("minimum", *field.minimum);
    if (field.maximum)
        object.insert("maximum", *field.maximum);
    return object;
}

} // namespace

QString Translations::in(const QString &language) const
{
    return byLanguage.isEmpty() ? QString()
                                : byLanguage.value(language, byLanguage.value("en", byLanguage.first()));
}

Protocol Protocol::fromJson(const QByteArray &json)
{
    QJsonParseError error{};
    const QJsonObject root = QJsonDocument::fromJson(json, &error).object();
    if (error.error != QJsonParseError::NoError)
        throw Error(tr("The protocol is not valid JSON: %1.").arg(error.errorString()));

    Protocol protocol{root["name"].toString(), 0, readTranslations(root["title"].toObject()), {}};
    const QJsonObject lists = root["lists"].toObject();
    QSet<QString> names;
    for (const auto &entry : root["sections"].toArray()) {
        const QJsonObject object = entry.toObject();
        Section section{readTranslations(object["title"].toObject())};
        for (const auto &field : object["fields"].toArray()) {
            section.fields.append(readField(field.toObject(), lists));
            if (names.contains(folded(section.fields.last().name)))
                throw Error(tr("The protocol has two fields named %1.").arg(section.fields.last().name));
            names.insert(folded(section.fields.last().name));
        }
        protocol.sections.append(section);
    }
    return protocol;
}

Protocol Protocol::oralMedicine()
{
    return fromJson(readResource("protocols/oral-medicine.json"));
}

QByteArray Protocol::toJson() const
{
    QJsonArray writtenSections;
    for (const Section &section : sections) {
        QJsonArray fields;
        for (const Field &field : section.fields)
            fields.append(written(field));
        writtenSections.append(QJsonObject{{"title", written(section.title)}, {"fields", fields}});
    }
    const QJsonObject root{{"name", name}, {"title", written(title)}, {"sections", writtenSections}};
    return QJsonDocument(root).toJson(QJsonDocument::Compact);
}

const Field *Protocol::field(QStringView attribute) const
{
    for (const Section &section : sections) {
        for (const Field &candidate : section.fields) {
            if (sameText(candidate.name, attribute))
                return &candidate;
        }
    }
    return nullptr;
}

} // namespace medview
