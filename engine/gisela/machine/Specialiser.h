#pragma once

#include "engine/gisela/machine/Instance.h"

/// Specialises a method to its definitions, by evaluating its guards once per pair of functors.
///
/// The terms given here serve as samples: only their kind and principal functor are read.
namespace medview::gisela::specialiser {

/// For the state {left = right}. Remembered in the instance.
const Decision &decide(Instance &instance, Term left, Term right);

/// Finds the procedures that the bodies of a resolving procedure call.
void link(Procedure &procedure, Term left);

} // namespace medview::gisela::specialiser
