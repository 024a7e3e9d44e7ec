#pragma once

#include "engine/gisela/Machine.h"
#include "engine/gisela/machine/Guards.h"

namespace medview::gisela {

/// The D-machine proper: one method instance run on one state, by the rewrite rules of section
/// 6.1 in Torgersson's "Gisela: A Framework for Definitional Programming".
///
/// Computation.cpp has the control and memory, Rules.cpp the rules, and Resolution.cpp the loop
/// for specialised procedures.
///
/// - A *goal* is a word, as a step and the steps to return to, with a state.
/// - The *continuation* is a chain of frames: the goals that must also succeed.
/// - A *choice point* holds a frame to try instead, or a procedure's remaining clauses.
///
/// Invariants:
/// - The heap's boundary is the top of the youngest choice point.
/// - Garbage is collected only in attend(), where every live handle is in a member.
/// - A goal that is pushed never changes, so choice points can share continuations.
class Computation
{
public:
    Computation(std::shared_ptr<terms::SymbolTable> symbols, const Options &options,
                const std::atomic<bool> &cancelled);

    const std::shared_ptr<terms::SymbolTable> &symbols() const { return m_heap.symbols(); }
    terms::Budget &budget() { return m_budget; }
    std::size_t choicePoints() const { return m_choices.size(); }

    void beginQuery();
    /// The query must outlive the computation of its answers.
    void begin(const Query &query, const std::vector<DefinitionPtr> &arguments);
    bool findAnswer();
    /// Adds the state's bindings and the result definition.
    void completeAnswer(Answer &answer, const std::vector<std::string> &variableNames);

private:
    enum class Next : std::uint8_t {
        Step,    ///< Apply a rule to m_goal.
        Proceed, ///< Take the next frame from the continuation.
        Backtrack,
        Call, ///< Run m_procedure on m_arguments.
    };

    struct Goal
    {
        const Step *step = nullptr;
        Instance *instance = nullptr;
        Term returns;
        Term state;
        /// The equations for the next operation: `none` for all, a list of positions, or the one
        /// position that has been chosen.
        Term selection;
        /// In the full result definition.
        std::size_t depth = 0;
    };

    struct Choice
    {
        terms::Heap::Mark mark;
        Term continuation;
        Term result;
        /// If null, the continuation's first frame is the alternative.
        Procedure *procedure = nullptr;
        Candidates clauses;
        /// Where m_saved has the left-hand side, then the arguments.
        std::size_t firstSaved = 0;
    };

    /// A word or state that a rule splits the goal into, with its label in a full result.
    struct Branch
    {
        Goal goal;
        Term label;
    };

    // Computation.cpp
    void countStep()
    {
        if (m_budget.step() || m_heap.top() > m_collectAt) [[unlikely]]
            attend();
    }
    void attend();
    std::vector<Term *> roots();
    void collectGarbage();
    std::size_t bytesInUse() const;
    Term frameFor(const Goal &goal, const FrameFunctor &functor, Term extra);
    void pushAlternative(const Goal &goal, const FrameFunctor &functor = frames::goal,
                         Term extra = frames::none());
    void popChoice()
    {
        m_saved.resize(m_choices.back().firstSaved);
        m_choices.pop_back();
        restoreBoundary();
    }
    void restoreBoundary()
    {
        m_heap.setBoundary(m_choices.empty() ? m_heap.base() : m_choices.back().mark.top);
    }
    Next enterFrame();
    Next backtrack();
    Next split();
    void record(ResultLine::Kind kind, std::size_t depth, Term content);
    void recordLabel(Term label);
    void notify(Observer::Rule rule);

    // Rules.cpp
    Next step();
    Next finishWord();
    Next callMethod();
    void addWord(const Method::Rule &rule, Term selection);
    Next chooseWord();
    bool selectEquation();
    bool canApplyTo(const Equation &equation) const;
    Next applyLeft();
    Next substituteLeft(Term clauses);
    Next splitArrowLeft(Term arrow);
    Next applyRight();
    Next replaceRightByClause(std::size_t firstPart, std::size_t firstClause);
    Next tryPart(std::size_t part, std::size_t firstClause);
    Next assumeRight(Term arrow);
    Next applyIdentity();
    Next goOnWith(Term state);
    void loadState();
    const Operand &operand() const { return *m_goal.instance->operands[m_goal.step->target]; }
    const Equation &selected() const { return m_state[frames::countOf(m_goal.selection)]; }
    Goal successor(Term state) const;
    Term stateOf(std::span<const Equation> equations);
    Term replaced(Side side, Term replacement);
    Term witnessesAsSelection();
    void keepValidOrder(std::size_t count);

    // Resolution.cpp
    Next enterProcedure(Procedure &procedure, Term left, std::span<const Term> arguments);
    Next retryClauses();
    Next resolve();
    void prepare(Procedure &procedure);
    const Clause *fitClause(Candidates clauses, bool hasChoicePoint);
    void pushClauses(const terms::Heap::Mark &mark, Candidates clauses);
    void pushBody(const Clause &clause);
    Next leaveResolution();

    const Options &m_options;
    terms::Budget m_budget;
    terms::Heap m_heap;
    Definiens m_definiens;
    GuardEvaluator m_guards;
    InstanceTable m_instances;
    std::size_t m_callsBeforeTuning;
    /// The word that a query starts with.
    Step m_callOfSelf{Step::Kind::Call, Method::self};

    Next m_next = Next::Backtrack;
    Goal m_goal;
    Term m_continuation;
    Term m_result;
    std::vector<Term> m_variables;
    std::vector<Choice> m_choices;
    std::vector<Term> m_saved;

    Procedure *m_procedure = nullptr;
    Term m_left;
    std::vector<Term> m_arguments;
    std::vector<Term> m_slots;

    const Term *m_collectAt = nullptr;
    std::uint64_t m_nextCycleSearch = 0;

    // Scratch space, valid within one step.
    std::vector<Equation> m_state;
    std::vector<Branch> m_branches;
    std::vector<Term> m_conditions;
    std::vector<std::size_t> m_order;
};

} // namespace medview::gisela
