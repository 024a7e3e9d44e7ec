#pragma once

#include "engine/gisela/definitions/Definition.h"
#include "engine/gisela/methods/MethodSource.h"

namespace medview::gisela {

/// What one text holds, before its imports and names are resolved.
struct SourceFile
{
    struct Import
    {
        enum class Kind : std::uint8_t { Definition, Methods };
        Kind kind = Kind::Definition;
        Name name;
    };
    struct Data
    {
        Name name;
        DefinitionPtr definition;
    };

    /// Throws terms::SourceError.
    static SourceFile parse(std::string_view text, const std::string &file,
                            const std::shared_ptr<terms::SymbolTable> &symbols);

    std::vector<Import> imports;
    std::vector<Data> definitions;
    std::vector<MethodSource> methods;
};

} // namespace medview::gisela
