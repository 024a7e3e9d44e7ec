#pragma once

#include "knowledgebase/model/Examination.h"

namespace medview {

/// An attribute whose values are not the same in two examinations. An empty side is unknown.
struct Difference
{
    bool operator==(const Difference &) const = default;

    QString attribute;
    QStringList before;
    QStringList after;
};

/// Patient, date, each attribute and pictures, in that order; empty if only the order of attributes differs.
QList<Difference> differencesBetween(const Examination &before, const Examination &after);

} // namespace medview
