#include "tests/engine/Ask.h"

using namespace medview;
using namespace medview::test;

namespace {

const char *const program = R"(
definition shades:constant.    warm = red. warm = amber. red = hue. 7 = lucky. "s" = text.
definition matcher:matching.   size(ant) = small. size(elk) = big. size(elk) = heavy.
                               pair(X, X) = twins. pair(X, Y)#{X \= Y} = strangers.
definition unifier.            size(ant) = small. size(elk) = big.
                               spot(a, _) = row. spot(_, b) = column. spot(c, c) = corner.
definition lazy:fl.            size(ant) = small.
definition closed:gcla.        wet(X) = outside(X), (covered(X) -> false).
                               outside(ulf). outside(eva). covered(eva).
definition mixed.              restrict only/1:matching. restrict any/1:right.
                               only(a) = first. only(X)#{X \= a} = other. any(1). any(2).
definition sums:fl.            total([]) = 0. total([N|Ns]) = (total(Ns) -> Rest) -> N + Rest.
                               sign(N) = (N < 0 -> minus), (N >= 0 -> plus).
                               greet(Name) = string_append("Hej ", Name).
definition counting.           upto(N, N). upto(Low, N) = Low < 3, Low + 1 -> Next, upto(Next, N).
definition visit1:constant.    'Drug' = 'Treo'. 'Drug' = 'Drug'. 'Note' = 'Drug'. 'Born' = 'Norge'.
definition visit2:constant.    'Drug' = 'Treo'. 'Born' = 'Polen'.
definition places:constant.    'Norge' = nordic. 'Sverige' = nordic. nordic = europe. 'Polen' = europe.
definition allowed:constant.   mild = 'Treo'. mild = 'Alvedon'.

method left:[D].    left = [l:D].
method right(D).    right = [r:D].
method same.        same = [shades].
method twice:[D].   once = instance(right, [D]). twice = [once, once].
method either.      either = [r:shades]; [l:shades].
method both.        both = [r:shades] # some r:in_dom(shades). both = [] # all true.
method picky.       picky = [l:shades] # some r:matches(yes(_)).
method deeper.      deeper = [r:shades] # some r:def_in_dom(shades).
method known.       known = [] # all l:in_com(shades) & some r:def_in_com(shades).
method loose.       loose = [] # some l:var | all (l:nonvar, identity) | some false.
)";

} // namespace

class TestLanguage : public QObject
{
    Q_OBJECT

private slots:
    void answers_data()
    {
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("expected");
        const auto flat = [](const char *name, const char *query, const char *expected) {
            QTest::newRow(name) << query << expected;
        };

        flat("left takes the whole definiens", "left(shades){warm = x}", "{ red = x amber = x }");
        flat("right takes one equation at a time", "right(shades){x = warm}", "{ x = red } | { x = amber }");
        flat("numbers and strings are constants", "left(shades){7 = a, \"s\" = b}",
             R"({ lucky = a "s" = b } | { 7 = a text = b })");
        flat("outside the domain fails", "left(shades){blue = x}", "no");
        flat("an empty definiens succeeds", "left(matcher){size(cat) = x}", "{ }");
        flat("matching binds nothing", "right(matcher){x = size(X)}", "no");
        flat("unifying binds", "right(unifier){x = size(X)}", "X = ant { x = small } | X = elk { x = big }");
        flat("fl defaults to false", "left(lazy){size(cat) = x}", "{ false = x }");
        flat("fl keeps its domain", "left(lazy){other = x}", "no");
        flat("gcla has every atom", "left(closed){other = x}", "{ false = x }");
        flat("right gives no default", "right(closed){x = other}", "no");
        flat("a guard that holds", "left(matcher){pair(a, b) = x}", "{ strangers = x }");
        flat("a guard on what could unify", "left(matcher){pair(a, _) = x}", "{ }");
        flat("restricted to matching", "right(mixed){x = only(b), y = only(_)}",
             "{ x = other y = only(_1) }");
        flat("restricted to the right", "right(mixed){x = any(N)}",
             "N = 1 { x = true } | N = 2 { x = true }");
        flat("a-sufficient substitutions", "left(unifier){spot(X, Y) = x}",
             "X = a Y = b { row = x column = x } | X = c Y = c { corner = x }");
        flat("a sum keeps each type", "left(matcher+unifier){size(X) = x}",
             "X = ant { small = x small = x } | X = elk { big = x heavy = x big = x }");
        flat("a sum in order", "right(lazy+matcher){x = size(ant)}", "{ x = small } | { x = small }");
        flat(
            "identical sides change together", "right(shades){a = red, b = warm, c = red}",
            "{ a = hue b = warm c = hue } | { a = red b = red c = red } | { a = red b = amber c = red } | { a = hue b = warm c = hue }");
        flat("pair on the left", "left(shades){(a, b) = x}", "{ a = x } | { b = x }");
        flat("pair on the right", "right(shades){x = (a, b)}", "{ x = a x = b }");
        flat("arrow on the left", "left(shades){p = x, a -> b = x}", "{ p = a p = x b = x }");
        flat("arrow on the right", "right(shades){p = a -> b}", "{ a = b p = b }");
        flat("identity unifies terms only", "same{true = true, f(X) = f(1)}",
             "X = 1 { true = true f(1) = f(1) }");
        flat("instances", "twice(shades){x = warm}", "{ x = hue }");
        flat("choice", "either{red = red}", "{ red = hue } | { hue = red }");
        flat("every word whose guard holds", "both{x = red}", "{ x = hue x = red }");
        flat("the guard selects the equation", "picky{red = no, warm = yes(1)}",
             "{ red = no red = yes(1) red = no amber = yes(1) }");
        flat("def_in_dom", "deeper{a = red, b = warm}", "{ a = red b = red } | { a = red b = amber }");
        flat("in_com holds", "known{amber = red}", "{ amber = red }");
        flat("in_com fails", "known{blue = red}", "no");
        flat("var, nonvar, identity", "loose{f(a) = f(a)}", "{ f(a) = f(a) }");
        flat("identity does not unify", "loose{f(_) = f(a)}", "no");
        flat("a set, the last varying fastest",
             "paired(A <- [visit1, visit2], B <- [visit1, visit2]){'Born' = 'Born'}",
             "A = visit1 B = visit1 { 'Norge' = 'Norge' } | A = visit1 B = visit2 { 'Norge' = 'Polen' } | "
             "A = visit2 B = visit1 { 'Polen' = 'Norge' } | A = visit2 B = visit2 { 'Polen' = 'Polen' }");
        flat("an empty set", "left(R <- []){a = b}", "no");
        flat("meet", "meet(places){'Norge' = 'Sverige'}", "{ nordic = nordic } | { europe = europe }");
    }
    void answers()
    {
        QFETCH(QString, query);
        QFETCH(QString, expected);
        for (const auto tuning : {gisela::Tuning::Never, gisela::Tuning::Always})
            QCOMPARE(
                ask(program, query.toStdString(), {.resultType = gisela::ResultType::Flat, .tuning = tuning}),
                expected);
    }

    void standardMethods_data()
    {
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *query, const char *expected) {
            QTest::newRow(query) << query << expected;
        };

        row("logic(counting){true = upto(1, N)}", "N = 1 | N = 2 | N = 3");
        row("logic(counting){true = (f(X) -> f(2), X >= 2)}", "X = 2");
        row("logic(counting){true = undefined}", "no");
        row("logic(counting){true = 1 + 1}", "no");
        row("logic(counting){true = 2 < 1 -> X}", "no");
        row("functional(sums){total([1, 2, 3.5]) = X}", "X = 6.5");
        row("functional(sums){sign(-2) = X}", "X = minus");
        row("functional(sums){greet(\"då\") = X}", "X = \"Hej då\"");
        row("functional(sums){total(a) = X}", "no");
        row("functional(sums){true = total(a) -> false}", "yes");
        row("hypothetical(closed){true = wet(X)}", "X = ulf");
        row("hypothetical(closed){true = wet(bo)}", "no");
        row("has_value(visit1){V = 'Drug'}", "V = 'Treo' | V = 'Drug'");
        row("has_value(visit1){'Treo' = 'Note'}", "no");
        row("in_class(R <- [visit1, visit2], places){nordic = 'Born'}", "R = visit1");
        row("in_class(R <- [visit1, visit2], places){europe = 'Born'}", "R = visit1 | R = visit2");
        row("only_values(R <- [visit1, visit2], allowed){'Drug' = mild}", "R = visit2");
        row("built_in_value{(9 - 1) / 4 * 3 = X}", "X = 6");
        row("built_in_value{1 / 4 = X}", "X = 0.25");
        row("built_in_value{1 / (2 - 2) = X}", "no");
        row("built_in_test{a = 9007199254740993 > 9007199254740992.0}", "yes");
        row("built_in_test{a = 3 =:= 3.0}", "yes");
        row("built_in_value{explode_string(\"å😀\") = X}", "X = [\"å\",\"😀\"]");
        row("built_in_value{char_string(229) = X}", "X = \"å\"");
        row("built_in_value{char_string(55296) = X}", "no");
        row("built_in_value{string_constant(\"-2.5\") = X}", "X = -2.5");
        row("built_in_value{string_constant(\"2 cm\") = X}", "X = '2 cm'");
        row("built_in_value{constant_string(0.5) = X}", "X = \"0.5\"");
        row(R"(built_in_test{a = equals_string("a", "b")})", "no");
    }
    void standardMethods()
    {
        QFETCH(QString, query);
        QFETCH(QString, expected);
        for (const auto tuning : {gisela::Tuning::Never, gisela::Tuning::Always})
            QCOMPARE(ask(program, query.toStdString(), {.tuning = tuning}), expected);
    }

    void anAssumptionProvesWhatDoesNotHoldWithoutIt()
    {
        QCOMPARE(ask(program, "hypothetical(closed){true = outside(bo) -> wet(bo)}", {}, 1), "yes");
        QCOMPARE(ask(program, "hypothetical(closed){true = outside(eva) -> wet(eva)}"), "no");
    }

    void fullResultShowsHowItWasComputed()
    {
        gisela::Program loaded;
        loaded.loadText(program, "test");
        gisela::Machine machine({.resultType = gisela::ResultType::Full});
        machine.start(loaded.parseQuery("left(shades){warm = X}"));
        const gisela::Answer answer = machine.next().value_or(gisela::Answer());
        QCOMPARE(
            toJson(answer, gisela::ResultType::Full),
            R"({"bindings":{"X":"_1"},"tree":[["[l:D]",[["red",[["red","_1"]]],["amber",[["amber","_1"]]]]]]})");
        QCOMPARE(answer.equations().size(), 2U);
    }
};

MEDVIEW_TEST(TestLanguage)
#include "TestLanguage.moc"
