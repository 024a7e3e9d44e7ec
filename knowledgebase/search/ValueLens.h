#pragma once

#include "knowledgebase/model/Examination.h"
#include "knowledgebase/search/Catalogue.h"

namespace medview {

class Concepts;
class Reasoner;

/// How far recorded values are taken through the vocabulary.
enum class ValueLevel : std::uint8_t { Raw, Corrected, Classes, TopClasses };

/// Shows values through corrections and classes. The D-machine is asked once for each distinct value.
class ValueLens
{
public:
    /// The catalogue must outlive this.
    explicit ValueLens(const Catalogue &catalogue);
    ValueLens(const ValueLens &) = delete;
    ValueLens &operator=(const ValueLens &) = delete;
    ~ValueLens();

    /// A value that lies in no class stands for itself, and one that lies in several for them all.
    QStringList seen(const Scopes &scopes, const QString &value, ValueLevel level);
    /// The same for every value of an attribute, which may be combined or a concept. Throws Error
    /// if a concept does not finish.
    QStringList valuesOf(const QList<Observation> &record, const QString &attribute, ValueLevel level);
    /// Every class that the value is or lies in, as spelled.
    QStringList classesAbove(const Scopes &scopes, const QString &value);

private:
    const Catalogue &m_catalogue;
    std::unique_ptr<Reasoner> m_reasoner;
    std::unique_ptr<Concepts> m_concepts;
    QHash<Scopes, QHash<QString, QString>> m_classesByKey;
    QHash<QStringList, QStringList> m_above;
};

} // namespace medview
