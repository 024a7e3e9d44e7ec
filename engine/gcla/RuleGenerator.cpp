#include "engine/gcla/RuleGenerator.h"

#include "engine/gcla/generator/Shape.h"

#include <algorithm>
#include <set>
#include <sstream>

namespace medview::gcla {
namespace {

using Evaluation = GeneratorOptions::Evaluation;

/// The atom, with the arguments that the function names.
std::string callText(Term atom, const std::function<std::string(std::size_t place)> &argument)
{
    if (atom.is(terms::symbols::cons))
        return '[' + argument(1) + '|' + argument(2) + ']';
    std::string arguments;
    for (std::size_t place = 1; place <= atom.arity(); ++place)
        arguments += (place > 1 ? ", " : "") + argument(place);
    return arguments.empty() ? makeWriter().write(atom)
                             : terms::quotedName(atom.text()) + '(' + arguments + ')';
}

std::string callText(Term atom, const std::string &prefix)
{
    return callText(atom, [&prefix](std::size_t place) { return prefix + std::to_string(place); });
}

/// `append2_d_left`. A name that ends in a digit gets a `_`, so that `p1/1` and `p/11` stay apart.
std::string ruleName(Term atom, std::string_view suffix)
{
    std::string name = indicatorOf(atom);
    const std::size_t slash = name.rfind('/');
    name.replace(slash, 1,
                 slash > 0 && (terms::isDigit(name[slash - 1]) || name[slash - 1] == '_') ? "_" : "");
    return terms::quotedName(name.append(suffix));
}

/// Those that a head or a guard looks into, or that a head wants to be equal.
std::set<std::size_t> demandedArguments(const Procedure &function)
{
    std::set<std::size_t> places;
    for (const Clause *clause : function.all()) {
        std::vector<Term> tested = clause->guards;
        for (const Disequality &guard : clause->disequalities) {
            // An `#else` is about the other heads, which speak for themselves.
            if (guard.left.key() != clause->head.key())
                tested.push_back(guard.outer);
        }
        tested.push_back(clause->head);
        std::set<std::size_t> repeated;
        for (const Term term : tested) {
            for (const Term variable : variablesOf({term})) {
                if (!variable.isFirstOccurrence())
                    repeated.insert(variable.slot());
            }
        }
        for (std::size_t place = 1; const Term argument : clause->head.arguments()) {
            if (!argument.isVariable() || repeated.contains(argument.slot()))
                places.insert(place);
            ++place;
        }
    }
    return places;
}

class Generator
{
public:
    Generator(const Program &program, const GeneratorOptions &options)
        : m_program(program)
        , m_options(options)
        , m_roles(program, options)
    {}

    std::string run()
    {
        m_text
            << "% Written by the rule generator. The strategies are fl_gen (the default), eval, prove and show.\n"
            << ":- include(library('generated.rul')).\n";
        if (m_roles.hasPlainNumbers()) {
            m_text << ":- include(library('numbers.rul')).\n";
            m_cases << "case_l(N, axiom) :- number(N).\n";
        }
        m_shown << "shown(N, N) :- number(N).\n";
        for (const Procedure *atom : m_program.definedAtoms()) {
            const Term head = atom->all().front()->head;
            if (const auto role = m_roles.of(head); role != Role::Canonical)
                addRule(*atom, role == Role::Function);
            else if (!head.isNumber() || !m_roles.hasPlainNumbers())
                addCanonical(head);
        }
        addConstructs();
        return m_text.str()
            + "\n% Where to go on from a condition that is known only when the program runs.\n"
            + m_cases.str() + "\n% How show forces the parts of each canonical object.\n" + m_shown.str();
    }

private:
    std::string strategyFor(const Shape &shape, bool isLeft) const
    {
        std::string general = isLeft ? "eval" : "prove";
        const Term condition = shape.example;
        if (condition.isNull())
            return general;
        if (condition.is(R"(\)", 2))
            return strategyFor(shape.parts.at(1), isLeft);
        if (const Construct *construct = m_roles.constructOf(condition)) {
            const std::string_view rule = isLeft ? construct->left : construct->right;
            return rule.empty() ? general : constructedStrategy(shape, rule);
        }
        const auto role = m_roles.of(condition);
        if (isLeft && role == Role::Canonical)
            return "axiom";
        if (role != (isLeft ? Role::Function : Role::Predicate))
            return general;
        return ruleName(condition, isLeft ? "_d_left" : "_d_right");
    }

    std::string constructedStrategy(const Shape &shape, std::string_view rule) const
    {
        if (shape.example.arity() == 0)
            return std::string(rule);
        // Refuting takes the general rules, and what an arrow leads to may turn out to be `false`.
        if (rule.starts_with("a_right")
            && shape.parts.at(1).key() == Term::fromSymbol(&terms::symbols::falsity).key())
            return "a_right(_, fl)";
        std::istringstream words{std::string(rule)};
        std::string text;
        words >> text;
        text += "(_";
        for (std::string word; words >> word;) {
            if (word.size() == 1)
                text += word == "=" ? ", axiom" : ", fl";
            else
                text += ", "
                    + strategyFor(shape.parts.at(static_cast<std::size_t>(word[1] - '1')), word[0] == 'L');
        }
        return text + ')';
    }

    std::set<std::size_t> evaluatedArguments(const Procedure &atom, bool isFunction) const
    {
        const Term head = atom.all().front()->head;
        if (const auto chosen = m_options.evaluatedArguments.find(indicatorOf(head));
            chosen != m_options.evaluatedArguments.end())
            return {chosen->second.begin(), chosen->second.end()};
        if (m_options.evaluation == Evaluation::Lazy && isFunction)
            return demandedArguments(atom);
        std::set<std::size_t> places;
        while (m_options.evaluation != Evaluation::None && places.size() < head.arity())
            places.insert(places.size() + 1);
        return places;
    }

    /// The proof term for a body, and the clauses that it takes to choose one.
    std::pair<std::string, std::string> continuationOf(const Procedure &atom, bool isFunction) const
    {
        std::vector<Shape> bodies;
        std::set<std::string> strategies;
        for (const Clause *clause : atom.all())
            strategies.insert(strategyFor(bodies.emplace_back(Shape::of(clause->body, m_roles)), isFunction));
        if (strategies.size() == 1)
            return {*strategies.begin(), {}};
        const std::vector<Shape> cases = Shape::merged(bodies);
        if (cases.size() == 1)
            return {strategyFor(cases.front(), isFunction), {}};
        const std::string next = ruleName(atom.all().front()->head, "_next");
        std::string clauses;
        for (const Shape &shape : cases)
            clauses += next + '(' + shape.text() + ") <= " + strategyFor(shape, isFunction) + ".\n";
        return {next + "(Body)", clauses};
    }

    void addRule(const Procedure &atom, bool isFunction)
    {
        const Term head = atom.all().front()->head;
        const std::string name = ruleName(head, isFunction ? "_d_left" : "_d_right");
        const std::set<std::size_t> evaluated = evaluatedArguments(atom, isFunction);
        const std::string lookedUp = callText(head, [&evaluated](std::size_t place) {
            return (evaluated.contains(place) ? "V" : "A") + std::to_string(place);
        });
        const auto [strategy, choices] = continuationOf(atom, isFunction);
        m_text << '\n' << name << " <=\n";
        for (const std::size_t place : evaluated)
            m_text << "    (argument -> ([A" << place << R"(] \- V)" << place << ")),\n";
        if (isFunction)
            m_text << "    definiens(" << lookedUp << ", Body, 1),\n    (" << strategy
                   << R"( -> ([Body] \- Result)))" << "\n    -> ([" << callText(head, "A")
                   << R"(] \- Result).)";
        else
            m_text << "    clause(" << lookedUp << ", Body),\n    (" << strategy << R"( -> ([] \- Body)))"
                   << "\n    " << R"(-> ([] \- )" << callText(head, "A") << ").";
        m_text << '\n' << choices;
        m_cases << (isFunction ? "case_l(" : "case_r(") << Shape{head}.text() << ", " << name << ").\n";
    }

    void addCanonical(Term head)
    {
        m_cases << "case_l(" << Shape{head}.text() << ", axiom).\n";
        const std::size_t parts = head.is("n", 1) ? 0 : head.arity();
        if (!head.isNumber())
            m_shown << "shown(" << callText(head, "A") << ", " << callText(head, parts > 0 ? "V" : "A")
                    << ')';
        for (std::size_t place = 1; place <= parts; ++place)
            m_shown << (place == 1 ? " :- " : ", ") << "(show -> ([A" << place << R"(] \- V)" << place
                    << "))";
        m_shown << (head.isNumber() ? "" : ".\n");
    }

    void addConstructs()
    {
        terms::TermArena arena(m_program.symbols());
        for (const Construct &construct : Roles::constructs()) {
            const Shape shape = Shape::of(
                arena.compound(construct.name, std::vector(construct.arity, terms::TermArena::variable(0))),
                m_roles);
            if (m_roles.constructOf(shape.example) == nullptr)
                continue;
            if (!construct.left.empty())
                m_cases << "case_l(" << shape.text() << ", " << strategyFor(shape, true) << ").\n";
            if (shape.example.is(terms::symbols::arrow))
                m_cases
                    << "case_r((_ -> C), a_right(_, P)) :- (C == false, P = fl ; C \\== false, P = eval).\n";
            else if (!construct.right.empty())
                m_cases << "case_r(" << shape.text() << ", " << strategyFor(shape, false) << ").\n";
        }
    }

    const Program &m_program;
    const GeneratorOptions &m_options;
    Roles m_roles;
    std::ostringstream m_text;
    std::ostringstream m_cases;
    std::ostringstream m_shown;
};

} // namespace

std::string generateRules(const Program &program, const GeneratorOptions &options)
{
    return Generator(program, options).run();
}

} // namespace medview::gcla
