#pragma once

#include "engine/gisela/Query.h"
#include "knowledgebase/model/Examination.h"

namespace medview {

/// An examination as a data definition, named by its id, with `Attribute = Value` for each value,
/// the derived ones too. Names and values are atoms, spelled as recorded; a plain number is a
/// number, and `true` and `false` are strings.
gisela::DefinitionPtr definitionOf(const Examination &examination,
                                   const std::shared_ptr<terms::SymbolTable> &symbols);

/// One of those values.
terms::Term valueTerm(const QString &attribute, const QString &value, terms::TermFactory &factory);
/// Text as a Gisela constant that is never a condition.
terms::Term constantFor(const QString &text, terms::TermFactory &factory);
/// An integer if the number is whole, and otherwise a real.
terms::Term numberTerm(double number, terms::TermFactory &factory);

} // namespace medview
