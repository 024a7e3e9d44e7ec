#include "engine/gisela/machine/Computation.h"

#include "engine/terms/Collector.h"

#include <limits>

namespace medview::gisela {
namespace {

/// Small enough to stay in the processor's cache while little is live.
constexpr std::size_t smallestNurseryCells = std::size_t{1} << 17U;
constexpr std::uint64_t firstCycleSearch = std::uint64_t{1} << 16U;

std::size_t callsBeforeTuning(const Options &options)
{
    constexpr std::size_t warmUpCalls = 40;
    if (options.tuning == Tuning::Never || options.observer != nullptr)
        return std::numeric_limits<std::size_t>::max();
    return options.tuning == Tuning::Always ? 0 : warmUpCalls;
}

} // namespace

Computation::Computation(std::shared_ptr<terms::SymbolTable> symbols, const Options &options,
                         const std::atomic<bool> &cancelled)
    : m_options(options)
    , m_budget(options.limits, options.stopRequested, &cancelled)
    , m_heap(std::move(symbols), options.limits.memoryBytes)
    , m_definiens(m_heap)
    , m_guards(m_heap, m_definiens)
    , m_instances(m_heap.symbols().get())
    , m_callsBeforeTuning(callsBeforeTuning(options))
    , m_arguments(1)
{
    m_heap.setWatchdog([this] { m_budget.check(); });
}

void Computation::beginQuery()
{
    m_budget.reset();
    m_instances.clear();
}

void Computation::begin(const Query &query, const std::vector<DefinitionPtr> &arguments)
{
    m_heap.clear();
    m_choices.clear();
    m_saved.clear();
    m_collectAt = m_heap.base() + std::min(smallestNurseryCells, m_heap.capacityBytes() / sizeof(Term) / 2);
    m_nextCycleSearch = m_budget.steps() + firstCycleSearch;

    m_variables.resize(query.variableNames().size());
    m_state.clear();
    for (const auto &[left, right] : query.state())
        m_state.push_back(
            {instantiate(m_heap, left, m_variables.data()), instantiate(m_heap, right, m_variables.data())});

    m_goal = {&m_callOfSelf, &m_instances.restart(query.method(), arguments), frames::none(),
              stateOf(m_state), frames::none()};
    m_continuation = m_result = frames::none();
    m_next = Next::Step;
}

bool Computation::findAnswer()
{
    for (;;) {
        switch (m_next) {
        case Next::Step:
            countStep();
            m_next = step();
            break;
        case Next::Call:
            m_next = resolve();
            break;
        case Next::Proceed:
            if (m_continuation == frames::none()) {
                m_next = Next::Backtrack;
                return true;
            }
            m_next = enterFrame();
            break;
        case Next::Backtrack:
            if (m_choices.empty())
                return false;
            m_next = backtrack();
            break;
        }
    }
}

void Computation::completeAnswer(Answer &answer, const std::vector<std::string> &variableNames)
{
    terms::TermCopier copier(*answer.arena, terms::TermCopier::Purpose::Snapshot);
    std::vector<Term> hidden;
    for (std::size_t slot = 0; slot < variableNames.size(); ++slot) {
        const std::string &name = variableNames[slot];
        if (name.empty() || name.front() == '_')
            hidden.push_back(m_variables[slot]);
        else
            answer.bindings.push_back({name, copier.copy(m_variables[slot])});
    }
    m_heap.requireAcyclic(hidden);

    std::vector<Term> entries;
    for (Term entry = m_result; entry != frames::none(); entry = entry.argument(3))
        entries.push_back(entry);
    for (std::size_t i = entries.size(); i-- > 0;) {
        const auto kind = static_cast<ResultLine::Kind>(entries[i].argument(0).integer());
        const std::size_t depth = frames::countOf(entries[i].argument(1));
        const Term content = entries[i].argument(2);
        if (kind == ResultLine::Kind::Word) {
            answer.result.push_back({kind, depth, {}, content.opaque<const Method::Rule>()->text});
        } else if (kind == ResultLine::Kind::Condition) {
            answer.result.push_back({kind, depth, {copier.copy(content), {}}, {}});
        } else {
            for (Term rest = content; rest != frames::none(); rest = rest.argument(2))
                answer.result.push_back(
                    {kind, depth, {copier.copy(rest.argument(0)), copier.copy(rest.argument(1))}, {}});
        }
    }
}

void Computation::attend()
{
    if (m_heap.top() > m_collectAt || bytesInUse() > m_heap.capacityBytes())
        collectGarbage();
    if (!m_budget.needsFuel())
        return;
    m_budget.refuel();
    // A program can walk round a cycle without ever unifying or printing it.
    if (m_budget.steps() >= m_nextCycleSearch) {
        m_nextCycleSearch = 4 * m_budget.steps();
        const bool isResolving = m_next == Next::Call;
        m_heap.requireAcyclic(isResolving ? std::span(m_arguments).first(m_procedure->argumentCount())
                                          : std::span(&m_goal.state, 1));
    }
}

std::vector<Term *> Computation::roots()
{
    std::vector<Term *> found{&m_continuation, &m_result};
    const auto addAll = [&found](std::span<Term> terms) {
        for (Term &term : terms)
            found.push_back(&term);
    };
    if (m_next == Next::Call) {
        found.push_back(&m_left);
        addAll(std::span(m_arguments).first(m_procedure->argumentCount()));
    } else {
        found.insert(found.end(), {&m_goal.returns, &m_goal.state, &m_goal.selection});
    }
    addAll(m_variables);
    addAll(m_saved);
    for (Choice &choice : m_choices)
        found.insert(found.end(), {&choice.continuation, &choice.result});
    return found;
}

std::size_t Computation::bytesInUse() const
{
    // The stacks double as they grow, and the collector lists their roots.
    constexpr std::size_t stackOverhead = 2;
    return m_heap.usedBytes()
        + (stackOverhead * ((m_choices.size() * sizeof(Choice)) + (m_saved.size() * sizeof(Term))));
}

void Computation::collectGarbage()
{
    std::vector<terms::Heap::Mark *> marks;
    marks.reserve(m_choices.size());
    for (Choice &choice : m_choices)
        marks.push_back(&choice.mark);
    terms::Collector::collect(m_heap, roots(), marks);

    // With less room than this, collecting would take all the time.
    const std::size_t liveBytes = bytesInUse();
    if (liveBytes > m_heap.capacityBytes() / 4 * 3)
        throw terms::EvaluationError::memoryLimit(m_heap.capacityBytes());
    const std::size_t wantedCells = std::max(smallestNurseryCells, 2 * liveBytes / sizeof(Term));
    const std::size_t freeCells = (m_heap.capacityBytes() - liveBytes) / sizeof(Term);
    m_collectAt = m_heap.top() + std::min(wantedCells, freeCells / 4 * 3);
}

Term Computation::frameFor(const Goal &goal, const FrameFunctor &functor, Term extra)
{
    return m_heap.compound(functor,
                           {m_continuation, Term::fromOpaque(goal.step), Term::fromOpaque(goal.instance),
                            goal.returns, goal.state, goal.selection, frames::count(goal.depth), extra});
}

void Computation::pushAlternative(const Goal &goal, const FrameFunctor &functor, Term extra)
{
    const Term frame = frameFor(goal, functor, extra);
    m_choices.push_back({m_heap.mark(), frame, m_result, nullptr, {}, m_saved.size()});
    m_heap.setBoundary(m_heap.top());
}

Computation::Next Computation::enterFrame()
{
    const Term *const cells = m_continuation.cells();
    auto &functor = *cells[0].opaque<FrameFunctor>();
    m_continuation = cells[1];
    if (functor.kind == FrameFunctor::Kind::Call) {
        auto &procedure = static_cast<Procedure &>(functor);
        return enterProcedure(procedure, cells[2], {cells + 3, procedure.argumentCount()});
    }

    m_goal = {cells[2].opaque<const Step>(), cells[3].opaque<Instance>(), cells[4], cells[5], cells[6],
              frames::countOf(cells[7])};
    const Term extra = cells[8];
    if (functor.kind == FrameFunctor::Kind::Goal) {
        recordLabel(extra);
        return Next::Step;
    }
    loadState();
    if (functor.kind == FrameFunctor::Kind::Substitution)
        return substituteLeft(extra);
    return replaceRightByClause(frames::countOf(extra.argument(0)), frames::countOf(extra.argument(1)));
}

Computation::Next Computation::backtrack()
{
    const Choice &choice = m_choices.back();
    m_heap.undo(choice.mark);
    m_continuation = choice.continuation;
    m_result = choice.result;
    if (choice.procedure != nullptr)
        return retryClauses();
    popChoice();
    if (m_options.observer != nullptr)
        m_options.observer->onStep({Observer::Rule::Backtrack, {}, {}, {}});
    return enterFrame();
}

/// Runs the first of m_branches, and has the others wait in the continuation.
Computation::Next Computation::split()
{
    if (m_branches.empty())
        return Next::Proceed;
    const bool isLabelled = m_options.resultType == ResultType::Full;
    for (std::size_t i = m_branches.size(); i-- > 0;) {
        auto &[goal, label] = m_branches[i];
        goal.depth += isLabelled ? 1 : 0;
        if (i > 0)
            m_continuation = frameFor(goal, frames::goal, isLabelled ? label : frames::none());
    }
    m_goal = m_branches.front().goal;
    if (isLabelled)
        recordLabel(m_branches.front().label);
    return Next::Step;
}

void Computation::record(ResultLine::Kind kind, std::size_t depth, Term content)
{
    m_result = m_heap.compound(
        frames::resultEntry,
        {frames::count(static_cast<std::size_t>(kind)), frames::count(depth), content, m_result});
}

void Computation::recordLabel(Term label)
{
    if (label == frames::none())
        return;
    const bool isWord = label.is(frames::wordLabel);
    record(isWord ? ResultLine::Kind::Word : ResultLine::Kind::Condition, m_goal.depth - 1,
           isWord ? label.argument(0) : label);
}

void Computation::notify(Observer::Rule rule)
{
    if (m_options.observer == nullptr)
        return;
    const std::string_view operation = m_goal.step != nullptr ? std::string_view(m_goal.step->text) : "[]";
    const std::string &method = m_goal.instance->method->name;
    m_options.observer->onStep({rule, method, operation.empty() ? method : operation, m_state});
}

} // namespace medview::gisela
