#pragma once

#include "engine/gisela/loading/Sentence.h"

namespace medview::gisela {

/// `m`, `m:[D, E]` or `m(D, E)`.
MethodSource parseMethodHeader(Term header, const Sentence &sentence);

/// Adds a guarded word or an instantiation to the method.
void parseMethodEquation(Term equation, const Sentence &sentence,
                         const std::shared_ptr<terms::SymbolTable> &symbols, MethodSource &method);

} // namespace medview::gisela
