#pragma once

#include "engine/gisela/definitions/Definition.h"

namespace medview::gisela {

/// `g3arithmetics`, `g3strings` or `canonicals`; null for any other name.
DefinitionPtr builtInDefinition(std::string_view name);

} // namespace medview::gisela
