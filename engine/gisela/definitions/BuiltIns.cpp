#include "engine/gisela/definitions/BuiltIns.h"

#include "engine/terms/Arithmetic.h"
#include "engine/terms/Reader.h"
#include "engine/terms/Utf8.h"
#include "engine/terms/Writer.h"

#include <array>
#include <utility>

namespace medview::gisela {
namespace {

using terms::Heap;

/// A definition whose domain is a fixed set of functors.
class BuiltIn : public Definition
{
public:
    using Definition::Definition;
    bool hasDomainByFunctor() const final { return true; }
};

/// Empty for unsuitable arguments; a null term for a test that does not hold.
using Outcome = std::optional<Term>;

Outcome verdict(bool holds)
{
    return holds ? Term::fromSymbol(&terms::symbols::truth) : Term();
}

bool deliver(Outcome outcome, std::vector<Term> &definiens)
{
    if (outcome && !outcome->isNull())
        definiens.push_back(*outcome);
    return outcome.has_value();
}

class Arithmetic final : public BuiltIn
{
public:
    using BuiltIn::BuiltIn;

    bool inDomain(Term atom) const override
    {
        return terms::isArithmeticOperator(atom.functor()) || terms::isComparison(atom.functor());
    }

    bool compute(Term atom, Heap &heap, std::vector<Term> &definiens) const override
    {
        if (!terms::isComparison(atom.functor()))
            return deliver(terms::evaluate(atom, heap), definiens);
        const auto holds = terms::evaluateComparison(atom, heap);
        return holds && deliver(verdict(*holds), definiens);
    }
};

Outcome charString(Term call, Heap &heap)
{
    const Term code = call.argument(0);
    if (!code.isInteger() || !std::in_range<std::uint32_t>(code.integer()))
        return std::nullopt;
    const auto bytes = terms::encodeUtf8(static_cast<char32_t>(code.integer()));
    return bytes ? Outcome(heap.string(*bytes)) : std::nullopt;
}

Outcome explodeString(Term call, Heap &heap)
{
    if (!call.argument(0).isString())
        return std::nullopt;
    const std::string_view text = call.argument(0).text();
    Term list = heap.list({});
    for (std::size_t start = text.size(), end = start; start-- > 0;) {
        if (terms::startsCodePoint(text[start])) {
            list = heap.compound(terms::symbols::cons, {heap.string(text.substr(start, end - start)), list});
            end = start;
        }
    }
    return list;
}

bool takesTwoStrings(Term call)
{
    return call.argument(0).isString() && call.argument(1).isString();
}

Outcome stringAppend(Term call, Heap &heap)
{
    if (!takesTwoStrings(call))
        return std::nullopt;
    return heap.string(std::string(call.argument(0).text()).append(call.argument(1).text()));
}

Outcome equalsString(Term call, Heap & /*heap*/)
{
    return takesTwoStrings(call) ? verdict(call.argument(0).isSameBox(call.argument(1))) : std::nullopt;
}

Outcome constantString(Term call, Heap &heap)
{
    const Term constant = call.argument(0);
    if (constant.isNumber())
        return heap.string(terms::numberText(constant));
    return constant.isAtom() || constant.isString() ? Outcome(heap.string(constant.text())) : std::nullopt;
}

Outcome stringConstant(Term call, Heap &heap)
{
    if (!call.argument(0).isString())
        return std::nullopt;
    const std::string_view text = call.argument(0).text();
    const auto number = terms::readNumber(text, heap);
    return number ? *number : heap.atom(text);
}

class Strings final : public BuiltIn
{
public:
    using BuiltIn::BuiltIn;

    bool inDomain(Term atom) const override { return functionFor(atom) != nullptr; }

    bool compute(Term atom, Heap &heap, std::vector<Term> &definiens) const override
    {
        return deliver(functionFor(atom)(atom, heap), definiens);
    }

private:
    using Function = Outcome (*)(Term, Heap &);

    static Function functionFor(Term atom)
    {
        static constexpr auto functions = std::to_array<std::pair<terms::Symbol, Function>>({
            {{"char_string", 1}, charString},
            {{"explode_string", 1}, explodeString},
            {{"string_append", 2}, stringAppend},
            {{"g3strings_append", 2}, stringAppend},
            {{"equals_string", 2}, equalsString},
            {{"constant_string", 1}, constantString},
            {{"string_constant", 1}, stringConstant},
        });
        for (const auto &[symbol, function] : functions) {
            if (atom.is(symbol.name, symbol.arity))
                return function;
        }
        return nullptr;
    }
};

class Canonicals final : public BuiltIn
{
public:
    using BuiltIn::BuiltIn;

    bool inDomain(Term atom) const override
    {
        return atom.isNumber() || atom.isString() || atom.is(terms::symbols::cons)
            || atom.is(terms::symbols::emptyList);
    }

    bool compute(Term atom, Heap & /*heap*/, std::vector<Term> &definiens) const override
    {
        return deliver(atom, definiens);
    }
};

} // namespace

DefinitionPtr builtInDefinition(std::string_view name)
{
    if (name == "g3arithmetics")
        return std::make_shared<Arithmetic>(std::string(name));
    if (name == "g3strings")
        return std::make_shared<Strings>(std::string(name));
    if (name == "canonicals")
        return std::make_shared<Canonicals>(std::string(name));
    return nullptr;
}

} // namespace medview::gisela
