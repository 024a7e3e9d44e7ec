#include "engine/gisela/loading/Sentence.h"

namespace medview::gisela {

void Sentence::fail(Term where, const std::string &cause) const
{
    throw terms::SourceError(m_reader.locate(where), cause);
}

void Sentence::fail(const std::string &cause) const
{
    throw terms::SourceError(m_reader.locate(), cause);
}

Name Sentence::atomName(Term term, const std::string &what) const
{
    if (term.isCompound())
        fail(term, "expected just the name of " + what);
    return functorName(term, what);
}

Name Sentence::functorName(Term term, const std::string &what) const
{
    if (term.functor() == nullptr)
        fail(term, "expected the name of " + what + ", in lower case or in quotes");
    return {std::string(term.text()), m_reader.locate(term)};
}

Name Sentence::variableName(Term term, const std::string &what) const
{
    if (!term.isVariable())
        fail(term, "expected " + what + ", starting with a capital letter");
    return {m_reader.variableNames().at(term.slot()), m_reader.locate(term)};
}

Name Sentence::eitherName(Term term, const std::string &what) const
{
    return term.isVariable() ? variableName(term, what) : atomName(term, what);
}

std::vector<Term> Sentence::listElements(Term list, const std::string &what) const
{
    std::vector<Term> elements;
    for (; list.is(terms::symbols::cons); list = list.argument(1))
        elements.push_back(list.argument(0));
    if (!list.is(terms::symbols::emptyList))
        fail(list, "expected " + what + " in square brackets");
    return elements;
}

std::vector<Term> Sentence::operands(Term term, std::string_view operatorName)
{
    std::vector<Term> found;
    for (std::vector<Term> pending{term}; !pending.empty();) {
        const Term next = pending.back();
        pending.pop_back();
        if (next.is(operatorName, 2))
            pending.insert(pending.end(), {next.argument(1), next.argument(0)});
        else
            found.push_back(next);
    }
    return found;
}

} // namespace medview::gisela
