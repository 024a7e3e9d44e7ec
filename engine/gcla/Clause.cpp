#include "engine/gcla/Clause.h"

#include <algorithm>
#include <ranges>
#include <unordered_set>

namespace medview::gcla {
namespace {

using terms::TermCopier;

Disequality disequalityOf(Term left, Term right, std::span<const Term> outer, TermCopier &ofClause,
                          terms::TermArena &arena)
{
    const Term tuple = arena.compound("outer", outer);
    TermCopier own(arena, TermCopier::Purpose::Pattern);
    own.copy(tuple);
    Disequality guard{ofClause.copy(tuple), own.copy(left), right.isNull() ? right : own.copy(right)};
    guard.slotCount = own.slotCount();
    return guard;
}

} // namespace

std::vector<Term> variablesOf(std::initializer_list<Term> roots)
{
    std::vector<Term> variables;
    std::unordered_set<std::uint64_t> seen;
    std::vector<Term> pending(std::rbegin(roots), std::rend(roots));
    while (!pending.empty()) {
        const Term term = pending.back().resolved();
        pending.pop_back();
        if (term.isVariable() && seen.insert(std::bit_cast<std::uint64_t>(term)).second)
            variables.push_back(term);
        std::ranges::copy(term.arguments() | std::views::reverse, std::back_inserter(pending));
    }
    return variables;
}

Clause::Parts Clause::Parts::of(Term guardedHead, Term body)
{
    Parts parts{guardedHead, body};
    if (guardedHead.is("#", 2)) {
        parts.head = guardedHead.argument(0);
        const Term guards = guardedHead.argument(1);
        parts.isElse = guards.is("else", 0);
        if (!parts.isElse && (guards.functor() == nullptr || guards.text() != "{}"))
            throw std::invalid_argument(R"(after # comes `else`, or guards in braces such as {X \= Y})");
        parts.guards.assign(guards.arguments().begin(), guards.arguments().end());
    }
    if (parts.head.isVariable())
        throw std::invalid_argument("a head cannot be a variable");
    if (!std::ranges::all_of(parts.guards,
                             [](Term guard) { return guard.is("=", 2) || guard.is(R"(\=)", 2); }))
        throw std::invalid_argument(R"(a guard has the form A = B or A \= B)");
    return parts;
}

Clause Clause::ofDefinition(const Parts &parts, terms::TermArena &arena,
                            std::span<const Clause *const> otherClauses)
{
    TermCopier copier(arena, TermCopier::Purpose::Pattern);
    Clause clause{copier.copy(parts.head)};
    std::vector<Term> elsewhere{parts.head, parts.body};
    for (const Term guard : parts.guards) {
        if (guard.is("=", 2)) {
            clause.guards.push_back(copier.copy(guard));
            elsewhere.push_back(guard);
        }
    }
    std::unordered_set<std::size_t> shared;
    for (const Term variable :
         parts.guards.empty() ? std::vector<Term>() : variablesOf({arena.list(elsewhere)}))
        shared.insert(variable.slot());
    for (const Term guard : parts.guards) {
        if (guard.is("=", 2))
            continue;
        std::vector<Term> outer = variablesOf({guard});
        std::erase_if(outer, [&shared](Term variable) { return !shared.contains(variable.slot()); });
        clause.disequalities.push_back(
            disequalityOf(guard.argument(0), guard.argument(1), outer, copier, arena));
    }
    for (const Clause *other : otherClauses) {
        Disequality &guard = clause.disequalities.emplace_back(
            disequalityOf(parts.head, {}, variablesOf({parts.head}), copier, arena));
        guard.right = other->head;
        guard.otherSlotCount = other->frame.arity;
    }
    clause.body = copier.copy(parts.body);
    clause.frame.arity = static_cast<std::uint32_t>(copier.slotCount());
    return clause;
}

Clause Clause::ofRules(const Parts &parts, terms::TermArena &arena)
{
    if (parts.isElse)
        throw std::invalid_argument("#else belongs in a definition; a rule takes guards in braces");
    TermCopier copier(arena, TermCopier::Purpose::Pattern);
    Clause clause{copier.copy(parts.head)};
    for (const Term guard : parts.guards)
        clause.guards.push_back(copier.copy(guard));
    clause.body = copier.copy(parts.body);
    clause.frame.arity = static_cast<std::uint32_t>(copier.slotCount());
    return clause;
}

Procedure::Procedure(Clauses clauses, bool isIndexed) : m_all(std::move(clauses))
{
    // An open clause is repeated under every key.
    constexpr std::size_t fewestIndexed = 8;
    constexpr std::ptrdiff_t mostOpen = 8;
    const auto keyOf = [](const Clause *clause) { return clause->head.argument(0).key(); };
    if (!isIndexed || m_all.size() < fewestIndexed || m_all.front()->head.arity() == 0
        || std::ranges::count(m_all, 0U, keyOf) > mostOpen)
        return;
    for (const Clause *clause : m_all) {
        if (const std::uint64_t key = keyOf(clause); key != 0) {
            m_byFirst.try_emplace(key, m_open).first->second.push_back(clause);
            continue;
        }
        m_open.push_back(clause);
        for (auto &[key, list] : m_byFirst)
            list.push_back(clause);
    }
}

} // namespace medview::gcla
