#pragma once

#include "engine/gisela/methods/MethodSource.h"
#include "engine/terms/Reader.h"

namespace medview::gisela {

/// Takes the terms of the reader's current sentence apart, failing at the place of a bad one.
class Sentence
{
public:
    explicit Sentence(const terms::Reader &reader) : m_reader(reader) {}

    [[noreturn]] void fail(Term where, const std::string &cause) const;
    [[noreturn]] void fail(const std::string &cause) const;

    /// `what` says what the atom should be the name of.
    Name atomName(Term term, const std::string &what) const;
    /// The same, where arguments may follow.
    Name functorName(Term term, const std::string &what) const;
    Name variableName(Term term, const std::string &what) const;
    /// A parameter or a constant.
    Name eitherName(Term term, const std::string &what) const;
    std::vector<Term> listElements(Term list, const std::string &what) const;
    /// The operands of a chain of one binary operator, however it is bracketed.
    static std::vector<Term> operands(Term term, std::string_view operatorName);

private:
    const terms::Reader &m_reader;
};

} // namespace medview::gisela
