#include "engine/gcla/Statistics.h"
#include "tests/engine/Derive.h"
#include "tests/support/Property.h"

#include <set>

using namespace medview;
using namespace medview::test;

namespace {

const QString garden =
    "grows(P) <= planted(P), (shaded(P) -> false). planted(rose). planted(fern). planted(bean). shaded(fern). X = X.";
const QString coins =
    "0 <= 0. s(X) <= s(X). heads <= heads. tails <= tails. toss <= heads, tails. X = X.\n"
    "twice(0) <= 0. twice(s(N)) <= (twice(N) -> M) -> s(s(M)). twice(E)#else <= (E -> N) -> twice(N).\n"
    "small(0). small(s(0)). :- complete(small/1).";
/// The conclusion is run as a proviso.
const QString probing =
    including("rules") + R"(gcla <= Goal -> (_ \- Goal). colour(red). colour(blue).)" + '\n';

} // namespace

class TestGcla : public QObject
{
    Q_OBJECT

private slots:
    void answers_data()
    {
        QTest::addColumn<QString>("definition");
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("query");
        QTest::addColumn<QString>("expected");
        QString definition;
        QString rules;
        const auto add = [&](const char *query, const char *expected) {
            QTest::newRow(query) << definition << rules << query << expected;
        };

        definition = garden;
        add(R"(\- grows(P))", "P = rose / P = bean");
        add(R"(no_left \\- planted(oak) \- planted(P), P = oak)", "P = oak");
        add(R"(axiom(_, _, I) \\- a, (b ; c), d \- X.)", "I = [], X = a / I = [a,(b;c)], X = d");
        add(R"(no_left \\- \- shaded(X) ; X = "å", _Y = - (1))", "X = fern / X = [229]");
        add(R"(no_left \\- \- X = (\+ a, - b, -(1), 7 // 2, pi A \ A))",
            R"(X = \+a,-b,-(1),7//2,(pi _1\_1), A = _1)");

        definition =
            R"(pair(X, Y)#{X \= Y}. bare(X)#{X \= f(_)}. odd(X)#{X = f(Y), Y \= a}. kind(a). kind(f(_)). kind(_)#else <= other. other. X = X.)";
        rules = including("rules") + "gcla <= no_left.";
        add(R"(\- pair(X, Y), X = a)", R"(X = a, Y = _1, where a \= _1)");
        add(R"(\- pair(X, Y), X = Z, Y = Z)", "no");
        add(R"(\- pair(X, f(X)))", "X = _1");
        add(R"(\- bare(X), (X = f(_) ; X = g))", "X = g");
        add(R"(\- odd(X), (X = f(a) ; X = f(b)))", "X = f(b)");
        add(R"(\- kind(X), X = b)", "X = b");
        add(R"(\- kind(f(1)))", "yes");

        definition = "r(1, Y) <= a(Y). r(X, 2) <= b(X). r(3, 3) <= c.";
        rules = probing
            + R"(cases(A, D) :- definiens(A, E), unify(D, E). body(A, B) :- clause(A, C), unify(B, C).)";
        add(R"(\- cases(r(X, Y), D))", "X = 1, Y = 2, D = a(2);b(1) / X = 3, Y = 3, D = c");
        add(R"(\- cases(r(5, Y), D))", "Y = 2, D = b(5)");
        add(R"(\- cases(r(5, 5), D))", "D = false");
        add(R"(\- body(r(1, 2), B) ; body(r(0, 0), B))", "B = a(2) / B = b(1) / B = false");
        add(R"(\- colour(X))", "no");
        add(R"(\- colour(blue), not(colour(green)), not(X = a), X \= a, X == X, unify(X, a))", "X = a");
        add(R"(\- atom(f(x)), not(atom((a, b))), term(_), not(atom(_)), functor(f(x), f, 1), not(functor(_, _, _)))",
            "yes");
        add(R"(\- A is 7 / 2, B is -7 // 2, C is -7 mod 2, D is integer(2.9) * - (3), 1 =:= 1.0)",
            "A = 3.5, B = -3, C = 1, D = -6");
        add(R"(\- _ is 1 // 0 ; _ is a + 1 ; _ < 1)", "no");
        add(R"(\- freeze(X, X > 1), (unify(X, 1) ; unify(X, 2)))", "X = 2");
        add(R"(\- def((r(0, 0) <= new)), rem(r(1, _)), body(r(X, Y), B) ; body(r(0, 0), B))",
            "X = 0, Y = 0, B = new / X = 3, Y = 3, B = c / X = _1, Y = _2, B = false");

        definition = "";
        rules = R"(
            pick(N) <= colour(N) -> (_ \- _).  colour(1). colour(2).
            both <= (_ \- f(_)). both <= ([_] \- _).
            last <= unify(X, A) -> (_ @ [A] \- X).
            pairs <= unify(X, A - B) -> (_ @ [A|_] @ [B|_] \- X).
            swap(P) <= (P -> (Back @ Front \- C)) -> (Front @ [cut|Back] \- C).
            test(N) <= ((colour(N) -> (_ \- _)) <- unify(X, then(N))), (unify(X, else) -> (_ \- _)) ; (_ \- Y) ; (unify(X, Y) -> (_ \- _)).
            side(left) <= (_ \- _). side(right) <= (_ \- _). side(S)#{S \= left} <= (_ \- yes).
            fresh <= inst(X, f(X, Y), F), unify(C, F) -> ([X, Y] \- C).)";
        add(R"(pick(N) \\- \- a)", "N = 1 / N = 2");
        add(R"(both \\- a \- f(x))", "yes");
        add(R"(both \\- \- f(x))", "no");
        add(R"(both \\- a \- Unbound)", "no");
        add(R"(pairs \\- a, b \- X)", "X = a-b");
        add(R"(swap(last) \\- a, b, cut, c \- X)", "X = b");
        add(R"(test(N) \\- \- X)", "N = 1, X = then(1) / N = 2, X = then(2)");
        add(R"(test(3) \\- \- X)", "X = else");
        add(R"(side(S) \\- \- yes)", "S = left / S = right");
        add(R"(side(S) \\- \- no)", "S = left");
        add(R"(fresh \\- A, B \- C)", "A = _1, B = _2, C = f(_3,_2)");

        definition = coins;
        rules = including("fl");
        add(R"(twice(twice(s(0))) \- N)", "N = s(s(s(s(0))))");
        add(R"(toss \- Side)", "Side = heads / Side = tails");
        add(R"(\- not(small(s(s(0)))), _N ^ small(s(_N)))", "yes");
        add(R"(\- not(small(N)), (N = 0 ; N = heads))", "N = heads");
        add(R"(\- (X -> Y), X = toss)", "no");

        definition = "n(X) <= n(X). stock(n(3)). stock(n(8)).";
        rules = including("flplus");
        add(R"(int(n(7) / n(2)) * n(2) - n(7) mod n(4) \- N)", "N = n(3)");
        add(R"(if((stock(N), N > n(1)), N + n(1), n(0)) \- M)", "N = n(3), M = n(4) / N = n(8), M = n(9)");
        add(R"(if(\+ stock(n(3)), n(1), n(0)) \- M)", "M = n(0)");
        add(R"(\- rem_def(stock(n(3)), add_def(stock(n(0)), stock(N))))", "N = n(0) / N = n(8)");
    }
    void answers()
    {
        QFETCH(QString, definition);
        QFETCH(QString, rules);
        QFETCH(QString, query);
        QFETCH(QString, expected);
        QCOMPARE(derive(definition, rules, query), expected);
    }

    /// Kreuger's definition, by brute force: after a sufficient substitution, an instance of the atom
    /// has the very clauses that the atom has.
    void everySubstitutionIsSufficient()
    {
        QVERIFY(rc::check([] {
            const auto argument = [] { return QString(oneOf({"a", "b", "X", "Y"})); };
            QString definition;
            for (int clause = between(1, 4); clause > 0; --clause)
                definition += QStringLiteral("p(%1, %2) <= %3. ").arg(argument(), argument()).arg(clause);
            const QString rules = probing
                + "cases(A, D) :- definiens(A, E), unify(D, E). fix(X) :- var(X), (unify(X, a) ; unify(X, b) ; unify(X, c)). fix(X) :- nonvar(X).";
            const QString atom = QStringLiteral("p(%1, %2)").arg(argument(), argument());
            RC_ASSERT(derive(definition, rules, R"(\- cases()" + atom + ", _)") != "no");
            RC_ASSERT(
                derive(definition, rules,
                       R"(\- cases()" + atom + ", D), fix(X), fix(Y), cases(" + atom + R"(, E), D \== E)")
                == "no");
        }));
    }

    void aLaterFileReplacesAnEarlierOnesNames()
    {
        using Kind = gcla::Source::Kind;
        const gcla::Program program(
            {{Kind::Rules, "a",
              R"(:- multifile(many/1). many(1). one(1). gcla <= (many(N) ; one(N)), unify(X, N) -> (_ \- X).)"},
             {Kind::Rules, "b", "many(2). one(3)."}});
        gcla::Machine machine(program, program.parseQuery(R"(\- X)"));
        std::string answers;
        while (const auto answer = machine.next())
            answers += toJson(*answer);
        QCOMPARE(answers.c_str(), R"({"bindings":{"X":"1"}}{"bindings":{"X":"2"}}{"bindings":{"X":"3"}})");
    }

    void aProgramCanOnlyPrint()
    {
        std::string printed;
        const gcla::Options options{.print = [&printed](std::string_view text) { printed += text; }};
        QCOMPARE(derive("", probing,
                        R"(\- write('A b'), writeq('A b'), nl, format("~w ~s~~~n", [f(x), "ö"]), ttyflush)",
                        options),
                 "yes");
        QCOMPARE(printed.c_str(), "A b'A b'\nf(x) ö~\n");
        QCOMPARE(derive("", probing, R"(\- shell(ls) ; open(f, read, _) ; consult(f) ; format("~w"))"), "no");
    }

    void aProofNamesTheRuleOfEachSequent()
    {
        QCOMPARE(derive("wet <= rain ; hose.", "", R"(no_left \\- hose \- wet)", {.keepsProof = true})
                     .simplified(),
                 R"(yes, hose \- wet by d_right, hose \- rain;hose by o_right, hose \- hose by axiom)");
    }

    void statisticsCountAndFindTheChoices()
    {
        gcla::Statistics statistics;
        const QString rules = including("rules") + "gcla <= true_right, d_right(_, gcla).";
        QCOMPARE(
            derive("top(X) <= low(X). low(1). low(2).", rules, R"(\- top(X))", {.observers = {&statistics}}),
            "X = 1 / X = 2");
        const auto counts = statistics.counts();
        QCOMPARE(QList({counts.at("true_right/0").successes, counts.at("true_right/0").failures,
                        counts.at("d_right/2").successes, counts.at("d_right/2").failures}),
                 QList<std::int64_t>({2, 2, 2, 2}));
        QCOMPARE(statistics.choicePoints().size(), 1U);
        VERIFY_CONTAINS(QString::fromStdString(statistics.choicePointsText()), R"(d_right/2 on \- low(2))");
    }

    void anErrorNamesItsPlace_data()
    {
        QTest::addColumn<QString>("definition");
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("error");
        const auto add = [](const char *definition, const QString &rules, const char *error) {
            QTest::newRow(error) << definition << rules << error;
        };
        add("a.\nb <= .", "", "t.def:2:6: expected a term");
        add("a.\n p :- q.", "", "t.def:2:2: a definition's clause is written Head <= Body");
        add("X <= a.", "", "t.def:1:1: a head cannot be a variable");
        add("p(X)#{X < 1}.", "", "a guard has the form");
        add("a, b.", "", "cannot be defined");
        add(":- complete(p).", "", "expected a name and an arity");
        add("", including("none"), "t.rul:1:1: there is no library named none.rul; there are fl.rul");
        add("", ":- include('/etc/passwd').", "the directives of a rule file are");
        add("", "constructor(F, 2).", "a constructor is declared by a fact");
        add("", "r <= " + QString("f(").repeated(1001) + 'X' + QString(1001, u')') + '.',
            "nests deeper than the limit");
    }
    void anErrorNamesItsPlace()
    {
        QFETCH(QString, definition);
        QFETCH(QString, rules);
        QFETCH(QString, error);
        VERIFY_CONTAINS(errorOf([&] { derive(definition, rules, R"(\- a)"); }), error);
    }

    void depthNeedsNoStackAndALoopLittleMemory()
    {
        const QString nested = QString("s(").repeated(200'000) + 'X' + QString(200'000, u')');
        const QString rules =
            R"(gcla <= ([] \- G) ; (by(G, P) -> P). by(true, (_ \- _)). by(down(_), unfold). by(deep(_), unfold). by((_, _), split).
            unfold <= clause(G, B), (gcla -> ([] \- B)) -> ([] \- G).
            split <= (gcla -> ([] \- A)), (gcla -> ([] \- B)) -> ([] \- A, B).
            count <= loop(300000, 0.5, Sum), unify(X, Sum) -> (_ \- X).
            loop(N, A, S) :- N > 0, M is N - 1, B is A + 1, unify(_, f(M, B)), loop(M, B, S). loop(0, S, S).)";
        QCOMPARE(derive("deep(" + nested + "). down(0). down(s(N)) <= down(N), true.", rules,
                        R"(\- deep(_T), down(_T))")
                     .left(9),
                 "yes / yes");
        QCOMPARE(derive("", rules, R"(count \\- \- X)", {.limits = {.memoryBytes = 1 << 20}}),
                 "X = 300000.5");
    }

    void aQueryStopsAtEachLimit()
    {
        const QString endless = "p(X) <= p(f(X)). X = X.";
        const auto errorWith = [&](const char *query, const gcla::Options &options) {
            return errorOf(
                [&] { derive(endless, including("rules") + "proviso <= G -> (_ \\- G).", query, options); });
        };
        const std::atomic<bool> stop = true;
        VERIFY_CONTAINS(errorWith(R"(\- p(a))", {.limits = {.steps = 1000}}), "limit of 1000 steps");
        VERIFY_CONTAINS(errorWith(R"(\- p(a))", {.limits = {.time = std::chrono::milliseconds(1)}}),
                        "time limit");
        VERIFY_CONTAINS(errorWith(R"(\- p(a))", {.limits = {.memoryBytes = 4 << 20}}), "memory");
        VERIFY_CONTAINS(errorWith(R"(\- p(a))", {.stopRequested = &stop}), "stopped on request");
        VERIFY_CONTAINS(errorWith(R"(\- X = f(X))", {}), "cyclic term");
        VERIFY_CONTAINS(errorWith(R"(proviso \\- \- _ is 1000000000000 * 1000000000000)", {}), "integer");
        VERIFY_CONTAINS(errorWith("p(a)", {}), "query:1:1: a query is a sequent");
    }
};

MEDVIEW_TEST(TestGcla)
#include "TestGcla.moc"
