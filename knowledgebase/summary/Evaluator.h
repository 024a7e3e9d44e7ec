#pragma once

#include "engine/gisela/Machine.h"
#include "engine/terms/TermArena.h"

#include <QString>

#include <deque>
#include <functional>

namespace medview::gisela {
class Program;
}

namespace medview::summary {

/// Evaluates a template's expressions by the standard functional-logic method, a step at a time,
/// within one budget for all of them. The terms that it gives live as long as it does.
class Evaluator
{
public:
    Evaluator(const gisela::Program &program, gisela::DefinitionPtr functions, std::uint64_t mostSteps);

    terms::TermArena &arena() { return m_arena; }
    void renewBudget() { m_steps = 0; }
    /// Rewritten until it is data at the top; its arguments may still be calls. Empty if it has no
    /// value. Throws Error, with the cause alone, once the budget is spent.
    std::optional<terms::Term> evaluate(terms::Term expression);
    /// Of a string, a number, or a list of such. Throws Error for any other value.
    std::optional<QString> textOf(terms::Term expression);
    /// Visits the members of a list, evaluated, through any lists inside it; or else the value itself.
    /// Throws Error if something has no value.
    void forEach(terms::Term expression, const std::function<void(terms::Term)> &visit);

private:
    const gisela::Program &m_program;
    gisela::DefinitionPtr m_functions;
    gisela::MethodPtr m_method;
    std::uint64_t m_mostSteps;
    std::uint64_t m_steps = 0;
    terms::TermArena m_arena;
    gisela::Machine m_machine;
    std::deque<gisela::Answer> m_answers;
};

/// A short form of a term, for a message.
QString describeTerm(terms::Term term);

} // namespace medview::summary
