#include "engine/gisela/methods/MethodSource.h"

namespace medview::gisela {

Test Test::matches(Side side, Term pattern, std::shared_ptr<terms::SymbolTable> symbols)
{
    auto arena = std::make_shared<terms::TermArena>(std::move(symbols));
    terms::TermCopier copier(*arena, terms::TermCopier::Purpose::Pattern);
    Test test{.kind = Kind::Matches, .side = side, .pattern = copier.copy(pattern)};
    test.patternSlots = copier.slotCount();
    test.patternArena = std::move(arena);
    return test;
}

std::string Word::text() const
{
    if (kind == Kind::Named)
        return name.text;
    if (kind == Kind::Left || kind == Kind::Right)
        return (kind == Kind::Left ? "l:" : "r:") + name.text;

    std::string joined;
    for (const Word &part : parts) {
        if (!joined.empty())
            joined += kind == Kind::Choice ? ';' : ',';
        joined += part.text();
    }
    return kind == Kind::Choice ? joined : '[' + joined + ']';
}

} // namespace medview::gisela
