#include "engine/terms/Errors.h"

namespace medview::terms {
namespace {

std::string describe(const SourceLocation &location, const std::string &cause)
{
    std::string place = location.file;
    if (location.line > 0)
        place += ':' + std::to_string(location.line) + ':' + std::to_string(location.column);
    return place.empty() ? cause : place + ": " + cause;
}

} // namespace

SourceError::SourceError(SourceLocation location, std::string cause)
    : std::runtime_error(describe(location, cause))
    , m_location(std::move(location))
    , m_cause(std::move(cause))
{}

EvaluationError EvaluationError::cyclicTerm()
{
    return {Kind::CyclicTerm, "cyclic term: a variable was bound to a term that contains it"};
}

EvaluationError EvaluationError::memoryLimit(std::size_t limitBytes)
{
    return {Kind::MemoryLimit, "stopped at the memory limit of " + std::to_string(limitBytes >> 20U) + " MB"};
}

} // namespace medview::terms
