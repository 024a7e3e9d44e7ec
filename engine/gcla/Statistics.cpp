#include "engine/gcla/Statistics.h"

#include <iomanip>
#include <sstream>

namespace medview::gcla {

void Statistics::onPort(const Event &event)
{
    const Symbol *rule = event.proofTerm.functor();
    auto &[name, count] = m_counts[rule];
    if (name.empty())
        name = indicatorOf(event.proofTerm);
    Application &parent = m_open[event.parent];
    Application &own = m_open[event.number];
    switch (event.port) {
    case Port::Call:
        if (parent.way == nullptr || parent.isBacktracking)
            parent.way = rule;
        parent.hasChosenAgain |= std::exchange(parent.isBacktracking, false);
        break;
    case Port::Exit:
        count.successes += own.hasSucceeded ? 0 : 1;
        noteExit(event, own);
        break;
    case Port::Redo:
        own.isBacktracking = true;
        parent.isBacktracking = false;
        break;
    case Port::Fail:
        count.failures += own.hasSucceeded ? 0 : 1;
        parent.isBacktracking = true;
        // Later ones that are still open were cut off by `not`.
        m_open.erase(m_open.find(event.number), m_open.end());
        break;
    }
}

void Statistics::noteExit(const Event &event, Application &application)
{
    constexpr std::size_t longestCondition = 100;
    constexpr std::size_t mostWays = 20;
    const auto nameOf = [this](const Symbol *way) {
        return way != nullptr ? m_counts[way].first : "a match";
    };
    const bool isOwnChoice =
        application.hasSucceeded && (application.hasChosenAgain || application.isBacktracking);
    if (isOwnChoice && (m_choicePoints.size() < mostChoicePoints || m_choicePoints.contains(event.number))) {
        terms::Writer writer = makeWriter();
        const ChoicePoint first{event.depth,
                                indicatorOf(event.proofTerm),
                                sequentText(writer, event.assumptions, event.conclusion, longestCondition),
                                {nameOf(application.firstWay)}};
        if (std::vector<std::string> &ways =
                m_choicePoints.try_emplace(event.number, first).first->second.ways;
            ways.size() < mostWays)
            ways.push_back(nameOf(application.way));
    }
    application = {.hasSucceeded = true,
                   .way = application.way,
                   .firstWay = application.hasSucceeded ? application.firstWay : application.way};
}

std::map<std::string, Statistics::Count> Statistics::counts() const
{
    std::map<std::string, Count> byName;
    for (const auto &[rule, named] : m_counts)
        byName.insert(named);
    return byName;
}

std::string Statistics::countsText() const
{
    std::ostringstream text;
    const auto addLine = [&text](const std::string &name, const auto &successes, const auto &failures) {
        text << std::left << std::setw(24) << name << std::right << std::setw(10) << successes
             << std::setw(10) << failures << '\n';
    };
    addLine("Rule", "Succeeded", "Failed");
    Count total;
    for (const auto &[name, count] : counts()) {
        addLine(name, count.successes, count.failures);
        total = {total.successes + count.successes, total.failures + count.failures};
    }
    addLine("In all", total.successes, total.failures);
    return text.str();
}

std::string Statistics::choicePointsText() const
{
    std::ostringstream text;
    text << (m_choicePoints.empty() ? "No choice led to a second success.\n" : "  Call Depth  Choice\n");
    for (const auto &[number, choice] : m_choicePoints) {
        text << std::setw(6) << number << std::setw(6) << choice.depth << "  " << choice.rule << " on "
             << choice.sequent << "  went on with";
        for (const char *separator = " "; const std::string &way : choice.ways)
            text << std::exchange(separator, ", ") << way;
        text << '\n';
    }
    return text.str();
}

} // namespace medview::gcla
