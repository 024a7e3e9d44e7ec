#include "knowledgebase/summary/Evaluator.h"

#include "engine/gisela/Program.h"
#include "engine/terms/Arithmetic.h"
#include "engine/terms/Errors.h"
#include "knowledgebase/model/Error.h"
#include "knowledgebase/model/Examination.h"
#include "knowledgebase/model/StoredDefinitions.h"
#include "knowledgebase/model/Text.h"

#include <QLocale>

namespace medview::summary {
namespace {

using terms::Term;

[[noreturn]] void stopLoop()
{
    throw Error(tr("it did not finish, and may loop"));
}

/// A part that is still to be evaluated may have variables of its own, as in `(f -> X) -> g(X)`.
std::size_t slotCountOf(Term expression)
{
    std::size_t count = 0;
    for (std::vector<Term> waiting{expression}; !waiting.empty();) {
        const Term term = waiting.back();
        waiting.pop_back();
        if (term.tag() == Term::Tag::Slot)
            count = std::max(count, term.slot() + 1);
        for (std::size_t place = 0; term.tag() == Term::Tag::Pattern && place < term.arity(); ++place)
            waiting.push_back(term.argument(place));
    }
    return count;
}

/// A real loses its last digits, or 2.7 * 7 would read 18.900000000000002.
QString numeralOf(Term number)
{
    if (number.isInteger())
        return QString::number(number.integer());
    return QString::number(QString::number(number.real(), 'g', 14).toDouble(), 'f',
                           QLocale::FloatingPointShortest);
}

} // namespace

QString describeTerm(Term term)
{
    if (term.isCompound())
        return QStringLiteral("%1/%2").arg(shortened(fromUtf8(term.text()))).arg(term.arity());
    return term.isVariable()
        ? tr("a variable")
        : shortened(constantText(term).value_or(term.isAtom() ? fromUtf8(term.text()) : QString()));
}

Evaluator::Evaluator(const gisela::Program &program, gisela::DefinitionPtr functions, std::uint64_t mostSteps)
    : m_program(program)
    , m_functions(std::move(functions))
    , m_method(program.method("functional"))
    , m_mostSteps(mostSteps)
    , m_arena(program.symbols())
    , m_machine({.limits = {.steps = mostSteps, .memoryBytes = std::size_t{32} << 20U}})
{}

std::optional<Term> Evaluator::evaluate(Term expression)
try {
    if (++m_steps > m_mostSteps)
        stopLoop();
    if (expression.isVariable())
        throw Error(tr("it gives a variable that has no value"));
    if (expression.isString() || expression.isNumber() || expression.is(terms::symbols::cons)
        || expression.is(terms::symbols::emptyList))
        return expression;
    gisela::Query query(m_program.symbols(), m_method);
    std::vector<std::string> names(slotCountOf(expression));
    names.emplace_back("Value");
    query.addParameter(m_functions).setState({{expression, Term::fromSlot(names.size() - 1)}}, names);
    m_machine.start(std::move(query));
    auto answer = m_machine.next();
    m_steps += m_machine.steps();
    if (!answer)
        return std::nullopt;
    const std::optional<Term> value = m_answers.emplace_back(std::move(*answer)).valueOf("Value");
    return value && !value->isVariable() && !value->is(terms::symbols::falsity) ? value : std::nullopt;
} catch (const terms::EvaluationError &) {
    stopLoop();
}

void Evaluator::forEach(Term expression, const std::function<void(Term)> &visit)
{
    for (std::vector<Term> waiting{expression}; !waiting.empty();) {
        const Term next = waiting.back();
        waiting.pop_back();
        const auto value = evaluate(next);
        if (!value)
            throw Error(tr("%1 has no value").arg(describeTerm(next)));
        if (value->is(terms::symbols::cons))
            waiting.insert(waiting.end(), {value->argument(1), value->argument(0)});
        else if (!value->is(terms::symbols::emptyList))
            visit(*value);
    }
}

std::optional<QString> Evaluator::textOf(Term expression)
{
    const auto value = evaluate(expression);
    if (!value)
        return std::nullopt;
    QString text;
    forEach(*value, [&text](Term piece) {
        if (!piece.isString() && !piece.isNumber())
            throw Error(tr("it gives %1, which is no text").arg(describeTerm(piece)));
        text += piece.isString() ? fromUtf8(piece.text()) : numeralOf(piece);
        if (text.size() > Examination::maxValueLength)
            stopLoop();
    });
    return text;
}

} // namespace medview::summary
