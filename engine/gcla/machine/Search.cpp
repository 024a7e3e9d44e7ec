#include "engine/gcla/machine/Prover.h"

#include "engine/terms/Collector.h"

#include <algorithm>

// The main loop, its choice points and its memory.
namespace medview::gcla {
namespace {

constexpr std::size_t firstCollection = std::size_t{16} << 20U;

} // namespace

Prover::Prover(const Program &program, Query query, Options options)
    : m_program(program)
    , m_query(std::move(query))
    , m_options(std::move(options))
    , m_budget(m_options.limits, m_options.stopRequested)
    , m_levels(program.symbols(), m_options.limits.memoryBytes)
    , m_object(m_levels.object())
    , m_meta(m_levels.meta())
    , m_calculator(m_object)
    , m_definition(program)
    , m_semicolon(program.symbols()->intern(";", 2))
    , m_conditional(program.symbols()->intern("<-", 2))
    , m_sequent(program.symbols()->intern(R"(\-)", 2))
    , m_bareSequent(program.symbols()->intern(R"(\-)", 1))
    , m_queryFrameSymbol{"frame", static_cast<std::uint32_t>(m_query.variableNames.size())}
    , m_collectAt(std::min(firstCollection, m_options.limits.memoryBytes / 2))
{
    namePrimitives();
    for (terms::Heap *heap : {&m_object, &m_meta})
        heap->setWatchdog([this] { m_budget.check(); });
}

bool Prover::findNext()
{
    const terms::Budget::Stopwatch stopwatch(m_budget);
    if (!std::exchange(m_isStarted, true)) {
        m_task.frame = m_queryFrame = m_levels.newFrame(m_queryFrameSymbol);
        m_task.next = stored({});
        beginPremise(m_query.strategy,
                     m_query.arena->compound(*m_sequent, {m_query.assumptions, m_query.conclusion}));
    } else if (!backtrack()) {
        return false;
    }
    while (m_task.kind != Kind::Succeed) {
        if (m_budget.step()) [[unlikely]]
            m_budget.refuel();
        if (!step() && !backtrack())
            return false;
        if (m_budget.steps() % 64 == 0 && usedBytes() > m_collectAt) [[unlikely]]
            collect();
    }
    return true;
}

bool Prover::step()
{
    const Term state = m_task.state;
    const auto clauses = [state] { return state.argument(0).opaque<const Clauses>(); };
    const auto place = [state] { return static_cast<std::size_t>(state.argument(1).integer()); };
    switch (m_task.kind) {
    case Kind::Apply:
        return apply();
    case Kind::Prove:
        return prove();
    case Kind::MatchList:
        return matchList();
    case Kind::Split:
        return split();
    case Kind::RetryProviso:
        return callProviso(m_task.term, *clauses(), place());
    case Kind::RetryClause:
        return findClause(m_task.term, *clauses(), place(), true);
    case Kind::RetrySuff:
        return findSufficient({clauses(), place(), state.argument(2), state.argument(3)},
                              state.argument(4) != none);
    case Kind::DropElse:
        m_choices[static_cast<std::size_t>(state.integer())].task = none;
        if (std::cmp_equal(state.integer() + 1, m_choices.size()))
            dropChoice();
        return proceed();
    case Kind::Refute:
        m_choices.resize(static_cast<std::size_t>(state.integer()));
        return false;
    case Kind::Exit:
        tell(Observer::Port::Exit, m_task.term);
        pushChoice(stored({Kind::Redo, m_task.term}));
        m_registers.application = m_task.subject;
        return proceed();
    case Kind::Redo:
    case Kind::Fail:
        tell(m_task.kind == Kind::Redo ? Observer::Port::Redo : Observer::Port::Fail, m_task.term);
        return false;
    case Kind::Succeed:
        break;
    }
    return true;
}

Term Prover::stored(const Task &task)
{
    return m_levels.record(Term::fromInteger(static_cast<int>(task.kind)), task.term, task.frame,
                           task.subject, task.state, task.next);
}

bool Prover::proceed()
{
    const Term *const cells = m_task.next.cells();
    m_task = {static_cast<Kind>(cells[1].integer()), cells[2], cells[3], cells[4], cells[5], cells[6]};
    return true;
}

void Prover::queue(Kind kind, Term term, Term frame, Term subject, Term state)
{
    m_task.next = stored({kind, term, frame, subject, state, m_task.next});
}

void Prover::pushChoice(Term task)
{
    m_choices.push_back({m_object.mark(), m_meta.mark(), m_registers, m_definition.changeCount(), task});
    m_object.setBoundary(m_object.top());
    m_meta.setBoundary(m_meta.top());
}

void Prover::dropChoice()
{
    m_choices.pop_back();
    m_object.setBoundary(m_choices.empty() ? m_object.base() : m_choices.back().object.top);
    m_meta.setBoundary(m_choices.empty() ? m_meta.base() : m_choices.back().meta.top);
}

void Prover::undoChoice()
{
    const Choice &choice = m_choices.back();
    m_object.undo(choice.object);
    m_meta.undo(choice.meta);
    m_registers = choice.registers;
    if (choice.changeCount != m_definition.changeCount())
        m_definition.undoTo(choice.changeCount);
    dropChoice();
}

bool Prover::backtrack()
{
    while (!m_choices.empty()) {
        m_task.next = m_choices.back().task;
        undoChoice();
        if (m_task.next != none)
            return proceed();
    }
    return false;
}

std::size_t Prover::nextFitting(const Clauses &clauses, std::size_t from, Term call)
{
    while (from < clauses.size() && !clauses[from]->mayFit(call))
        ++from;
    return from;
}

std::size_t Prover::usedBytes()
{
    return m_object.usedBytes() + m_meta.usedBytes() + (m_choices.size() * sizeof(Choice))
        + m_definition.usedBytes();
}

void Prover::collect()
{
    std::vector roots{&m_queryFrame,   &m_task.term,  &m_task.frame,
                      &m_task.subject, &m_task.state, &m_task.next};
    const auto addRoots = [&roots](Registers &registers) {
        roots.insert(roots.end(),
                     {&registers.disequalities, &registers.frozen, &registers.application, &registers.proof});
    };
    std::vector<terms::Heap::Mark *> objectMarks;
    std::vector<terms::Heap::Mark *> metaMarks;
    addRoots(m_registers);
    for (Choice &choice : m_choices) {
        addRoots(choice.registers);
        roots.push_back(&choice.task);
        objectMarks.push_back(&choice.object);
        metaMarks.push_back(&choice.meta);
    }
    terms::Collector::collect(m_meta, roots, metaMarks);
    // What survives on the meta level keeps alive what it refers to on the object level.
    for (Term &cell : std::span(m_meta.base(), m_meta.top())) {
        if (!cell.isInteger() && m_object.owns(cell))
            roots.push_back(&cell);
    }
    terms::Collector::collect(m_object, roots, objectMarks);

    // Collecting takes memory too, and with little room left it would be all that is done.
    const std::size_t limit = m_options.limits.memoryBytes;
    if (usedBytes() > limit / 2)
        throw terms::EvaluationError::memoryLimit(limit);
    m_collectAt = std::min(std::max(firstCollection, 3 * usedBytes()), limit / 4 * 3);
}

Answer Prover::answer()
{
    Answer found;
    found.arena = std::make_shared<terms::TermArena>(m_program.symbols());
    terms::TermCopier copier(*found.arena, terms::TermCopier::Purpose::Snapshot);
    for (std::size_t slot = 0; slot < m_query.variableNames.size(); ++slot) {
        if (const std::string &name = m_query.variableNames[slot]; !name.starts_with('_'))
            found.bindings.push_back({name, copier.copy(m_queryFrame.argument(slot))});
    }
    const std::size_t shownVariables = copier.slotCount();
    for (Term rest = m_registers.disequalities; rest != none; rest = rest.argument(2)) {
        const auto [left, right] = sidesOf(*rest.argument(0).opaque<const Disequality>(), rest.argument(1));
        const Term constraint = copier.copy(m_object.compound(R"(\=)", {left, right}));
        if (std::ranges::any_of(variablesOf({constraint}),
                                [shownVariables](Term variable) { return variable.slot() < shownVariables; }))
            found.constraints.push_back(constraint);
    }
    std::ranges::reverse(found.constraints);

    // The log has each sequent, and after it the names that were applied to it.
    std::vector<Term> log;
    for (Term rest = m_registers.proof; rest != none; rest = rest.argument(2))
        log.push_back(rest);
    std::ranges::reverse(log);
    std::unordered_map<const Term *, std::size_t> places;
    for (const Term entry : log) {
        const Term sequent = entry.argument(0);
        const auto [place, isNew] = places.try_emplace(sequent.cells(), found.proof.size());
        if (isNew)
            found.proof.push_back({static_cast<std::size_t>(sequent.argument(2).integer()),
                                   {},
                                   copier.copy(sequent.argument(0)),
                                   copier.copy(sequent.argument(1))});
        else
            found.proof[place->second].rule = entry.argument(1).text();
    }
    return found;
}

std::vector<std::string> Prover::undefinedNames() const
{
    std::vector<std::string> names;
    names.reserve(m_undefined.size());
    for (const Symbol *symbol : m_undefined)
        names.push_back(std::string(symbol->name) + '/' + std::to_string(symbol->arity));
    std::ranges::sort(names);
    return names;
}

} // namespace medview::gcla
