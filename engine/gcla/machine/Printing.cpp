#include "engine/gcla/machine/Prover.h"

#include "engine/terms/Utf8.h"

namespace medview::gcla {
namespace {

/// Of a proper list; a term that is none stands for itself.
std::vector<Term> elementsOf(Term list)
{
    std::vector<Term> elements;
    Term rest = list;
    for (; rest.is(terms::symbols::cons); rest = rest.argument(1))
        elements.push_back(rest.argument(0));
    return rest.is(terms::symbols::emptyList) ? elements : std::vector{list};
}

std::string unquoted(Term term, terms::Writer &writer)
{
    return term.isAtom() ? std::string(term.text()) : writer.write(term);
}

/// Of an atom, or a list of character codes.
std::optional<std::string> textOf(Term term)
{
    if (term.isAtom() && !term.is(terms::symbols::emptyList))
        return std::string(term.text());
    std::string text;
    for (const Term code : elementsOf(term)) {
        const auto character = code.isInteger() && std::in_range<std::uint32_t>(code.integer())
            ? terms::encodeUtf8(static_cast<char32_t>(code.integer()))
            : std::nullopt;
        if (!character)
            return std::nullopt;
        text += *character;
    }
    return text;
}

/// Empty if the directives and the arguments do not agree.
std::optional<std::string> formatted(const std::string &format, const std::vector<Term> &arguments,
                                     terms::Writer &writer)
{
    std::string text;
    auto next = arguments.begin();
    for (std::size_t place = 0; place < format.size(); ++place) {
        const bool isDirective = format[place] == '~';
        const char letter = format[place += isDirective ? 1 : 0];
        if (!isDirective || letter == '~' || letter == 'n')
            text += isDirective && letter == 'n' ? '\n' : letter;
        else if (next == arguments.end() || std::string_view("wadqs").find(letter) == std::string_view::npos)
            return std::nullopt;
        else if (letter == 's')
            text += textOf(*next++).value_or("");
        else
            text += letter == 'q' ? writer.write(*next++) : unquoted(*next++, writer);
    }
    return next == arguments.end() ? std::optional(text) : std::nullopt;
}

} // namespace

bool Prover::print(Primitive primitive, Term call)
{
    // A stored copy has no cycle to go round.
    terms::TermArena arena(m_program.symbols());
    call = terms::TermCopier(arena, terms::TermCopier::Purpose::Snapshot)
               .copy(m_levels.live(call, m_task.frame));
    terms::Writer writer = makeWriter();
    std::optional<std::string> text = primitive == Primitive::NewLine ? "\n" : "";
    if (primitive == Primitive::Write || primitive == Primitive::WriteQuoted)
        text = primitive == Primitive::Write ? unquoted(call.argument(0), writer)
                                             : writer.write(call.argument(0));
    if (primitive == Primitive::Format) {
        const auto format = textOf(call.argument(0));
        text = format ? formatted(*format, elementsOf(call.arity() == 2 ? call.argument(1) : none), writer)
                      : std::nullopt;
    }
    if (text && m_options.print)
        m_options.print(*text);
    return text.has_value();
}

} // namespace medview::gcla
