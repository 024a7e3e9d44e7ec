#include "tests/engine/Ask.h"

#include <QTemporaryDir>

#include <fstream>

using namespace medview;
using namespace medview::test;

class TestLoading : public QObject
{
    Q_OBJECT

private slots:
    void errorsGivePlaceAndCause_data()
    {
        QTest::addColumn<QByteArray>("source");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *source, const char *expected) {
            QTest::newRow(expected) << QByteArray(source) << expected;
        };

        row("definition d.\na = b\nc = d.", "f:3:1: expected an operator or a full stop, found `c`");
        row("definition d.\na = f(b.", "f:2:8: expected an operator or `)`, found a full stop");
        row("definition d.\n'åäö' = 'open.\n", "f:2:9: this quote is not closed");
        row("definition d. a = Röd.", "f:1:20: a name with letters outside a-z needs");
        row("definition d. a = '\xE5'.", "f:1:20: the text is not UTF-8");
        row("definition d. /* a", "f:1:15: this comment is never closed");
        row("definition d. a = '\\q'.", "f:1:20: unknown escape");
        row("definition d. a = 99999999999999999999.", "f:1:19: integer overflow");
        row("definition d. a = b = c.", "f:1:21: `=` cannot follow `=`");
        row("a = b.", "f:1:1: expected `definition name.` or `method name.`");
        row("definition d:eager.", "f:1:14: the types are");
        row("definition d:constant.\n  f(a) = b.", "f:2:3: a constant definition takes only constants");
        row("definition d.\nX = b.", "f:2:1: the left-hand side of an equation cannot be a variable");
        row("definition d.\ntrue = b.", "f:2:1: `true`, `false`, `,` and `->` cannot be defined");
        row("definition d.\nf(X)#{X \\= a} = b.", "f:2:1: a guard needs a matching definition");
        row("definition d.\nf(X) = X \\= a.", "f:2:10: `\\=` belongs in the guard");
        row("definition d. restrict f/1:left.", "f:1:28: a restriction is");
        row("definition d. definition d.", "f:1:26: there is already a definition named d");
        row("method m.\nm = [r:lost].", "f:2:8: there is no definition or parameter named lost");
        row("method m:[D].\nm = [r:E].", "f:2:8: there is no definition or parameter named E");
        row("method m.\nm = [logic].", "f:2:6: logic is a method scheme");
        row("method m.\ni = instance(logic, []).", "f:2:14: the method logic takes 1 definition, not 0");
        row("method m.\nn = [].", "f:2:1: the method m cannot define n");
        row("method m.\nm = [] # identity.", "f:2:10: expected a guard that starts with `some` or `all`");
        row("method m.\nm = [] # some odd.", "f:2:15: there is no guard primitive named odd");
        row("import_definition('/etc/passwd').",
            "f:1:19: cannot import /etc/passwd: nothing of that name is loaded, and this text cannot import files");
    }
    void errorsGivePlaceAndCause()
    {
        QFETCH(QByteArray, source);
        QFETCH(QString, expected);
        QCOMPARE(
            errorOf([&] { gisela::Program().loadText(source.toStdString(), "f"); }).left(expected.size()),
            expected);
    }

    void faultyQueriesAreLocated()
    {
        const auto faultIn = [](const char *query) { return errorOf([&] { ask("definition d.", query); }); };
        VERIFY_CONTAINS(faultIn("logik(d){a = b}"), "query:1:1: there is no method named logik");
        VERIFY_CONTAINS(faultIn("logic(e){a = b}"), "query:1:7: there is no definition named e");
        VERIFY_CONTAINS(faultIn("logic(d)"), "query:1:9: expected a state definition");
        VERIFY_CONTAINS(faultIn("logic(d){true = a, b}"), "query:1:20: expected an equation");
        VERIFY_CONTAINS(faultIn("logic(R <- [d]){R = a}"), "the set variable R cannot be used");
    }

    void aFailedLoadChangesNothing()
    {
        gisela::Program program;
        QVERIFY(
            !errorOf([&] { program.loadText("definition d. a. method m. m = [r:lost].", "f"); }).isEmpty());
        QVERIFY(!program.definition("d"));
        program.loadText("definition d. b.", "f");
        QCOMPARE(answersOf(program.parseQuery("logic(d){true = b}")), "yes");
    }

    void importsFindFilesBesideTheImporterOnce()
    {
        const QTemporaryDir folder;
        const auto write = [&folder](const char *name, const char *text) {
            std::filesystem::path path = folder.filePath(name).toStdString();
            std::ofstream(path) << text;
            return path;
        };
        const auto facts = write("facts.dxt", "definition facts. sky = blue.");
        write("steps.mxt", "import_methods(main). import_definition(facts). method step. step = [r:facts].");
        const auto main =
            write("main.mxt",
                  "import_methods('steps.mxt'). import_methods(logic). method main. main = [facts, step].");

        gisela::Program program;
        program.loadFiles({main, facts});
        QCOMPARE(answersOf(program.parseQuery("main{X = sky}.")), "X = blue");
        VERIFY_CONTAINS(errorOf([&] { program.loadFiles({folder.filePath("none").toStdString()}); }),
                        "none: there is no such file");
    }

    void ownNamesHideTheLibrarys()
    {
        QCOMPARE(
            ask("definition d. a = b. method logic:[D]. logic = [D, r:D]. method proved. proved = [] # all false.",
                "logic(d){X = a}"),
            "X = b");
        QCOMPARE(ask("definition d. method proved. proved = [] # all false.", "logic(d){true = 1 < 2}"),
                 "yes");
    }

    void keywordsCanBeData()
    {
        QCOMPARE(
            ask("definition d. method = all. definition(some). restrict = 1.", "has_value(d){X = method}"),
            "X = all");
    }
};

MEDVIEW_TEST(TestLoading)
#include "TestLoading.moc"
