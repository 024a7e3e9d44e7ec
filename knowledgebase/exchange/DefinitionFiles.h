#pragma once

#include "knowledgebase/model/VocabularyEntry.h"

namespace medview {

/// The entries in a file of Gisela definitions or, for classes, in MedView's `.mvg` or `.mva`.
/// Throws Error, naming the file.
QList<VocabularyEntry> readDefinitionFile(const QString &path, VocabularyEntry::Kind kind);

/// A text file in any common encoding. Throws Error, naming the file.
QString readTextFile(const QString &path, qint64 mostBytes);

} // namespace medview
