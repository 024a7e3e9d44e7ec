#include "engine/gcla/RuleGenerator.h"
#include "tests/engine/Derive.h"
#include "tests/support/Property.h"

using namespace medview;
using namespace medview::test;
using Evaluation = gcla::GeneratorOptions::Evaluation;

namespace {

const QString lists = "[] <= []. [X|Xs] <= [X|Xs]. link(X, Xs) <= [X|Xs].\n";
const QString streams = lists + R"(
    upwards(N) <= [N|upwards(N + 1)].
    first(0, _) <= [].
    first(N, [X|Xs])#{N \= 0} <= link(X, first(N - 1, Xs)).
    squares([X|Xs]) <= [X * X|squares(Xs)].
    among(X, [Y|_]) <= X == Y.
    among(X, [_|Ys]) <= among(X, Ys).)";

QString rulesFor(const QString &definition, const gcla::GeneratorOptions &options = {})
{
    return QString::fromStdString(gcla::generateRules(gcla::Program(gclaSources(definition, {})), options));
}

QString run(const QString &definition, const gcla::GeneratorOptions &options, const QString &query)
{
    return derive(definition, rulesFor(definition, options), query);
}

/// Over 0 to 3, with `choice` for several values and `fail` for none.
QString anyExpression(int depth, bool hasVariable)
{
    const auto part = [&] { return anyExpression(depth - 1, hasVariable); };
    const auto test = [&] {
        return oneIn(3) ? "low(" + QString::number(between(0, 3)) + ')'
                        : '(' + part() + oneOf({") < (", ") =:= (", ") >= ("}) + part() + ')';
    };
    switch (depth == 0 ? 0 : between(0, 5)) {
    case 0:
        return hasVariable && oneIn(2) ? QString("X") : QString::number(between(0, 3));
    case 1:
        return '(' + part() + oneOf({" + ", " * ", " - ", " mod ", ", ", " ; "}) + part() + ')';
    case 2:
        return "if(" + test() + ", " + part() + ", " + part() + ')';
    case 3:
        return '(' + QString(oneOf({"", "\\+ "})) + test() + " -> " + part() + ')';
    default:
        return hasVariable ? "(pi Y \\ ((" + part() + " -> Y) -> Y + X))" : "f(" + part() + ')';
    }
}

} // namespace

class TestRuleGenerator : public QObject
{
    Q_OBJECT

private slots:
    void generatedRulesAnswerAsTheGeneralOnesDo()
    {
        QVERIFY(rc::check([] {
            const QString definition =
                QStringLiteral(
                    "low(0). low(1). f(k(0, X)) <= %1. f(k(1, X)) <= %2. f(X)#{X \\= k(_, _)} <= (X mod 2 -> K) -> f(k(K, X)).")
                    .arg(anyExpression(2, true), anyExpression(2, true));
            const QString query = "(f(" + anyExpression(2, false) + R"()) \- Value)";
            RC_ASSERT(run(definition,
                          {.evaluation = Evaluation::None, .roles = {{"f/1", gcla::Role::Function}}}, query)
                          .toStdString()
                      == derive(definition, including("numbers"), query).toStdString());
        }));
    }

    void argumentsAreEvaluatedAsChosen()
    {
        const gcla::GeneratorOptions lazy{Evaluation::Lazy};
        QCOMPARE(run(streams, {}, R"(first(1 + 1, upwards(2 * 2)) \- L)"), "L = [4,5]");
        QCOMPARE(run(streams, lazy, R"(first(2, squares(upwards(3))) \- L)"),
                 "L = [3*3|first(2-1,squares(upwards(3+1)))]");
        QCOMPARE(run(streams, lazy, R"(show \\- first(3, squares(upwards(3))) \- L)"), "L = [9,16,25]");
        QCOMPARE(run(streams, {Evaluation::Lazy, {{"link/2", {1, 2}}}}, R"(first(2, upwards(3)) \- L)"),
                 "L = [3,4]");
        QCOMPARE(run(streams, lazy, R"(\- among(4 * 4, first(3, squares(upwards(3)))))"), "yes");
        QCOMPARE(run(streams, {Evaluation::None}, R"(first(1, upwards(3)) \- L)"), "no");
        QCOMPARE(run("n(X) <= n(X). half(n(N)) <= n(N) // n(2).", {}, R"(show \\- half(n(4) + n(5)) \- N)"),
                 "N = n(4)");
    }

    void rolesAreWorkedOutOrAskedFor()
    {
        const QString rules = rulesFor(streams + " same(X) <= X. uses(X) <= [] , same(X).");
        for (const char *part : {"case_l([_|_], axiom)", "case_l(upwards(_), upwards1_d_left)",
                                 "case_r(among(_, _), among2_d_right)", "same1_d_left"})
            VERIFY_CONTAINS(rules, part);

        const QString open = "a <= a. same(X) <= X. again(X) <= same(X).";
        VERIFY_CONTAINS(errorOf([&] { rulesFor(open); }), "functions or predicates: same/1, again/1");
        QStringList asked;
        const auto ask = [&asked](const std::string &atom) {
            asked << QString::fromStdString(atom);
            return gcla::Role::Function;
        };
        QCOMPARE(run(open, {.ask = ask}, R"(again(a) \- X)"), "X = a");
        QCOMPARE(asked, QStringList("same/1"));
        QCOMPARE(run(open, {.evaluation = Evaluation::None, .roles = {{"again/1", gcla::Role::Predicate}}},
                     R"(\- again(true))"),
                 "yes");
        VERIFY_CONTAINS(errorOf([&] { rulesFor(open, {.roles = {{"same/2", gcla::Role::Function}}}); }),
                        "nothing named same/2");
        VERIFY_CONTAINS(errorOf([&] { rulesFor(open, {.evaluatedArguments = {{"same/1", {2}}}}); }),
                        "no argument of that number");
    }

    void overlappingBodiesAreMerged()
    {
        const QString definition =
            "p(1, G) <= G, q, r. p(2, G) <= q, G, r. p(3, _). p(4, _) <= r. p(5, _) <= r. q. r.";
        const QString rules = rulesFor(definition, {Evaluation::None});
        QCOMPARE(rules.count("\np2_next("), 3);
        VERIFY_CONTAINS(rules, "p2_next((_, (_, r))) <= v_right(_, prove, v_right(_, prove, r0_d_right)).");
        QCOMPARE(derive(definition, rules, R"(\- p(N, q))"), "N = 1 / N = 2 / N = 3 / N = 4 / N = 5");
    }

    void aDefinitionCanGiveOperatorsItsOwnMeaning()
    {
        const QString tallies = lists
            + "[] + B <= B. [X|A] + B <= link(X, A + B). [] < [_|_]. [_|A] < [_|B] <= A < B. 'two words'(A) <= if(A < [1], [], A + A).";
        QCOMPARE(run(tallies, {}, R"('two words'([1] + [2]) \- L)"), "L = [1,2,1,2]");
    }
};

MEDVIEW_TEST(TestRuleGenerator)
#include "TestRuleGenerator.moc"
