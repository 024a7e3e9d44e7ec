#pragma once

#include "engine/gisela/machine/Definiens.h"
#include "engine/gisela/machine/Frames.h"
#include "engine/gisela/methods/Method.h"

#include <map>

namespace medview::gisela {

struct Instance;

/// What a method does with a one-equation state `L = goal`, for one functor of L and of the goal.
///
/// Where the method's answer is `[itself, r:D]`, and it also splits a conjunction and stops at
/// `true`, it is SLD resolution over D, whatever it is called and however its guards are put.
/// Such a goal has a `predicate`, and runs with its arguments in registers. Any other goal is
/// one argument, handed back to the general rules.
struct Procedure : FrameFunctor
{
    static constexpr std::uint32_t leadingArguments = 2;

    std::size_t argumentCount() const { return arity - leadingArguments; }

    Instance *instance = nullptr;
    const Predicate *predicate = nullptr;
    /// By Clause::Call::callee. Filled in when the procedure first runs.
    std::vector<Procedure *> callees{};
    bool isLinked = false;
};

/// What is known of a method's guards from the functors of a single equation.
struct Decision
{
    /// False if some guard has to look deeper.
    bool isSettled = false;
    std::vector<const Method::Rule *> rules;
    std::unique_ptr<Procedure> procedure;
};

/// A method with its definitions, and what one machine has learned about it.
struct Instance
{
    const Method *method = nullptr;
    std::vector<const Operand *> operands;
    /// By Step::target. Filled in when first called.
    std::vector<Instance *> callees;

    std::size_t timesCalled = 0;
    KeyIndex leftKeys;
    KeyIndex rightKeys;
    KeyIndex keyPairs;
    std::deque<Decision> decisions;
};

/// Makes each instance and operand of a computation once, which keeps recursion finite.
class InstanceTable
{
public:
    explicit InstanceTable(const terms::SymbolTable *symbols) : m_symbols(symbols) {}

    /// Forgets everything.
    void clear();
    /// Forgets the instances, and those operands that the query no longer uses.
    Instance &restart(const Method &method, const std::vector<DefinitionPtr> &arguments);
    Instance &callee(Instance &caller, std::size_t target);

private:
    const Operand *operandFor(const DefinitionPtr &definition);
    void appendParts(const DefinitionPtr &definition, Operand &operand) const;
    Instance &instanceOf(const Method &method, std::vector<const Operand *> operands);

    const terms::SymbolTable *m_symbols;
    std::map<DefinitionPtr, Operand> m_operands;
    std::vector<DefinitionPtr> m_arguments;
    std::deque<Instance> m_instances;
};

} // namespace medview::gisela
