#include "engine/gcla/Notation.h"

namespace medview::gcla {

const terms::Syntax &syntax()
{
    static const terms::Syntax table = [] {
        using enum terms::Operator::Kind;
        std::vector<terms::Operator> operators{{"<=", 1200, NonAssociative},
                                               {":-", 1200, NonAssociative},
                                               {":-", 1200, Prefix},
                                               {R"(\\-)", 1180, NonAssociative},
                                               {R"(\-)", 1150, NonAssociative},
                                               {R"(\-)", 1150, Prefix},
                                               {"pi", 1120, Prefix},
                                               {R"(\)", 1120, RightAssociative},
                                               {";", 1100, RightAssociative},
                                               {"->", 1050, RightAssociative},
                                               {"<-", 1050, RightAssociative},
                                               {",", 1000, RightAssociative},
                                               {R"(\+)", 900, Prefix},
                                               {"#", 800, NonAssociative},
                                               {"+", 500, LeftAssociative},
                                               {"-", 500, LeftAssociative},
                                               {"@", 450, RightAssociative},
                                               {"^", 200, RightAssociative},
                                               {"-", 200, Prefix}};
        for (const char *name : {"=", R"(\=)", "==", R"(\==)", "<", ">", "=<", ">=", "=:=", R"(=\=)", "is"})
            operators.push_back({name, 700, NonAssociative});
        for (const char *name : {"*", "/", "//", "mod"})
            operators.push_back({name, 400, LeftAssociative});
        return terms::Syntax(operators);
    }();
    return table;
}

std::string sequentText(terms::Writer &writer, Term assumptions, Term conclusion, std::size_t mostBytes)
{
    constexpr int mostAssumptions = 20;
    const auto write = [&](Term condition, bool isAmongOthers) {
        const terms::Operator *infix = condition.arity() == 2 ? syntax().infix(condition.text()) : nullptr;
        const bool needsBrackets =
            isAmongOthers && (condition.is("pi", 1) || (infix != nullptr && infix->priority >= 1000));
        return (needsBrackets ? "(" : "") + writer.abbreviate(condition, mostBytes)
            + (needsBrackets ? ")" : "");
    };
    std::string text;
    Term rest = assumptions.resolved();
    for (int count = 0; rest.is(terms::symbols::cons) && count < mostAssumptions; rest = rest.argument(1))
        text += (count++ > 0 ? ", " : "") + write(rest.argument(0), true);
    if (!rest.is(terms::symbols::emptyList))
        text += text.empty() ? "…" : ", …";
    return text + (text.empty() ? R"(\- )" : R"( \- )") + write(conclusion.resolved(), false);
}

std::string indicatorOf(Term atom)
{
    return (atom.isNumber() ? terms::numberText(atom) : std::string(atom.text())) + '/'
        + std::to_string(atom.arity());
}

} // namespace medview::gcla
