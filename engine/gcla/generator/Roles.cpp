#include "engine/gcla/generator/Roles.h"

#include <algorithm>

namespace medview::gcla {
namespace {

/// Whether the body is the head itself. A slot is marked where it first occurs, so only its number counts.
bool isCircular(const Clause &clause)
{
    for (std::vector<std::pair<Term, Term>> pending{{clause.head, clause.body}}; !pending.empty();) {
        const auto [a, b] = pending.back();
        pending.pop_back();
        if (a.isVariable() ? !b.isVariable() || a.slot() != b.slot() : a.key() != b.key())
            return false;
        for (std::size_t place = 0; place < a.arity(); ++place)
            pending.emplace_back(a.argument(place), b.argument(place));
    }
    return true;
}

Term headOf(const Procedure *procedure)
{
    return procedure->all().front()->head;
}

} // namespace

std::span<const Construct> Roles::constructs()
{
    static constexpr auto all = std::to_array<Construct>({
        {"true", 0, "", "truth"},
        {"false", 0, "falsity", ""},
        {",", 2, "v_left L1 L2", "v_right R1 R2"},
        {";", 2, "o_left L1 L2", "o_right R1 R2"},
        {"->", 2, "a_left R1 L2", "a_right L1"},
        {"pi", 1, "pi_left L1", ""},
        {"^", 2, "", "sigma_right R2"},
        {"not", 1, "not_left R1", "not_right F"},
        {"if", 3, "if_left R1 L2 L3", ""},
        {R"(\+)", 1, "", "naf_right R1"},
        {"system", 1, "", "system_right"},
        {"add_def", 2, "add_left L2", "add_right R2"},
        {"rem_def", 2, "rem_left L2", "rem_right R2"},
        {"int", 1, "integer_left L1 =", ""},
        {"+", 2, "add_left L1 L2 =", ""},
        {"-", 2, "sub_left L1 L2 =", ""},
        {"*", 2, "mul_left L1 L2 =", ""},
        {"/", 2, "div_left L1 L2 =", ""},
        {"//", 2, "idiv_left L1 L2 =", ""},
        {"mod", 2, "mod_left L1 L2 =", ""},
        {"<", 2, "", "lt_right L1 L2"},
        {">", 2, "", "gt_right L1 L2"},
        {"=<", 2, "", "lte_right L1 L2"},
        {">=", 2, "", "gte_right L1 L2"},
        {"=:=", 2, "", "eq_right L1 L2"},
        {R"(=\=)", 2, "", "neq_right L1 L2"},
        {"==", 2, "", "same_right L1 L2"},
        {R"(\=)", 2, "", "differs_right L1 L2"},
    });
    return all;
}

Roles::Roles(const Program &program, const GeneratorOptions &options) : m_program(program)
{
    markCanonical();
    const auto named = [&program](const std::string &name) {
        const auto found = std::ranges::find(program.definedAtoms(), name,
                                             [](const Procedure *atom) { return indicatorOf(headOf(atom)); });
        if (found == program.definedAtoms().end())
            throw std::invalid_argument("the definition has nothing named " + name
                                        + "; write Name/Arity, such as append/2");
        return headOf(*found);
    };
    for (const auto &[name, role] : options.roles)
        m_roles[named(name).key()] = role;
    for (const auto &[name, places] : options.evaluatedArguments) {
        if (std::ranges::any_of(places, [arity = named(name).arity()](std::size_t place) {
                return place < 1 || place > arity;
            }))
            throw std::invalid_argument(name + " has no argument of that number");
    }
    spread();
    std::string undecided;
    for (const Procedure *atom : program.definedAtoms()) {
        if (of(headOf(atom)))
            continue;
        const std::string name = indicatorOf(headOf(atom));
        if (const auto role = options.ask ? options.ask(name) : std::nullopt) {
            m_roles[headOf(atom).key()] = *role;
            spread();
        } else {
            undecided += (undecided.empty() ? "" : ", ") + name;
        }
    }
    if (!undecided.empty())
        throw std::invalid_argument("the definition does not show whether these are functions or predicates: "
                                    + undecided + ". Say so with --function or --predicate");
}

void Roles::markCanonical()
{
    for (const Procedure *atom : m_program.definedAtoms()) {
        if (!std::ranges::all_of(atom->all(), [](const Clause *clause) { return isCircular(*clause); }))
            continue;
        m_roles[headOf(atom).key()] = Role::Canonical;
        m_hasPlainNumbers &= !headOf(atom).is("n", 1);
    }
}

/// From bodies to their heads, and from heads to what their bodies call, until nothing more is learnt.
void Roles::spread()
{
    std::vector<const Procedure *> waiting = m_program.definedAtoms();
    for (std::size_t before = waiting.size() + 1; waiting.size() < before;) {
        before = waiting.size();
        std::ranges::reverse(waiting);
        std::erase_if(waiting, [this](const Procedure *atom) {
            std::optional<Role> role = of(headOf(atom));
            for (auto clause = atom->all().begin(); !role && clause != atom->all().end(); ++clause)
                role = roleOfBody((*clause)->body, 0);
            if (!role)
                return false;
            const Role own =
                m_roles
                    .try_emplace(headOf(atom).key(),
                                 *role == Role::Canonical && !of(headOf(atom)) ? Role::Function : *role)
                    .first->second;
            for (const Clause *clause : own == Role::Canonical ? Clauses() : atom->all())
                learnFrom(clause->body, own, 0);
            return true;
        });
    }
}

std::optional<Role> Roles::of(Term atom) const
{
    if (const auto found = m_roles.find(atom.key()); found != m_roles.end())
        return found->second;
    return atom.isNumber() && m_hasPlainNumbers ? std::optional(Role::Canonical) : std::nullopt;
}

const Construct *Roles::constructOf(Term condition) const
{
    const auto found = std::ranges::find_if(constructs(), [condition](const Construct &construct) {
        return condition.is(construct.name, construct.arity);
    });
    return found != constructs().end() && m_program.definitionOf(condition) == nullptr ? &*found : nullptr;
}

std::optional<Role> Roles::roleOfArrow(Term arrow, int depth) const
{
    const auto before = roleOfBody(arrow.argument(0), depth + 1);
    const auto after = roleOfBody(arrow.argument(1), depth + 1);
    if (arrow.argument(1).is(terms::symbols::falsity))
        return Role::Predicate;
    if (after == Role::Function || before == Role::Predicate)
        return Role::Function;
    return before ? std::optional(Role::Predicate) : std::nullopt;
}

std::optional<Role> Roles::roleOfBody(Term body, int depth) const
{
    const Construct *construct = constructOf(body);
    if (construct == nullptr || depth > deepestCondition)
        return of(body);
    if (body.is(terms::symbols::arrow))
        return roleOfArrow(body, depth);
    if (body.is(terms::symbols::falsity))
        return std::nullopt;
    if (construct->left.empty() || construct->right.empty() || body.is("not", 1))
        return construct->right.empty() ? Role::Function : Role::Predicate;
    // The rest pass on what they hold.
    const auto last = roleOfBody(body.argument(1), depth + 1);
    const auto role =
        last || construct->name.ends_with("_def") ? last : roleOfBody(body.argument(0), depth + 1);
    return role == Role::Canonical ? Role::Function : role;
}

void Roles::learnFrom(Term condition, Role role, int depth)
{
    const Construct *construct = constructOf(condition);
    if (construct == nullptr && m_program.definitionOf(condition) != nullptr)
        m_roles.try_emplace(condition.key(), role);
    // What is refuted can be either.
    if (construct == nullptr || depth > deepestCondition
        || (condition.is(terms::symbols::arrow) && condition.argument(1).is(terms::symbols::falsity)))
        return;
    const std::string_view rule = role == Role::Function ? construct->left : construct->right;
    for (std::size_t space = rule.find(' '); space != std::string_view::npos;
         space = rule.find(' ', space + 1)) {
        if (const char side = rule[space + 1]; side == 'L' || side == 'R') {
            const Term part = condition.argument(static_cast<std::size_t>(rule[space + 2] - '1'));
            learnFrom(part.is(R"(\)", 2) ? part.argument(1) : part,
                      side == 'L' ? Role::Function : Role::Predicate, depth + 1);
        }
    }
}

} // namespace medview::gcla
