#include "engine/gisela/Machine.h"

#include "engine/gisela/machine/Computation.h"

#include <algorithm>

namespace medview::gisela {

Machine::Machine(Options options) : m_options(options) {}

Machine::~Machine() = default;

void Machine::start(Query query)
{
    const auto &parameters = query.parameters();
    if (parameters.size() != query.method().parameterCount)
        throw std::invalid_argument(wrongArgumentCount(query.method(), parameters.size()));

    if (!m_computation || m_computation->symbols() != query.symbols())
        m_computation = std::make_unique<Computation>(query.symbols(), m_options, m_cancelled);
    m_computation->beginQuery();
    m_cancelled = false;
    m_members.assign(parameters.size(), 0);
    m_arguments.assign(parameters.size(), nullptr);
    const bool hasEmptySet =
        std::ranges::any_of(parameters, [](const auto &p) { return p.members.size == 0; });
    m_phase = hasEmptySet ? Phase::Finished : Phase::NewMembers;
    m_query = std::move(query);
}

std::optional<Answer> Machine::next()
{
    if (m_phase == Phase::Finished)
        return std::nullopt;

    const terms::Budget::Stopwatch stopwatch(m_computation->budget());
    try {
        while (m_phase != Phase::MembersSpent || advanceMembers()) {
            if (m_phase != Phase::Running)
                beginMembers();
            if (m_computation->findAnswer())
                return collectAnswer();
            m_phase = Phase::MembersSpent;
        }
    } catch (const std::bad_alloc &) {
        m_phase = Phase::Finished;
        throw terms::EvaluationError(terms::EvaluationError::Kind::MemoryLimit,
                                     "stopped: the system has no more memory");
    } catch (...) {
        m_phase = Phase::Finished;
        throw;
    }
    m_phase = Phase::Finished;
    return std::nullopt;
}

void Machine::skipToNextMembers()
{
    if (m_phase == Phase::Running)
        m_phase = Phase::MembersSpent;
}

void Machine::cancel()
{
    m_cancelled = true;
}

std::uint64_t Machine::steps() const
{
    return m_computation ? m_computation->budget().steps() : 0;
}

std::size_t Machine::choicePoints() const
{
    return m_phase == Phase::Running ? m_computation->choicePoints() : 0;
}

// NOLINTBEGIN(bugprone-unchecked-optional-access): there is a query in every phase but Finished
void Machine::beginMembers()
{
    m_computation->budget().check();
    for (std::size_t i = 0; i < m_arguments.size(); ++i) {
        if (!m_arguments[i])
            m_arguments[i] = m_query->parameters()[i].members.member(m_members[i]);
        if (!m_arguments[i])
            throw std::invalid_argument("a parameter of the query is null");
    }
    m_computation->begin(*m_query, m_arguments);
    m_phase = Phase::Running;
}

bool Machine::advanceMembers()
{
    for (std::size_t i = m_members.size(); i-- > 0;) {
        const std::size_t size = m_query->parameters()[i].members.size;
        if (size > 1)
            m_arguments[i] = nullptr;
        if (++m_members[i] < size)
            return true;
        m_members[i] = 0;
    }
    return false;
}

Answer Machine::collectAnswer()
{
    Answer answer;
    answer.arena = std::make_shared<terms::TermArena>(m_query->symbols());
    answer.members = m_members;
    for (std::size_t i = 0; i < m_arguments.size(); ++i) {
        if (const std::string &variable = m_query->parameters()[i].variable; !variable.empty())
            answer.bindings.push_back({variable, answer.arena->atom(m_arguments[i]->name())});
    }
    m_computation->completeAnswer(answer, m_query->variableNames());
    if (m_options.observer != nullptr)
        m_options.observer->transform(answer);
    return answer;
}
// NOLINTEND(bugprone-unchecked-optional-access)

} // namespace medview::gisela
