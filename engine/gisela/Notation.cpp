#include "engine/gisela/Notation.h"

namespace medview::gisela {
namespace {

using enum terms::Operator::Kind;

std::vector<terms::Operator> dataOperators()
{
    return {
        {"=", 1200, NonAssociative},   {"#", 1150, NonAssociative},   {",", 1000, RightAssociative},
        {"->", 900, RightAssociative}, {"<-", 800, NonAssociative},   {"<", 700, NonAssociative},
        {">", 700, NonAssociative},    {"=<", 700, NonAssociative},   {">=", 700, NonAssociative},
        {"=:=", 700, NonAssociative},  {"=\\=", 700, NonAssociative}, {"\\=", 700, NonAssociative},
        {":", 600, NonAssociative},    {"+", 500, LeftAssociative},   {"-", 500, LeftAssociative},
        {"*", 400, LeftAssociative},   {"/", 400, LeftAssociative},
    };
}

} // namespace

const terms::Syntax &dataSyntax()
{
    static const terms::Syntax syntax(dataOperators());
    return syntax;
}

const terms::Syntax &methodSyntax()
{
    static const terms::Syntax syntax = [] {
        auto operators = dataOperators();
        operators.insert(operators.end(),
                         {{"|", 1140, RightAssociative},
                          {"&", 1130, RightAssociative},
                          {"some", 1120, Prefix},
                          {"all", 1120, Prefix},
                          {";", 1100, RightAssociative}});
        return terms::Syntax(std::move(operators));
    }();
    return syntax;
}

} // namespace medview::gisela
