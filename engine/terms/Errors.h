#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace medview::terms {

/// Lines and columns count from 1, columns in code points. Line 0 means the file as a whole.
struct SourceLocation
{
    std::string file;
    std::size_t line = 0;
    std::size_t column = 0;
};

/// A fault in a program or query. what() reads `file:line:column: cause`.
class SourceError : public std::runtime_error
{
public:
    SourceError(SourceLocation location, std::string cause);

    const SourceLocation &location() const { return m_location; }
    const std::string &cause() const { return m_cause; }

private:
    SourceLocation m_location;
    std::string m_cause;
};

/// Why a computation ended without saying yes or no.
class EvaluationError : public std::runtime_error
{
public:
    enum class Kind : std::uint8_t {
        Cancelled,
        StepLimit,
        TimeLimit,
        MemoryLimit,
        CyclicTerm,
        NumericOverflow,
    };

    EvaluationError(Kind kind, const std::string &cause) : std::runtime_error(cause), m_kind(kind) {}

    static EvaluationError cyclicTerm();
    static EvaluationError memoryLimit(std::size_t limitBytes);

    Kind kind() const { return m_kind; }

private:
    Kind m_kind;
};

} // namespace medview::terms
