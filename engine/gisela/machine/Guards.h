#pragma once

#include "engine/gisela/machine/Instance.h"

namespace medview::gisela {

/// Evaluates the guards of a method instance on a state.
class GuardEvaluator
{
public:
    GuardEvaluator(terms::Heap &heap, Definiens &definiens) : m_heap(heap), m_definiens(definiens) {}

    /// If the guard holds, appends the positions of the equations that satisfy its `some` parts.
    bool holds(const Guard &guard, const Instance &instance, std::span<const Equation> state,
               std::vector<std::size_t> &witnesses);

private:
    bool holds(const Test &test, const Instance &instance, const Equation &equation);
    bool inCodomain(const Operand &operand, Term condition);

    terms::Heap &m_heap;
    Definiens &m_definiens;
};

} // namespace medview::gisela
