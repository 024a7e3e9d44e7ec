#include "tests/app/Run.h"

using namespace medview::test;

class TestGclaShell : public QObject
{
    Q_OBJECT

private slots:
    void answersAndReportsGoTheirOwnWays()
    {
        const Ran ran = run("gcla",
                            {m_facts, "--query", R"(no_left \\- \- tall(X))", "--json", "--max", "2",
                             "--statistics", "--choices", "--spy", "d_right"});
        QCOMPARE(ran.out,
                 R"({"bindings":{"X":"oak"}})"
                 "\n"
                 R"({"bindings":{"X":"'Scots pine'"}})"
                 "\n");
        const QString messages = ran.err.simplified();
        for (const char *part :
             {R"(CALL 8 2 d_right(_2,no_left) \\- \- tall(_1))", R"(EXIT 8 2 d_right(tall(oak),no_left))",
              "REDO 8 2", "d_right/2 1 1", "d_right/2 on"})
            VERIFY_CONTAINS(messages, part);
        const Ran none = run("gcla", {m_facts, "--query", R"(arrl \\- \- tall(X))"});
        QCOMPARE(none.status, 1);
        VERIFY_CONTAINS(none.err, "No rule file defines arrl/0");
        QCOMPARE(run("gcla", {m_folder.write("facts.txt", ""), "--query", R"(\- a)"}).status, 2);
    }

    void aLibraryIsNamedLikeAFile()
    {
        QCOMPARE(run("gcla", {m_sum, "numbers.rul", "--query", R"(2 * 3 \- N)"}).out, "N = 6\n");
        VERIFY_CONTAINS(run("gcla", {m_sum, "number.rul", "--query", R"(2 * 3 \- N)"}).err, "no such file");
    }

    void generatedRulesCanBeKeptInAFile()
    {
        const QString rules = m_folder.path("sum.rul");
        const QStringList generate{m_sum, "--generate", "strict", "--output", rules};
        VERIFY_CONTAINS(run("gcla", generate).err, "same/1");
        QCOMPARE(run("gcla", generate + QStringList{"--function", "same/1"}).status, 0);
        VERIFY_CONTAINS(run("gcla", generate).err, "--force");
        QCOMPARE(run("gcla", {m_sum, rules, "--query", R"(same(sum(4)) \- N)"}).out, "N = 10\n");
        VERIFY_CONTAINS(run("gcla", {m_sum, "--function", "same/1"}).err, "goes with --generate");
    }

    void thePromptAsksAndSurvivesErrors()
    {
        const Ran ran = run("gcla", {m_facts},
                            ("no_left \\\\- \\- tall(\nX).\n;\n;\n\\- (.\nload('nowhere.def').\nload('"
                             + m_sum + "').\ngenerate(strict).\nf\nproof(on).\nsum(0) \\- N.\n")
                                .toUtf8());
        VERIFY_CONTAINS(ran.out, "X = oak\nX = 'Scots pine'\nno\n");
        VERIFY_CONTAINS(ran.out.simplified(), R"(N = 0 sum(0) \- 0 by sum1_d_left)");
        VERIFY_CONTAINS(ran.err, "query:1:5: expected a term");
        VERIFY_CONTAINS(ran.err, "nowhere.def: there is no such file");
    }

private:
    Folder m_folder;
    QString m_facts = m_folder.write("facts.def", "tall(oak). tall('Scots pine').");
    QString m_sum =
        m_folder.write("sum.def", R"(sum(0) <= 0. sum(N)#{N \= 0} <= N + sum(N - 1). same(X) <= X.)");
};

MEDVIEW_TEST(TestGclaShell)
#include "TestGclaShell.moc"
