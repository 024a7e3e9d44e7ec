#include "ui/console/ConsoleRun.h"

#include "engine/gisela/Program.h"
#include "engine/terms/Writer.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/RecordDefinition.h"

namespace medview::ui {
namespace {

constexpr std::size_t longestTerm = 2000;

gisela::DefinitionSet examinationSet(Store &store, const RowSet &rows,
                                     const std::shared_ptr<terms::SymbolTable> &symbols)
{
    const auto seqs = std::make_shared<std::vector<Seq>>(toVector(rows));
    return {seqs->size(), [&store, seqs, symbols](std::size_t index) {
                return definitionOf(store.records().at(seqs->at(index)).examination, symbols);
            }};
}

} // namespace

std::optional<terms::SourceError> ConsoleRun::check(const QString &programText)
try {
    gisela::Program().loadText(programText.toStdString(), programName.toStdString());
    return std::nullopt;
} catch (const terms::SourceError &error) {
    return error;
}

ConsoleRun::ConsoleRun(QString programText, QString queryText, gisela::ResultType resultType,
                       std::shared_ptr<const RowSet> selection)
    : m_programText(std::move(programText))
    , m_queryText(std::move(queryText))
    , m_selection(std::move(selection))
    , m_machine({.resultType = resultType, .limits = limits, .stopRequested = &m_isStopped})
{}

void ConsoleRun::start(Searcher &searcher)
{
    gisela::Program program;
    program.loadText(m_programText.toStdString(), programName.toStdString());
    program.addSet("examinations", examinationSet(searcher.store(), searcher.current(), program.symbols()));
    program.addSet("selection",
                   examinationSet(searcher.store(),
                                  m_selection ? *m_selection & searcher.current() : RowSet(),
                                  program.symbols()));
    m_machine.start(program.parseQuery(m_queryText.toStdString(), queryName.toStdString()));
}

ConsoleRun::Page ConsoleRun::nextPage(Searcher &searcher)
{
    Page page;
    try {
        if (!std::exchange(m_isStarted, true))
            start(searcher);
        while (page.answers.size() < answersPerPage) {
            const auto answer = m_machine.next();
            if (!answer)
                break;
            page.answers.append(describe(*answer, searcher.store()));
        }
        page.mayHaveMore = page.answers.size() == answersPerPage;
    } catch (const terms::SourceError &error) {
        page.problem = fromUtf8(error.cause());
        page.place = error.location();
    } catch (const terms::EvaluationError &error) {
        page.problem = fromUtf8(error.what());
    }
    page.steps = m_machine.steps();
    return page;
}

ConsoleRun::Answer ConsoleRun::describe(const gisela::Answer &answer, Store &store)
{
    terms::Writer writer(gisela::dataSyntax());
    const auto write = [&writer](terms::Term term) { return fromUtf8(writer.abbreviate(term, longestTerm)); };
    Answer described;
    QStringList bindings;
    for (const auto &[variable, value] : answer.bindings) {
        bindings << fromUtf8(variable) + " = " + write(value);
        const QList<Revision> history = value.isAtom() && described.patient.isEmpty()
            ? store.records().history(fromUtf8(value.text()))
            : QList<Revision>();
        if (!history.isEmpty()) {
            described.patient = history.last().examination.patient;
            described.examinationId = history.last().examination.id;
        }
    }
    described.bindings = bindings.isEmpty() ? QStringLiteral("yes") : bindings.join(",  ");

    for (const gisela::ResultLine &line : answer.result) {
        if (described.result.size() == mostLinesPerAnswer) {
            described.result.append(
                {0, tr("… and %1 more lines").arg(std::ssize(answer.result) - mostLinesPerAnswer)});
            break;
        }
        QString text =
            line.kind == gisela::ResultLine::Kind::Word ? fromUtf8(line.word) : write(line.equation.left);
        if (line.kind == gisela::ResultLine::Kind::Equation)
            text += " = " + write(line.equation.right);
        described.result.append({line.depth, text});
    }
    return described;
}

} // namespace medview::ui
