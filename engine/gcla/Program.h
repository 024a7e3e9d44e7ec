#pragma once

#include "engine/gcla/Clause.h"

#include <deque>
#include <filesystem>
#include <unordered_set>

namespace medview::gcla {

struct Source
{
    enum class Kind : std::uint8_t { Definition, Rules };

    /// Its kind is told by `.def` or `.rul`. Throws terms::SourceError.
    static Source fromFile(const std::filesystem::path &path);

    Kind kind = Kind::Definition;
    /// For errors.
    std::string name;
    std::string text;
};

/// `Strategy \\- Assumptions \- Conclusion`. Its variables are slots.
struct Query
{
    Term strategy;
    /// A list.
    Term assumptions;
    Term conclusion;
    std::vector<std::string> variableNames;
    std::shared_ptr<terms::TermArena> arena;
};

/// A definition with its rules. It never changes, so any number of machines and threads can share it.
class Program
{
public:
    /// How deeply a term that holds variables can nest in a rule file or a query's strategy.
    static constexpr std::size_t maxRuleDepth = 1000;

    /// With no rules among the sources it has those of `rules.rul`. Throws terms::SourceError.
    explicit Program(const std::vector<Source> &sources);
    Program(const Program &) = delete;
    Program &operator=(const Program &) = delete;

    /// Throws terms::SourceError.
    Query parseQuery(std::string_view text, const std::string &origin = "query") const;

    const std::shared_ptr<terms::SymbolTable> &symbols() const { return m_arena.symbols(); }
    /// Each is null if nothing of that name and arity is defined.
    const Procedure *definitionOf(Term atom) const { return find(m_definition, atom); }
    const Procedure *ruleFor(Term proofTerm) const { return find(m_rules, proofTerm); }
    const Procedure *provisoFor(Term call) const { return find(m_provisos, call); }
    bool isConstructor(const Symbol *functor) const { return m_constructors.contains(functor); }
    /// The definition's procedures, in the order of their first clauses.
    const std::vector<const Procedure *> &definedAtoms() const { return m_definedAtoms; }
    /// Such as `d_left/3`, in alphabetical order.
    std::vector<std::string> ruleNames() const;

private:
    class Loader;
    /// By Term::key().
    using Procedures = std::unordered_map<std::uint64_t, Procedure>;

    static const Procedure *find(const Procedures &procedures, Term term)
    {
        const auto found = procedures.find(term.key());
        return found != procedures.end() ? &found->second : nullptr;
    }

    terms::TermArena m_arena{std::make_shared<terms::SymbolTable>()};
    std::deque<Clause> m_clauses;
    Procedures m_definition;
    Procedures m_rules;
    Procedures m_provisos;
    std::vector<const Procedure *> m_definedAtoms;
    std::unordered_set<const Symbol *> m_constructors;
};

} // namespace medview::gcla
