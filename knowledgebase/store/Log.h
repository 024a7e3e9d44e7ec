#pragma once

#include <QString>

#include <memory>

namespace spdlog {
class logger; // NOLINT(readability-identifier-naming): spdlog's own name
}

namespace medview {

/// The program's own log, for whoever supports it. The default one discards everything.
///
/// Nothing clinical may reach it. So a message is a literal, and only numbers can be added.
class Log
{
public:
    using Figures = std::initializer_list<std::pair<const char *, qint64>>;

    Log() = default;
    /// To a small rotating file in that folder, readable by its owner alone.
    /// A log that cannot be opened is no reason to stop, so it then discards everything.
    static Log inFolder(const QString &folder);
    /// The same, in the folder where this user's MedView keeps its own files.
    static Log standard();

    void info(const char *event, Figures figures = {}) const;
    void warn(const char *event, Figures figures = {}) const;

private:
    std::shared_ptr<spdlog::logger> m_logger;
};

} // namespace medview
