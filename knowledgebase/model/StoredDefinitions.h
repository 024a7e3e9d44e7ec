#pragma once

#include "engine/gisela/definitions/EquationDefinition.h"

#include <QString>

namespace medview {

using EquationDefinitionPtr = std::shared_ptr<const gisela::EquationDefinition>;

/// The data definitions of a text that is to be kept in a base. Such a text has at least one,
/// has no method, and cannot import a file. Throws Error, giving line and column.
std::vector<EquationDefinitionPtr> parseStoredDefinitions(const QString &source, const QString &origin);

/// The text of an atom, string or number; empty for any other term.
std::optional<QString> constantText(terms::Term term);

} // namespace medview
