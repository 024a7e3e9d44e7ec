#pragma once

#include <QHash>
#include <QString>

#include <vector>

class QXmlStreamReader;

namespace medview {

/// A small XML document, read whole. Names are compared ignoring case.
struct XmlElement
{
    static constexpr int maxDepth = 100;

    /// Follows the declared encoding only as far as the bytes do. An entity is never expanded, and
    /// nothing outside the text is fetched. Throws Error with the line and the cause.
    static XmlElement parse(const QByteArray &bytes);

    bool is(QStringView wanted) const { return name.compare(wanted, Qt::CaseInsensitive) == 0; }
    QString attribute(const QString &wanted) const { return attributes.value(wanted.toLower()); }
    /// At any depth, in the document's order, but none inside another.
    std::vector<const XmlElement *> all(QStringView wanted) const;
    /// The trimmed text of its first child of that name; null if there is none.
    QString textOf(QStringView child) const;

    QString name;
    QHash<QString, QString> attributes;
    QString text;
    std::vector<XmlElement> children;
};

/// Throws Error if the reader stands at a declaration of entities, or at a use of one.
void refuseEntities(const QXmlStreamReader &reader);

} // namespace medview
