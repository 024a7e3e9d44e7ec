#include "knowledgebase/search/RecordFacts.h"

#include "engine/terms/TermArena.h"
#include "engine/terms/Writer.h"
#include "knowledgebase/search/RecordDefinition.h"

namespace medview {

std::string factsOf(const Examination &examination, const Wording &wording)
{
    terms::TermArena arena(std::make_shared<terms::SymbolTable>());
    std::string text;
    for (const auto &[attribute, values] : examination.withDerived()) {
        for (const QString &value : values) {
            const terms::Term term = valueTerm(attribute, wording.corrected(attribute, value), arena);
            text.append("finding(").append(terms::quotedName(attribute.toStdString())).append(", ");
            text.append(term.isNumber() ? terms::numberText(term) : terms::quotedName(term.text()))
                .append(").\n");
        }
    }
    return text;
}

} // namespace medview
