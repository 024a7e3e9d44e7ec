#include "engine/gcla/machine/Levels.h"

#include <algorithm>

namespace medview::gcla {

namespace symbols = terms::symbols;

Levels::Levels(const std::shared_ptr<terms::SymbolTable> &symbols, std::size_t capacityBytes)
    : m_heaps{terms::Heap(symbols, capacityBytes), terms::Heap(symbols, capacityBytes)}
    , m_object(&m_heaps.front())
    , m_meta(&m_heaps.back())
    , m_join(symbols->intern("@", 2))
{
    if (std::less()(m_meta->base(), m_object->base()))
        std::swap(m_object, m_meta);
}

Term Levels::build(Term pattern, Term frame)
{
    const std::size_t arity = pattern.arity();
    Term *const cells = m_meta->allocate(arity + 1);
    cells[0] = pattern.cells()[0];
    for (std::size_t place = 1; place <= arity; ++place)
        cells[place] = live(pattern.cells()[place], frame);
    return Term::fromCells(cells, Term::Tag::Compound);
}

bool Levels::match(Term pattern, Term frame, Term value)
{
    value = value.resolved();
    if (pattern.tag() == Term::Tag::Pattern && value.isCompound()) {
        if (pattern.cells()[0] != value.cells()[0])
            return false;
        for (std::size_t place = 1, arity = pattern.arity(); place <= arity; ++place) {
            if (!match(pattern.cells()[place], frame, value.cells()[place]))
                return false;
        }
        return true;
    }
    if (pattern.tag() == Term::Tag::Pattern && !isMetaVariable(value))
        return false;
    const Term own = live(pattern, frame);
    if (own == value)
        return true;
    if (!isMetaVariable(own) || value.isReference())
        return m_meta->unifyFrom(m_meta->base(), own, value);
    m_meta->bindChecked(own, value);
    return true;
}

Term Levels::copyDown(Term term, Term frame)
{
    Term root = term;
    m_uncopied.assign(1, &root);
    for (std::size_t turns = 1; !m_uncopied.empty(); ++turns) {
        m_meta->noteWork(turns, {term, frame});
        Term &cell = *m_uncopied.back();
        m_uncopied.pop_back();
        const Term source = cell = look(cell, frame);
        if (isObject(source))
            continue;
        if (source.isReference()) {
            m_meta->bind(source, cell = m_object->variable());
            continue;
        }
        const std::size_t arity = source.arity();
        Term *const cells = m_object->allocate(arity + 1);
        std::copy_n(source.cells(), arity + 1, cells);
        for (std::size_t place = arity; place > 0; --place)
            m_uncopied.push_back(cells + place);
        cell = Term::fromCells(cells, Term::Tag::Compound);
    }
    return root;
}

Term Levels::toAssumptions(Term term, Term frame)
{
    Term list;
    Term *end = &list;
    std::vector<Term> later;
    for (std::size_t turns = 1;; ++turns) {
        m_meta->noteWork(turns, {term});
        term = look(term, frame);
        if (isJoin(term)) {
            const Term first = look(term.argument(0), frame);
            if (!first.is(symbols::emptyList))
                later.push_back(term.argument(1));
            term = first.is(symbols::emptyList) ? term.argument(1) : first;
        } else if (term.is(symbols::cons) && (!later.empty() || !isObject(term))) {
            *end = m_object->compound(
                symbols::cons, {toObject(term.argument(0), frame), Term::fromSymbol(&symbols::emptyList)});
            end = end->cells() + 2;
            term = term.argument(1);
        } else if (later.empty()) {
            *end = toObject(term, frame);
            return list;
        } else if (term.is(symbols::emptyList)) {
            term = later.back();
            later.pop_back();
        } else {
            return {};
        }
    }
}

Term Levels::withFresh(Term variables, Term term)
{
    if (!variables.isReference())
        m_object->requireAcyclic({&variables, 1});
    const std::vector<Term> old = variables.isReference() ? std::vector{variables} : variablesOf({variables});
    std::vector<Term> fresh(old.size());
    std::ranges::generate(fresh, [this] { return m_object->variable(); });

    // What holds none of them is shared, and not copied.
    struct Open
    {
        Term source;
        std::size_t firstArgument;
    };
    std::vector<Open> open;
    std::vector<Term> done;
    const auto visit = [&](Term part) {
        const auto renamed = std::ranges::find(old, part);
        if (part.isCompound() && m_object->owns(part))
            open.push_back({part, done.size()});
        else
            done.push_back(renamed != old.end() ? fresh[static_cast<std::size_t>(renamed - old.begin())]
                                                : part);
    };
    visit(term);
    for (std::size_t turns = 1; !open.empty(); ++turns) {
        m_object->noteWork(turns, {term});
        const auto [source, first] = open.back();
        if (const std::size_t copied = done.size() - first; copied < source.arity()) {
            visit(source.argument(copied));
            continue;
        }
        const auto arguments = std::span(done).subspan(first);
        const bool isSame = std::ranges::equal(arguments, source.arguments(), {}, {}, &Term::resolved);
        const Term copy = isSame ? source : m_object->compound(*source.functor(), arguments);
        done.resize(first);
        done.push_back(copy);
        open.pop_back();
    }
    return done.front();
}

} // namespace medview::gcla
