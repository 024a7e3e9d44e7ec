#include "engine/terms/Collector.h"
#include "engine/terms/Reader.h"
#include "engine/terms/Writer.h"
#include "tests/engine/Ask.h"
#include "tests/support/Property.h"

#include <cmath>

using namespace medview;
using namespace medview::test;
using terms::Term;

namespace {

Term read(const std::string &text, terms::TermArena &arena)
{
    terms::Reader reader(text, "text", arena);
    const Term term = reader.readTerm(gisela::dataSyntax());
    if (!reader.atEnd())
        reader.failHere("the end");
    return term;
}

std::string written(Term term)
{
    return terms::Writer(gisela::dataSyntax()).write(term);
}

Term randomTerm(terms::TermArena &arena, int depth)
{
    const auto name = [] {
        return oneOf({"a", "Big", "two words", "",       "it's", "\\", "Röd", "[]",   "{}", "-", "+",
                      "=", "->",  ",",         "|",      ".",    ";",  "//",  "/*",   "%",  "#", "=<",
                      ":", "*",   "1",         "a\nb\t", "\"",   "_x", "-1",  "true", "+.", "<-"});
    };
    switch (between(0, depth > 0 ? 9 : 4)) {
    case 0:
        return arena.atom(name());
    case 1:
        return terms::TermArena::integer(
            oneOf(std::vector<std::int64_t>{0, 7, -3, Term::maxInteger, Term::minInteger}));
    case 2:
        return arena.real(std::ldexp(between(-999, 999), between(-80, 80)));
    case 3:
        return arena.string(name());
    case 4:
        return terms::TermArena::variable(static_cast<std::size_t>(between(0, 2)));
    default:
        std::vector<Term> arguments(static_cast<std::size_t>(oneIn(2) ? 2 : between(1, 3)));
        std::ranges::generate(arguments, [&] { return randomTerm(arena, depth - 1); });
        return oneIn(5) ? arena.list(arguments) : arena.compound(name(), arguments);
    }
}

/// With variables numbered alike, and no use of the writer.
bool isSame(Term a, Term b)
{
    if (!a.isCompound())
        return a == b || a.isSameBox(b);
    return a.functor() == b.functor() && std::ranges::equal(a.arguments(), b.arguments(), isSame);
}

Term renumbered(Term term, terms::TermArena &arena)
{
    return terms::TermCopier(arena, terms::TermCopier::Purpose::Pattern).copy(term);
}

} // namespace

class TestTerms : public QObject
{
    Q_OBJECT

private slots:
    void readsAndWrites_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        QTest::newRow("needless brackets") << "(1 - 2) - (3 * 4)" << "1-2-3*4";
        QTest::newRow("needed brackets") << "1 - (2 - 3)" << "1-(2-3)";
        QTest::newRow("arrow binds tighter than comma") << "(a -> b), c" << "a->b,c";
        QTest::newRow("negative numbers") << "[-1, 2 - -1, a=-1]" << "[-1,2- -1,(a= -1)]";
        QTest::newRow("an operator that ends in a minus") << "[a <- 1, a < -1]" << "[a<- 1,a< -1]";
        QTest::newRow("reals") << "f(1.50, 2e3, 1.0e-7)" << "f(1.5,2000.0,1.0e-07)";
        QTest::newRow("quotes") << "f('a', 'It''s', 'Röd', \"a\\tb\")" << R"(f(a,'It\'s','Röd',"a\tb"))";
        QTest::newRow("variables") << "f(X, _, Y, X, _)" << "f(_1,_2,_3,_1,_4)";
        QTest::newRow("open list") << "[a, b | [c | T]]" << "[a,b,c|_1]";
        QTest::newRow("comments and a byte-order mark") << "\uFEFFa /* b */ + % c\r\n d // e" << "a+d";
    }
    void readsAndWrites()
    {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        terms::TermArena arena(m_symbols);
        QCOMPARE(QString::fromStdString(written(read(text.toStdString(), arena))), expected);
    }

    void printThenReadIsTheIdentity()
    {
        const auto property = [this] {
            terms::TermArena arena(m_symbols);
            for (int i = 0; i < 20; ++i) {
                const Term term = randomTerm(arena, 3);
                const std::string text = written(term);
                RC_LOG() << text << '\n';
                RC_ASSERT(isSame(renumbered(term, arena), renumbered(read(text, arena), arena)));
            }
        };
        QVERIFY(rc::check(property));
    }

    void unifyingMakesTermsIdenticalAndUndoRestoresThem()
    {
        const auto property = [this] {
            terms::TermArena arena(m_symbols);
            terms::Heap heap(m_symbols, 1U << 20U);
            std::array<Term, 3> frame{};
            const Term pattern = renumbered(randomTerm(arena, 3), arena);
            const Term a = instantiate(heap, pattern, frame.data());
            const Term b = instantiate(heap, pattern, frame.data());
            const std::string before = written(heap.list(std::array{a, b}));
            RC_ASSERT(heap.identical(a, b) == !pattern.hasSlots());
            {
                const terms::Heap::Trial trial(heap);
                RC_ASSERT(heap.unify(a, b));
                RC_ASSERT(heap.identical(a, b));
            }
            RC_ASSERT(written(heap.list(std::array{a, b})) == before);
        };
        QVERIFY(rc::check(property));
    }

    void collectorKeepsWhatIsReachedAndTheTrail()
    {
        terms::Heap heap(m_symbols, 1U << 20U);
        heap.string("garbage before");
        const Term variable = heap.variable();
        Term root = heap.compound("f", {variable, heap.string("kept"), heap.real(0.5)});
        terms::Heap::Mark mark = heap.mark();
        heap.setBoundary(mark.top);
        heap.list(std::vector(100, heap.atom("garbage")));
        heap.bind(variable, heap.compound("g", {heap.atom("later")}));

        terms::Collector::collect(heap, std::array{&root}, std::array{&mark});
        QCOMPARE(heap.usedCells(), 11U);
        QCOMPARE(written(root), R"(f(g(later),"kept",0.5))");
        heap.undo(mark);
        QCOMPARE(written(root), R"(f(_1,"kept",0.5))");
    }

private:
    std::shared_ptr<terms::SymbolTable> m_symbols = std::make_shared<terms::SymbolTable>();
};

MEDVIEW_TEST(TestTerms)
#include "TestTerms.moc"
