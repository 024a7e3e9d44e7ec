#include "tests/engine/Ask.h"
#include "tests/support/Property.h"

using namespace medview;
using namespace medview::test;

namespace {

std::string randomTerm(int depth)
{
    if (depth == 0 || !oneIn(3))
        return oneOf({"X", "Y", "Z", "_", "X", "Y", "a", "b", "1", "2.5", "\"s\"", "[]"});
    return oneIn(2) ? "f(" + randomTerm(depth - 1) + ")"
                    : "[" + randomTerm(depth - 1) + "|" + randomTerm(depth - 1) + "]";
}

/// Mostly of a predicate numbered from `first` on, so that most programs end.
std::string randomAtom(int first)
{
    const int number = oneIn(12) ? between(0, 3) : between(first, 3);
    const std::string name = "p" + std::to_string(number);
    return number == 1 ? name + "(" + randomTerm(2) + ")"
                       : name + "(" + randomTerm(2) + "," + randomTerm(1) + ")";
}

std::string randomBody(int first)
{
    std::string body = "true";
    for (int goals = first > 3 ? 0 : between(0, 2); goals > 0; --goals) {
        const std::string goal = oneIn(6)
            ? oneOf({"X", "false", "1 < 2", "X -> Y", "1 + 1 -> Z", "(true, true)", "a", "p3(X, Y) -> false"})
            : randomAtom(first);
        const std::string bracketed = "(" + goal + ")";
        if (oneIn(2))
            body.insert(0, bracketed + ", ");
        else
            body.insert(0, "(").append("), ").append(bracketed);
    }
    return body;
}

std::string randomDefinition(const std::string &name)
{
    const std::string type = oneOf({"unifying", "unifying", "unifying", "fl", "gcla", "matching"});
    std::string text = "definition " + name + ":" + type + ".\n";
    for (int number = 0; number <= 3; ++number) {
        for (int clauses = between(name == "d" ? 1 : -2, 4); clauses > 0; --clauses) {
            text += "p" + std::to_string(number) + "(" + randomTerm(2)
                + (number == 1 ? "" : "," + randomTerm(1)) + ")";
            text += type == "matching" && oneIn(3) ? "#{X \\= " + randomTerm(1) + "}" : "";
            text += " = " + randomBody(number + 1) + ".\n";
        }
    }
    return text;
}

/// Resolution, with a random twist that may or may not keep it from being specialised.
std::string randomMethod()
{
    const std::string twist = oneOf({"false", "false", "r:matches(p2(a, _))", "r:matches(p3(_, _))",
                                     "r:matches(p3(X, X))", "identity", "l:var", "r:var", "r:matches((_, _))",
                                     "r:def_in_dom(D)", "(l:in_dom(D), r:matches(p1(_)))", "r:matches(1)"});
    return "method m:[D].\nm = [] # all r:matches(true).\nm = [m, r:D] # some not(r:matches(true))"
        + (oneIn(4) ? "" : ", not(" + twist + ")")
        + ".\nm = " + oneOf({"[]", "[D]", "[m, r:D]", "[D, m, r:D]", "[r:D]; [l:D]", "[m, l:D]"}) + " # all "
        + twist + ".\n";
}

struct Run
{
    std::vector<std::string> answers;
    bool isComplete = false;
};

Run run(const gisela::Query &query, gisela::Options options)
{
    // Little memory, so that the collector runs in the middle of things too.
    options.limits = {.steps = 5000, .memoryBytes = std::size_t{96} << 10U};
    Run result;
    gisela::Machine machine(options);
    machine.start(query);
    try {
        while (const auto answer = machine.next())
            result.answers.push_back(toJson(*answer, options.resultType));
        result.isComplete = true;
    } catch (const terms::EvaluationError &) {
        result.isComplete = false;
    }
    return result;
}

} // namespace

class TestTuning : public QObject
{
    Q_OBJECT

private slots:
    void theTunedPathAnswersAsThePlainRulesDo()
    {
        int queriesWithAnswers = 0;
        const auto property = [&queriesWithAnswers] {
            const std::string source = randomDefinition("d") + randomDefinition("e") + randomMethod();
            RC_LOG() << source;
            gisela::Program program;
            program.loadText(source, "random");
            for (int i = 0; i < 30; ++i) {
                const std::string text = std::string(oneOf({"m", "m", "logic", "functional", "hypothetical"}))
                    + (oneIn(3) ? "(d+e){" : "(d){") + oneOf({"true", "true", "true", "a", "W", "p1(X)"})
                    + " = (" + randomAtom(0) + "," + randomBody(0) + ")}";
                RC_LOG() << text << '\n';
                const gisela::Query query = program.parseQuery(text);
                const auto type = oneIn(4) ? gisela::ResultType::Full : gisela::ResultType::Empty;
                Run plain = run(query, {.resultType = type, .tuning = gisela::Tuning::Never});
                Run tuned = run(query,
                                {.resultType = type,
                                 .tuning = oneIn(4) ? gisela::Tuning::WhenHot : gisela::Tuning::Always});
                // The two count steps differently, so one that was stopped may have got less far.
                if (!plain.isComplete && tuned.answers.size() > plain.answers.size())
                    tuned.answers.resize(plain.answers.size());
                if (!tuned.isComplete && plain.answers.size() > tuned.answers.size())
                    plain.answers.resize(tuned.answers.size());
                RC_ASSERT(tuned.answers == plain.answers);
                queriesWithAnswers += plain.answers.empty() ? 0 : 1;
            }
        };
        QVERIFY(rc::check(property));
        QVERIFY2(queriesWithAnswers > 300, QByteArray::number(queriesWithAnswers).constData());
    }

    void anyMethodThatResolvesIsSpecialised()
    {
        // Not a name or a guard in common with the library's `logic`.
        gisela::Program program;
        program.loadText(
            "definition d. down(z). down(s(N)) = down(N). method sld(P). sld = [sld, r:P] # some not(r:matches(true); l:var). "
            "sld = [] # some r:matches(true) & all l:nonvar.",
            "test");
        const auto stepsWith = [&program](gisela::Tuning tuning) {
            gisela::Machine machine({.tuning = tuning});
            machine.start(program.parseQuery("sld(d){goal = down(" + repeated("s(", 1000) + "z"
                                             + repeated(")", 1001) + "}"));
            return machine.next() ? machine.steps() : 0;
        };
        QCOMPARE(stepsWith(gisela::Tuning::Never), 2004U);
        QCOMPARE(stepsWith(gisela::Tuning::Always), 1002U);
    }
};

MEDVIEW_TEST(TestTuning)
#include "TestTuning.moc"
