#include "engine/gisela/machine/Instance.h"

namespace medview::gisela {

void InstanceTable::clear()
{
    m_instances.clear();
    m_operands.clear();
    m_arguments.clear();
}

Instance &InstanceTable::restart(const Method &method, const std::vector<DefinitionPtr> &arguments)
{
    m_instances.clear();
    for (const DefinitionPtr &old : m_arguments) {
        if (std::ranges::find(arguments, old) == arguments.end())
            m_operands.erase(old);
    }
    m_arguments = arguments;

    std::vector<const Operand *> operands;
    operands.reserve(arguments.size() + method.constants.size());
    for (const DefinitionPtr &argument : arguments)
        operands.push_back(operandFor(argument));
    return instanceOf(method, std::move(operands));
}

Instance &InstanceTable::callee(Instance &caller, std::size_t target)
{
    if (caller.callees[target] == nullptr) {
        const Method::Callee &callee = caller.method->callees[target];
        std::vector<const Operand *> operands;
        operands.reserve(callee.arguments.size());
        for (const std::size_t argument : callee.arguments)
            operands.push_back(caller.operands[argument]);
        caller.callees[target] = &instanceOf(*callee.method, std::move(operands));
    }
    return *caller.callees[target];
}

const Operand *InstanceTable::operandFor(const DefinitionPtr &definition)
{
    const auto [entry, isNew] = m_operands.try_emplace(definition);
    if (isNew)
        appendParts(definition, entry->second);
    return &entry->second;
}

void InstanceTable::appendParts(const DefinitionPtr &definition, Operand &operand) const
{
    const std::vector<DefinitionPtr> constituents = definition->constituents();
    for (const DefinitionPtr &constituent : constituents)
        appendParts(constituent, operand);
    if (!constituents.empty())
        return;
    if (definition->symbolTable() != nullptr && definition->symbolTable() != m_symbols)
        throw std::invalid_argument("the definition " + definition->name()
                                    + " uses another symbol table than the query");
    operand.parts.push_back(definition);
}

Instance &InstanceTable::instanceOf(const Method &method, std::vector<const Operand *> operands)
{
    for (const DefinitionPtr &constant : method.constants)
        operands.push_back(operandFor(constant));
    for (Instance &known : m_instances) {
        if (known.method == &method && known.operands == operands)
            return known;
    }
    Instance &instance = m_instances.emplace_back();
    instance.method = &method;
    instance.operands = std::move(operands);
    instance.callees.resize(method.callees.size());
    instance.callees[Method::self] = &instance;
    return instance;
}

} // namespace medview::gisela
