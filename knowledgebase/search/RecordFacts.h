#pragma once

#include "knowledgebase/model/Examination.h"
#include "knowledgebase/model/Wording.h"

#include <string>

namespace medview {

/// An examination as the text of a GCLA definition, with `finding(Attribute, Value).` for each value,
/// the derived ones too. Values are corrected; they are atoms, but a plain number is a number.
std::string factsOf(const Examination &examination, const Wording &wording);

} // namespace medview
