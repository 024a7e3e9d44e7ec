#include "ui/console/GclaQuery.h"

#include "knowledgebase/model/Text.h"
#include "ui/console/ConsoleRun.h"

namespace medview::ui {
namespace {

/// The greatest depth down to which the proof has no more steps than can be drawn.
std::size_t drawnDepthOf(const std::vector<gcla::Answer::Step> &proof)
{
    std::vector<std::size_t> counts;
    for (const gcla::Answer::Step &step : proof) {
        counts.resize(std::max(counts.size(), step.depth + 1));
        ++counts[step.depth];
    }
    std::size_t depth = 0;
    for (std::size_t total = counts.front();
         depth + 1 < counts.size() && total + counts[depth + 1] <= GclaQuery::mostStepsDrawn;)
        total += counts[++depth];
    return depth;
}

GclaQuery::Answer describedAnswer(gcla::Answer answer)
{
    constexpr std::size_t longestCondition = 90;
    const std::vector<gcla::Answer::Step> proof = std::exchange(answer.proof, {});
    GclaQuery::Answer described{
        shortened(fromUtf8(gcla::toText(answer)).replace('\n', ",  "), 2000), {}, proof.size()};
    terms::Writer writer = gcla::makeWriter();
    const std::size_t deepest = drawnDepthOf(proof);
    for (std::size_t place = 0; place < proof.size(); ++place) {
        const auto &[depth, rule, assumptions, conclusion] = proof[place];
        if (depth > deepest)
            continue;
        const bool isCut = depth == deepest && place + 1 < proof.size() && proof[place + 1].depth > depth;
        const QString sequent =
            fromUtf8(gcla::sequentText(writer, assumptions, conclusion, longestCondition));
        described.proof.append({depth, QString(sequent).replace(R"(\- )", "⊢ "),
                                fromUtf8(rule) + (isCut ? tr(", and more") : "")});
    }
    return described;
}

} // namespace

void GclaQuery::start()
{
    m_program = std::make_unique<gcla::Program>(m_sources);
    const auto print = [this](std::string_view text) {
        if (m_printed.size() < mostPrinted)
            m_printed += fromUtf8(text).left(mostPrinted - m_printed.size());
    };
    m_machine = std::make_unique<gcla::Machine>(
        *m_program, m_program->parseQuery(m_query),
        gcla::Options{
            .limits = ConsoleRun::limits, .keepsProof = true, .stopRequested = &m_isStopped, .print = print});
}

GclaQuery::Page GclaQuery::nextPage()
{
    Page page;
    try {
        if (!m_machine)
            start();
        while (page.answers.size() < answersPerPage) {
            auto answer = m_machine->next();
            if (!answer)
                break;
            page.answers << describedAnswer(std::move(*answer));
        }
        page.mayHaveMore = page.answers.size() == answersPerPage;
    } catch (const terms::SourceError &error) {
        return {.problem = fromUtf8(error.cause()), .place = error.location()};
    } catch (const terms::EvaluationError &error) {
        page.problem = fromUtf8(error.what());
    }
    page.steps = m_machine->steps();
    page.printed = m_printed;
    for (const std::string &name : m_machine->undefinedNames())
        page.undefined << fromUtf8(name);
    return page;
}

} // namespace medview::ui
