#pragma once

#include "knowledgebase/model/Wording.h"
#include "knowledgebase/search/Query.h"

namespace medview {

/// A criterion as a clause: "smoking is not No and age is at least 40".
QString clauseFor(const Query &query, const Wording &wording);

/// The whole query read back as a sentence.
QString sentenceFor(const Query &query, const Wording &wording, bool byPatient);

/// What an operator asks, to stand between an attribute and its values: "is at least".
QString operatorPhrase(Query::Operator op);

} // namespace medview
