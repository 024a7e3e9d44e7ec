#include "tests/engine/Ask.h"

using namespace medview;
using namespace medview::test;
using Kind = terms::EvaluationError::Kind;

namespace {

const char *const program = R"(
definition p.
same(X, X).
spin = spin.
grow(X) = grow(s(X)).
branch = branch. branch.
walk([]). walk([_|Rest]) = walk(Rest).
count(0). count(N) = N > 0, N - 1 -> M, count(M).
double(z, X, X). double(s(N), X, Y) = double(N, f(X, X), Y).
hide = same(X, f(X)).
wrap(X, g(X)).
numbers(0, []). numbers(N, [N|Ns]) = N > 0, N - 1 -> M, numbers(M, Ns).
churn([], Kept, Kept). churn([N|Ns], Kept, All) = numbers(30, _), pick(N, M), churn(Ns, [M|Kept], All).
pick(N, N). pick(N, "other").
)";

std::optional<Kind> stopOf(const std::string &goal, const gisela::Options &options)
try {
    ask(program, "logic(p){true = (" + goal + ")}", options);
    return std::nullopt;
} catch (const terms::EvaluationError &error) {
    return error.kind();
}

constexpr std::size_t megabyte = std::size_t{1} << 20U;

} // namespace

class TestEngineLimits : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("isTuned");
        QTest::newRow("tuned") << true;
        QTest::newRow("plain") << false;
    }
    void init()
    {
        QFETCH_GLOBAL(bool, isTuned);
        m_tuning = isTuned ? gisela::Tuning::Always : gisela::Tuning::Never;
    }

    void runawaysStopAtTheCallersLimit()
    {
        using namespace std::chrono_literals;
        QCOMPARE(stopOf("spin", {.limits = {.steps = 10'000}, .tuning = m_tuning}), Kind::StepLimit);
        QCOMPARE(stopOf("spin", {.limits = {.time = 20ms}, .tuning = m_tuning}), Kind::TimeLimit);
        QCOMPARE(stopOf("grow(z)", {.limits = {.memoryBytes = 8 * megabyte}, .tuning = m_tuning}),
                 Kind::MemoryLimit);
        QCOMPARE(stopOf("branch", {.limits = {.memoryBytes = 8 * megabyte}, .tuning = m_tuning}),
                 Kind::MemoryLimit);
        // One unification of terms that share their parts can take longer than any number of steps.
        const std::string depth = repeated("s(", 60) + "z" + repeated(")", 60);
        QCOMPARE(stopOf("double(" + depth + ", a, _X), double(" + depth + ", a, _Y), same(_X, _Y)",
                        {.limits = {.time = 20ms}, .tuning = m_tuning}),
                 Kind::TimeLimit);
    }

    void aDeterministicLoopRunsInConstantSpace()
    {
        gisela::Program loaded;
        loaded.loadText(program, "test");
        gisela::Machine machine({.limits = {.memoryBytes = 4 * megabyte}, .tuning = m_tuning});
        machine.start(loaded.parseQuery("logic(p){true = count(600000)}"));
        QVERIFY(machine.next());
        QVERIFY(machine.steps() > 5'000'000);
    }

    void leavesNoChoicePointWhenNoneRemains()
    {
        gisela::Program loaded;
        loaded.loadText(
            "definition p. kind(a, 1). kind(b, 2). kind(b, 3). last([X], X). last([_|Xs], X) = last(Xs, X).",
            "test");
        gisela::Machine machine({.tuning = m_tuning});
        for (const auto &[goal, waiting] :
             {std::pair{"kind(a, _)", 0U}, {"kind(_, 1)", 0U}, {"kind(b, 2)", 0U}, {"kind(b, _)", 1U}}) {
            machine.start(loaded.parseQuery(std::string("logic(p){true = ") + goal + '}'));
            QVERIFY(machine.next());
            QCOMPARE(machine.choicePoints(), waiting);
        }
    }

    void collectingKeepsAlternativesIntact()
    {
        const QString answers =
            ask(program, "logic(p){true = (numbers(400, _Ns), churn(_Ns, [], [A, B | _]))}",
                {.limits = {.memoryBytes = megabyte}, .tuning = m_tuning}, 3);
        QCOMPARE(answers, R"(A = 1 B = 2 | A = "other" B = 2 | A = 1 B = "other")");
    }

    void cyclesAreErrors()
    {
        const std::string ring = "[" + repeated("a,", 100) + "a|_L]";
        for (const std::string &goal :
             {std::string("same(X, f(X))"), std::string("hide"), std::string("wrap(X, X)"),
              "same(_L, " + ring + ")", "same(_L, " + ring + "), walk(_L)",
              "same(_L, " + ring + "), same(_L, [a|_L]), false",
              "same(X, 1" + repeated("+1", 50) + "+(" + repeated("1+(", 50) + "X" + repeated(")", 51)
                  + "), X > 0"})
            QCOMPARE(stopOf(goal, {.tuning = m_tuning}), Kind::CyclicTerm);
    }

    void overflowIsAnError()
    {
        for (const char *goal : {"1152921504606846975 + 1 -> _", "-1152921504606846976 / -1 -> _",
                                 "4294967296 * 4294967296 -> _", "1.0e308 * 10 > 0"})
            QCOMPARE(stopOf(goal, {.tuning = m_tuning}), Kind::NumericOverflow);
    }

    void hugeTermsAreReadUnifiedPrintedAndFreed()
    {
        constexpr std::size_t depth = 100'000;
        for (const std::string &term :
             {"[" + repeated("7,", 999'999) + "_1]", repeated("f(", depth) + "_1" + repeated(",a)", depth),
              repeated("[", depth) + "_1" + repeated("]", depth), "_1" + repeated("+1", depth)}) {
            const QString answer =
                ask(std::string("definition p. same(X, X). big(").append(term).append(")."),
                    "logic(p){true = (big(X), big(_Y), same(X, _Y), big(X))}", {.tuning = m_tuning});
            QVERIFY(answer.toStdString() == "X = " + term);
        }
        QCOMPARE(ask(program, "logic(p){true = 0" + repeated("+1", depth) + " -> X}", {.tuning = m_tuning}),
                 "X = 100000");
        VERIFY_CONTAINS(
            errorOf([] {
                ask(std::string("method m. m = ").append(depth, '[').append(depth, ']').append("."), "m{}");
            }),
            "at most 100 deep");
    }

private:
    gisela::Tuning m_tuning = gisela::Tuning::Never;
};

MEDVIEW_TEST(TestEngineLimits)
#include "TestEngineLimits.moc"
