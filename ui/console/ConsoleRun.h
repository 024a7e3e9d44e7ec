#pragma once

#include "engine/gisela/Machine.h"
#include "knowledgebase/search/Searcher.h"

namespace medview::ui {

/// One query in the console. It lives on a worker's thread between pages of answers.
class ConsoleRun
{
public:
    static constexpr qsizetype answersPerPage = 100;
    static constexpr qsizetype mostLinesPerAnswer = 2000;
    /// A query in the window always has limits.
    static constexpr gisela::Limits limits{
        .steps = 200'000'000, .time = std::chrono::seconds(60), .memoryBytes = std::size_t{256} << 20U};
    static inline const QString programName = QStringLiteral("program");
    static inline const QString queryName = QStringLiteral("query");

    struct Line
    {
        std::size_t depth = 0;
        QString text;
    };
    struct Answer
    {
        QString bindings;
        QList<Line> result{};
        /// If a set variable stands for an examination.
        QString patient{};
        QString examinationId{};
    };
    struct Page
    {
        QList<Answer> answers;
        bool mayHaveMore = false;
        std::uint64_t steps = 0;
        /// Why it stopped, if not for lack of answers.
        QString problem;
        terms::SourceLocation place;
    };

    /// The text's first fault; empty if it loads.
    static std::optional<terms::SourceError> check(const QString &programText);

    ConsoleRun(QString programText, QString queryText, gisela::ResultType resultType,
               std::shared_ptr<const RowSet> selection);

    Page nextPage(Searcher &searcher);
    /// From any thread. The answers found so far still arrive.
    void stop() { m_isStopped = true; }

private:
    void start(Searcher &searcher);
    static Answer describe(const gisela::Answer &answer, Store &store);

    QString m_programText;
    QString m_queryText;
    std::shared_ptr<const RowSet> m_selection;
    std::atomic<bool> m_isStopped = false;
    gisela::Machine m_machine;
    bool m_isStarted = false;
};

} // namespace medview::ui
