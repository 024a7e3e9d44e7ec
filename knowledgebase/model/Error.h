#pragma once

#include <QString>

#include <stdexcept>

namespace medview {

/// A refusal or failure, in words for the user. It may quote clinical text, so it is never logged.
class Error : public std::runtime_error
{
public:
    explicit Error(const QString &message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// A fault at a place in a text that the user wrote. Lines and columns count from 1.
class SourceTextError : public Error
{
public:
    SourceTextError(const QString &message, std::size_t line, std::size_t column)
        : Error(message)
        , m_line(static_cast<int>(line))
        , m_column(static_cast<int>(column))
    {}

    int line() const { return m_line; }
    int column() const { return m_column; }

private:
    int m_line;
    int m_column;
};

/// The user stopped the work.
class Cancelled : public Error
{
public:
    Cancelled();
};

} // namespace medview
