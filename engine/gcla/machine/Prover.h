#pragma once

#include "engine/gcla/Machine.h"
#include "engine/gcla/machine/Calculator.h"
#include "engine/gcla/machine/ChangingDefinition.h"

#include <set>

namespace medview::gcla {

/// The interpreter. All that remains to be done is a chain of *tasks* on the meta heap, and a choice
/// point is just another such chain, so nothing uses the C++ stack however deep a proof is.
///
/// A function that gives a bool gives false to backtrack; if true, it has set the next task.
class Prover
{
public:
    Prover(const Program &program, Query query, Options options);

    bool findNext();
    Answer answer();
    std::uint64_t steps() const { return m_budget.steps(); }
    std::vector<std::string> undefinedNames() const;

private:
    enum class Kind : std::uint8_t {
        Apply,        ///< The proof term `term` to the sequent `subject`.
        Prove,        ///< The proviso `term`.
        MatchList,    ///< The pattern `term` to the assumptions `subject`.
        Split,        ///< The same for `I@R`, with the split at `state` or later.
        RetryProviso, ///< The next three go on through the clauses for `term`, from `state`.
        RetryClause,
        RetrySuff,
        DropElse, ///< The choice point whose number is `state`.
        Refute,   ///< Cuts back to that one, and fails.
        Exit,     ///< The next three tell the observers of the application `term`.
        Redo,
        Fail,
        Succeed,
    };

    enum class Primitive : std::uint8_t {
        True,
        False,
        And,
        Or,
        Arrow,
        Not,
        Var,
        Nonvar,
        Number,
        Atom,
        IsTerm,
        Functor,
        Match,
        Mismatch,
        Identical,
        Distinct,
        Unify,
        Is,
        Less,
        Greater,
        AtMost,
        AtLeast,
        Equal,
        Unequal,
        Clause,
        Definiens,
        Inst,
        Add,
        Remove,
        Freeze,
        Write,
        WriteQuoted,
        NewLine,
        Format,
        Flush,
    };

    static inline const Term none = Term::fromSymbol(&terms::symbols::emptyList);

    struct Task
    {
        Kind kind = Kind::Succeed;
        Term term = none;
        Term frame = none;
        Term subject = none;
        Term state = none;
        Term next = none;
    };

    /// What backtracking restores beside the heaps. Each is a list or chain of records, or none.
    struct Registers
    {
        Term disequalities = none;
        Term frozen = none;
        Term application = none;
        Term proof = none;
    };

    struct Choice
    {
        terms::Heap::Mark object;
        terms::Heap::Mark meta;
        Registers registers;
        std::size_t changeCount = 0;
        /// None if there is nothing left to try.
        Term task = none;
    };

    /// How far Kreuger's Suff has come through the clauses: whose bodies are taken, the latest first,
    /// and which are left out though they fitted.
    struct Suff
    {
        const Clauses *clauses = nullptr;
        std::size_t place = 0;
        Term taken = none;
        Term omitted = none;
    };

    enum class Verdict : std::uint8_t { Holds, Broken, Open };

    // Search.cpp
    bool step();
    Term stored(const Task &task);
    bool proceed();
    /// Makes it the next task, before all that is waiting.
    void queue(Kind kind, Term term, Term frame, Term subject = none, Term state = none);
    void pushChoice(Term task = none);
    void dropChoice();
    void undoChoice();
    /// Whether it succeeds. All that it did is undone.
    template<typename Test>
    bool wouldSucceed(Test test)
    {
        pushChoice();
        const bool succeeds = test();
        undoChoice();
        return succeeds;
    }
    bool backtrack();
    void collect();
    std::size_t usedBytes();
    static std::size_t nextFitting(const Clauses &clauses, std::size_t from, Term call);

    // Strategies.cpp
    bool apply();
    bool applyConditional(Term conditional, Term otherwise);
    bool applyNamed(Term proofTerm);
    bool isSequent(Term term) const { return term.functor() == m_sequent || term.functor() == m_bareSequent; }
    bool matchSequent(Term sequent, Term proviso);
    bool matchList();
    bool split();
    bool beginPremise(Term proofTerm, Term sequent);
    /// Gives the clause's frame; null if it does not fit.
    Term enter(const Clause &clause, Term call);
    void observeCall(Term proofTerm);
    void tell(Observer::Port port, Term application);

    // Provisos.cpp
    void namePrimitives();
    bool prove();
    bool callProviso(Term call, const Clauses &clauses, std::size_t from);
    bool runPrimitive(Primitive primitive, Term call);
    bool holds(Primitive primitive, Term call);
    bool compare(Primitive primitive, Term call);
    bool unify(Term a, Term b);
    Term argumentOf(Term call, std::size_t place) const
    {
        return Levels::look(call.argument(place), m_task.frame);
    }

    // Printing.cpp
    bool print(Primitive primitive, Term call);

    // Definiens.cpp
    /// Unifies an object atom with a clause, and gives the body; null if it does not fit.
    Term resolve(const Clause &clause, Term atom);
    bool findClause(Term atom, const Clauses &clauses, std::size_t from, bool hasFoundOne);
    /// Of the proof term or, if `m_task.subject` is the proviso `definiens`, the atom in `m_task.term`.
    bool findSufficient(Suff suff, bool isOfRules);
    bool applyBodies(Term taken);
    bool giveDefiniens(Term taken);
    void removeClauses(Term atom);

    // Constraints.cpp
    /// The two sides, as new terms on the object heap.
    std::pair<Term, Term> sidesOf(const Disequality &guard, Term outer);
    Verdict judge(const Disequality &guard, Term outer);
    bool impose(const Disequality &guard, Term outer);
    bool recheckDisequalities();
    void wakeFrozen();

    const Program &m_program;
    Query m_query;
    Options m_options;
    terms::Budget m_budget;
    Levels m_levels;
    terms::Heap &m_object;
    terms::Heap &m_meta;
    Calculator m_calculator;
    ChangingDefinition m_definition;

    const Symbol *m_semicolon;
    const Symbol *m_conditional;
    const Symbol *m_sequent;
    const Symbol *m_bareSequent;
    Symbol m_queryFrameSymbol;
    std::unordered_map<const Symbol *, Primitive> m_primitives;

    Task m_task;
    Registers m_registers;
    std::vector<Choice> m_choices;
    Term m_queryFrame = none;
    bool m_isStarted = false;
    std::int64_t m_applications = 0;
    std::size_t m_collectAt = 0;
    std::set<const Symbol *> m_undefined;
    /// Room for the slots of an object clause, and of a guard.
    std::vector<Term> m_slots;
    std::vector<Term> m_guardSlots;
};

} // namespace medview::gcla
