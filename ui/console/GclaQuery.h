#pragma once

#include "engine/gcla/Machine.h"
#include "engine/terms/Errors.h"

#include <QList>
#include <QString>

namespace medview::ui {

/// A sequent of a proof, as it is drawn. The deeper ones that follow it are its premises, and theirs.
struct ProofStep
{
    std::size_t depth = 0;
    QString sequent;
    QString rule;
};

/// One GCLA query in the console. It lives on a worker's thread between pages of answers.
class GclaQuery
{
public:
    static constexpr qsizetype answersPerPage = 25;
    static constexpr std::size_t mostStepsDrawn = 600;
    static constexpr qsizetype mostPrinted = 20'000;

    struct Answer
    {
        QString bindings;
        /// Near its root, if the whole is too large.
        QList<ProofStep> proof{};
        std::size_t stepCount = 0;
    };

    struct Page
    {
        QList<Answer> answers{};
        bool mayHaveMore = false;
        std::uint64_t steps = 0;
        QString printed{};
        /// Why it stopped, if not for lack of answers; and the rules that were called but do not exist.
        QString problem{};
        terms::SourceLocation place{};
        QStringList undefined{};
    };

    GclaQuery(std::vector<gcla::Source> sources, std::string query)
        : m_sources(std::move(sources))
        , m_query(std::move(query))
    {}

    Page nextPage();
    /// From any thread. The answers found so far still arrive.
    void stop() { m_isStopped = true; }

private:
    void start();

    std::vector<gcla::Source> m_sources;
    std::string m_query;
    std::atomic<bool> m_isStopped = false;
    QString m_printed;
    std::unique_ptr<gcla::Program> m_program;
    std::unique_ptr<gcla::Machine> m_machine;
};

} // namespace medview::ui
