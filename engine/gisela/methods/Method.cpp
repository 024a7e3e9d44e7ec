#include "engine/gisela/methods/Method.h"

#include <map>
#include <numeric>

namespace medview::gisela {
namespace {

/// Methods linked together live and die together, since their calls may form cycles.
struct Group
{
    std::deque<Method> methods;
    std::map<std::string, const Method *> byName;
    std::vector<MethodPtr> calledOutside;
};

[[noreturn]] void fail(const Name &name, const std::string &cause)
{
    throw terms::SourceError(name.location, cause);
}

class Linker
{
public:
    Linker(Method &method, const MethodSource &source, Group &group, const Scope &scope)
        : m_method(method)
        , m_group(group)
        , m_scope(scope)
    {
        for (const Name &parameter : source.parameters) {
            if (!m_definitions.try_emplace(parameter.text, m_definitions.size()).second)
                fail(parameter, "the parameter " + parameter.text + " is named twice");
        }
        std::vector<std::size_t> ownParameters(method.parameterCount);
        std::iota(ownParameters.begin(), ownParameters.end(), 0);
        addCallee(source.name, &method, std::move(ownParameters));
    }

    void addInstantiation(const MethodSource::Instantiation &instantiation)
    {
        const Method *scheme = findMethod(instantiation.method.text);
        if (scheme == nullptr)
            fail(instantiation.method, "there is no method named " + instantiation.method.text);
        if (scheme->parameterCount != instantiation.arguments.size())
            fail(instantiation.method, wrongArgumentCount(*scheme, instantiation.arguments.size()));
        std::vector<std::size_t> arguments;
        arguments.reserve(instantiation.arguments.size());
        for (const Name &argument : instantiation.arguments)
            arguments.push_back(definitionIndex(argument));
        addCallee(instantiation.name, scheme, std::move(arguments));
    }

    void addEquation(const MethodSource::GuardedWord &equation)
    {
        Method::Rule rule{compile(equation.word, nullptr), equation.guard, equation.word.text()};
        resolve(rule.guard);
        m_method.rules.push_back(std::move(rule));
    }

private:
    std::size_t addCallee(const Name &name, const Method *method, std::vector<std::size_t> arguments)
    {
        if (!m_callees.try_emplace(name.text, m_method.callees.size()).second)
            fail(name, name.text + " already names a method or instance here");
        m_method.callees.push_back({method, std::move(arguments)});
        return m_method.callees.size() - 1;
    }

    const Method *findMethod(const std::string &name)
    {
        if (const auto found = m_group.byName.find(name); found != m_group.byName.end())
            return found->second;
        return m_group.calledOutside.emplace_back(m_scope.method(name)).get();
    }

    std::size_t definitionIndex(const Name &name)
    {
        if (const auto found = m_definitions.find(name.text); found != m_definitions.end())
            return found->second;
        DefinitionPtr definition = m_scope.definition(name.text);
        if (!definition)
            fail(name, "there is no definition or parameter named " + name.text);
        m_method.constants.push_back(std::move(definition));
        return m_definitions.try_emplace(name.text, m_definitions.size()).first->second;
    }

    Step namedStep(const Name &name)
    {
        if (const auto found = m_callees.find(name.text); found != m_callees.end())
            return {Step::Kind::Call, found->second};
        const auto known = m_definitions.find(name.text);
        if (known != m_definitions.end() && known->second < m_method.parameterCount)
            return {Step::Kind::Identity, known->second};

        const Method *method = findMethod(name.text);
        if (method != nullptr && method->parameterCount == 0)
            return {Step::Kind::Call, addCallee(name, method, {})};
        if (m_scope.definition(name.text))
            return {Step::Kind::Identity, definitionIndex(name)};
        if (method != nullptr)
            fail(name,
                 name.text + " is a method scheme; use it through `instance(" + name.text + ", [...])`");
        fail(name, "there is no method, definition or parameter named " + name.text);
    }

    const Step *compile(const Word &word, const Step *next)
    {
        if (word.kind == Word::Kind::Sequence) {
            for (const Word &part : word.parts)
                next = compile(part, next);
            return next;
        }
        Step step{Step::Kind::Choice};
        if (word.kind == Word::Kind::Choice) {
            for (const Word &part : word.parts)
                step.alternatives.push_back(compile(part, next));
        } else if (word.kind == Word::Kind::Named) {
            step = namedStep(word.name);
        } else {
            step = {word.kind == Word::Kind::Left ? Step::Kind::Left : Step::Kind::Right,
                    definitionIndex(word.name)};
        }
        step.next = next;
        step.text = word.text();
        return &m_method.steps.emplace_back(std::move(step));
    }

    void resolve(Guard &guard)
    {
        resolve(guard.test);
        for (Guard &part : guard.parts)
            resolve(part);
    }

    void resolve(Test &test)
    {
        using enum Test::Kind;
        if (test.kind == InDomain || test.kind == DefiniensInDomain || test.kind == InCodomain
            || test.kind == DefiniensInCodomain)
            test.definition = definitionIndex(test.name);
        if (test.kind == Primitive && !test.primitive) {
            test.primitive = m_scope.primitive(test.name.text);
            if (!test.primitive)
                fail(test.name, "there is no guard primitive named " + test.name.text);
        }
        for (Test &part : test.parts)
            resolve(part);
    }

    Method &m_method;
    Group &m_group;
    const Scope &m_scope;
    std::map<std::string, std::size_t> m_definitions;
    std::map<std::string, std::size_t> m_callees;
};

} // namespace

std::vector<MethodPtr> link(const std::vector<MethodSource> &sources, const Scope &scope)
{
    const auto group = std::make_shared<Group>();
    for (const MethodSource &source : sources) {
        Method &method = group->methods.emplace_back();
        method.name = source.name.text;
        method.parameterCount = source.parameters.size();
        if (!group->byName.try_emplace(method.name, &method).second)
            fail(source.name, "there is already a method named " + method.name);
    }

    std::vector<MethodPtr> linked;
    for (const MethodSource &source : sources) {
        Method &method = group->methods[linked.size()];
        Linker linker(method, source, *group, scope);
        for (const auto &instantiation : source.instantiations)
            linker.addInstantiation(instantiation);
        for (const auto &equation : source.equations)
            linker.addEquation(equation);
        linked.emplace_back(group, &method);
    }
    return linked;
}

std::string wrongArgumentCount(const Method &method, std::size_t given)
{
    return "the method " + method.name + " takes " + std::to_string(method.parameterCount)
        + (method.parameterCount == 1 ? " definition, not " : " definitions, not ") + std::to_string(given);
}

} // namespace medview::gisela
