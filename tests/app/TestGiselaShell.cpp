#include "tests/app/Run.h"
#include "tests/support/TestBase.h"

using namespace medview::test;

class TestGiselaShell : public QObject
{
    Q_OBJECT

private slots:
    void batchModeAnswersWithAStatus()
    {
        const auto ask = [this](const QString &query, const QStringList &options = {}) {
            return run("gisela", QStringList{m_file, "--query", query} + options);
        };
        const Ran answers = ask("logic(pets){true = pet(X)}", {"--json", "--results", "flat", "--max", "1"});
        QCOMPARE(answers.out,
                 R"({"bindings":{"X":"cat"},"result":[["true","true"]]})"
                 "\n");
        QCOMPARE(answers.status, 0);
        QCOMPARE(ask("logic(pets){true = pet(elk)}").status, 1);
        QCOMPARE(ask("logic(pets){true = }").status, 2);
        const Ran stopped = ask("logic(pets){true = spin}", {"--max-steps", "100"});
        QCOMPARE(stopped.err, "stopped at the limit of 100 steps\n");
        QCOMPARE(stopped.status, 2);
    }

    void theSessionTakesCommandsAndSurvivesErrors()
    {
        const QString script = "load('" + m_file
            + "').\nlogic(pets){true =\n pet(X)}.\n;\n;\nload(lost).\nnonsense.\n"
              "restype(flat).\ntrace.\nhas_value(pets){X = name}.\n\nhalt.\nhelp.\n";
        const Ran ran = run("gisela", {}, script.toUtf8());
        QCOMPARE(
            ran.out.section('\n', 1),
            "Loaded. Definitions: 1, methods: 0.\nX = cat\nX = 'Räv'\nno\n"
            "    1  has_value  {_1 = name}\n    2  r:Record  {_1 = name}\n    3  Record  {_1 = tom}\n    4  done  {tom = tom}\n"
            "X = tom\n{\n  tom = tom\n}\n");
        QCOMPARE(ran.err, "lost: there is no such file\nthat is neither a command nor a query; type help.\n");
        QCOMPARE(ran.status, 0);
    }

private:
    Folder m_folder;
    QString m_file =
        m_folder.write("pets.dxt", "definition pets. pet(cat). pet('Räv'). spin = spin. name = tom.");
};

MEDVIEW_TEST(TestGiselaShell)
#include "TestGiselaShell.moc"
