#include "engine/gisela/definitions/ModifiableDefinition.h"
#include "tests/engine/Ask.h"

#include <future>

using namespace medview;
using namespace medview::gisela;
using medview::test::answersOf;
using medview::test::errorOf;

namespace {

/// Defines each positive integer as its divisors.
class Divisors final : public Definition
{
public:
    Divisors() : Definition("divisors") {}

    bool inDomain(Term atom) const override { return atom.isInteger() && atom.integer() > 0; }
    bool compute(Term atom, terms::Heap & /*heap*/, std::vector<Term> &definiens) const override
    {
        for (std::int64_t n = 1; n <= atom.integer(); ++n) {
            if (atom.integer() % n == 0)
                definiens.push_back(terms::Heap::integer(n));
        }
        return true;
    }
};

class Contrarian final : public Observer
{
public:
    void onStep(const Event &event) override
    {
        steps << QString::fromStdString(std::string(event.operation));
    }
    void orderEquations(std::span<const Equation> /*state*/, std::vector<std::size_t> &order) override
    {
        std::ranges::reverse(order);
    }
    void orderWords(std::vector<std::size_t> &order) override { order = {1, 99}; }
    void orderParts(Term /*condition*/, std::vector<std::size_t> &order) override { order = {1}; }
    void transform(Answer &answer) override { answer.result.resize(1); }

    QStringList steps;
};

} // namespace

class TestObjectInterface : public QObject
{
    Q_OBJECT

private slots:
    void buildsDefinitionsMethodsAndQueriesWithNoText()
    {
        Program program;
        terms::TermArena arena(program.symbols());
        const Term variable = terms::TermArena::variable(0);
        const auto colours =
            EquationDefinition::Builder(program.symbols(), "colours", DefinitionType::Constant)
                .add({arena.atom("sky"), arena.atom("light blue")})
                .add({arena.atom("light blue"), arena.string("#adf")})
                .build();
        const Test isDefined = Test::inDomain(Side::Right, "D");
        program.add(
            MethodSource{"unfold",
                         {"D"},
                         {},
                         {{Word::sequence({Word::named("unfold"), Word::right("D")}), Guard::some(isDefined)},
                          {Word::named("D"), Guard::all(Test::negation(isDefined))}}});

        Query query(program.symbols(), program.method("unfold"));
        query.addParameter(colours).setState({{variable, arena.atom("sky")}}, {"Code"});
        std::optional<Answer> answer;
        {
            Machine machine;
            machine.start(query);
            answer = machine.next();
            QVERIFY(!machine.next());
        }
        QCOMPARE(answer.value_or(Answer()).valueOf("Code").value_or(arena.atom("none")).text(), "#adf");
    }

    void refusesParametersThatDoNotFit()
    {
        const Program program;
        Query query(program.symbols(), program.method("logic"));
        VERIFY_CONTAINS(errorOf([&] { answersOf(query); }), "takes 1 definition, not 0");
        query.addParameter(
            EquationDefinition::Builder(std::make_shared<terms::SymbolTable>(), "foreign").build());
        VERIFY_CONTAINS(errorOf([&] { answersOf(query); }), "another symbol table");
    }

    void takesOwnDefinitionClassesAndGuardPrimitives()
    {
        Program program;
        program.add(std::make_shared<Divisors>());
        program.addGuardPrimitive(
            "is_even", [](const Equation &e) { return e.right.isInteger() && e.right.integer() % 2 == 0; });
        program.loadText("method even. even = [divisors] # all is_even. method m. m = [even, r:divisors].",
                         "test");
        QCOMPARE(answersOf(program.parseQuery("m{X = 12}"), {.tuning = Tuning::Always}),
                 "X = 2 | X = 4 | X = 6 | X = 12");
    }

    void anObserverSeesEachStepAndMakesTheChoices()
    {
        Program program;
        program.loadText("definition d. a = 1. b = 2. method m. m = [r:d]; [l:d].", "test");
        Contrarian observer;
        const Options options{.resultType = ResultType::Flat, .observer = &observer};
        QCOMPARE(answersOf(program.parseQuery("m{(x, y) = a, b = b}"), options), "{ x,y = a } | { y = a }");
        QCOMPARE(observer.steps.join(' '), "m [r:d];[l:d] l:d []  l:d []");
    }

    void setsAreFetchedOnlyAsTheyAreReached()
    {
        Program program;
        program.loadText("definition d. p(1). p(2).", "test");
        std::size_t fetched = 0;
        program.addSet("many", {1'000'000, [&](std::size_t) {
                                    ++fetched;
                                    return program.definition("d");
                                }});
        Machine machine;
        machine.start(program.parseQuery("logic(R <- many){true = p(_)}"));
        QVERIFY(machine.next());
        machine.skipToNextMembers();
        QCOMPARE(machine.next().value_or(Answer()).members, std::vector<std::size_t>{1});
        QCOMPARE(fetched, 2U);
    }

    void aRunningQueryKeepsItsViewOfAModifiableDefinition()
    {
        Program program;
        terms::TermArena arena(program.symbols());
        const auto fact = [&arena](Term argument) { return arena.compound("seen", {argument}); };
        const auto memory = std::make_shared<ModifiableDefinition>(program.symbols(), "memory");
        memory->add({fact(arena.atom("a"))});
        memory->add({fact(arena.atom("b"))});
        program.add(memory);
        const Query query = program.parseQuery("logic(memory){true = seen(X)}");

        Machine machine;
        machine.start(query);
        QVERIFY(machine.next());
        QCOMPARE(memory->remove(fact(arena.atom("b"))), 1U);
        memory->add({fact(arena.atom("c"))});
        QCOMPARE(toText(machine.next().value_or(Answer()), ResultType::Empty), "X = b");
        QCOMPARE(answersOf(query), "X = a | X = c");
        QCOMPARE(memory->remove(fact(terms::TermArena::variable(0))), 2U);
        QCOMPARE(answersOf(query), "no");
    }

    void cancelsFromAnotherThreadAndRunsAgain()
    {
        Program program;
        program.loadText("definition d. spin = spin. done.", "test");
        Machine machine;
        machine.start(program.parseQuery("logic(d){true = spin}"));
        auto stopped =
            std::async(std::launch::async, [&machine] { return errorOf([&machine] { machine.next(); }); });
        machine.cancel();
        QCOMPARE(stopped.get(), "stopped on request");
        machine.start(program.parseQuery("logic(d){true = done}"));
        QVERIFY(machine.next());
    }

    void machinesOnSeveralThreadsShareDefinitions()
    {
        Program program;
        program.loadText(
            "definition d. name(0, N, Atom) = constant_string(N) -> S, string_append(\"n\", S) -> T, string_constant(T) -> Atom. "
            "name(K, N, Atom) = K > 0, K - 1 -> J, name(0, K, _), name(J, N, Atom).",
            "test");
        std::vector<std::future<QString>> runs;
        runs.reserve(4);
        for (int i = 0; i < 4; ++i)
            runs.push_back(std::async(std::launch::async, [&program, i] {
                return answersOf(
                    program.parseQuery("logic(d){true = name(5000, " + std::to_string(i) + ", A)}"));
            }));
        for (std::size_t i = 0; i < runs.size(); ++i)
            QCOMPARE(runs[i].get(), QStringLiteral("A = n%1").arg(i));
    }
};

MEDVIEW_TEST(TestObjectInterface)
#include "TestObjectInterface.moc"
