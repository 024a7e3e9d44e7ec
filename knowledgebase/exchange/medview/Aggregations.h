#pragma once

#include "knowledgebase/model/VocabularyEntry.h"

/// MedView's value groups: a folder `Name.mvg` with one `<Term>.mva` for each attribute.
namespace medview::mvd {

/// A folder, or one `.mva` file. Gives one grouping for each attribute. Throws Error.
QList<VocabularyEntry> readAggregations(const QString &path);

/// Writes a grouping into the folder. The format gives a value one group, with no nesting and no
/// ranges, in Latin-1 with no escapes; returns a line for each thing that it could not hold.
QStringList writeAggregation(const VocabularyEntry &entry, const QString &folder);
/// Where writeAggregation() puts it. Throws Error if the attribute cannot name a file.
QString aggregationPath(const VocabularyEntry &entry, const QString &folder);

} // namespace medview::mvd
