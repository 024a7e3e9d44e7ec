#include "knowledgebase/model/StoredDefinitions.h"

#include "engine/gisela/definitions/BuiltIns.h"
#include "engine/gisela/loading/SourceFile.h"
#include "engine/terms/Writer.h"
#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Text.h"

namespace medview {

std::vector<EquationDefinitionPtr> parseStoredDefinitions(const QString &source, const QString &origin)
try {
    const auto file = gisela::SourceFile::parse(source.toStdString(), origin.toStdString(),
                                                std::make_shared<terms::SymbolTable>());
    for (const auto &import : file.imports) {
        if (!gisela::builtInDefinition(import.name.text))
            throw terms::SourceError(import.name.location, "a stored definition cannot import files");
    }
    if (!file.methods.empty())
        throw terms::SourceError(file.methods.front().name.location,
                                 "only data definitions can be stored, and this is a method");
    if (file.definitions.empty())
        throw Error(tr("%1: it holds no definition. Begin with `definition name.`").arg(origin));

    std::vector<EquationDefinitionPtr> definitions;
    definitions.reserve(file.definitions.size());
    for (const auto &data : file.definitions)
        definitions.push_back(std::dynamic_pointer_cast<const gisela::EquationDefinition>(data.definition));
    return definitions;
} catch (const terms::SourceError &error) {
    throw SourceTextError(fromUtf8(error.what()), error.location().line, error.location().column);
}

std::optional<QString> constantText(terms::Term term)
{
    if (term.isNumber())
        return fromUtf8(terms::numberText(term));
    if (term.isString() || (term.isAtom() && gisela::isTerm(term)))
        return cleaned(fromUtf8(term.text()));
    return std::nullopt;
}

} // namespace medview
