#include "tests/ui/Desk.h"
#include "ui/widgets/CodeEditor.h"
#include "ui/widgets/Panels.h"

#include <QTextBlock>
#include <QTreeWidget>

using namespace medview;
using namespace medview::test;

class TestConsole : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->base().add("e1", "A", "", "Born = Norge; Vas = 4,8");
        m_desk->base().add("e2", "B", "", "Born = Chile; Vas = 2");
        m_desk->open();
        m_desk->press(Qt::Key_7, Qt::ControlModifier);
    }
    void cleanup() { m_desk.reset(); }

    void queriesTheExaminationsAndShowsTheResultAsATree()
    {
        Desk &desk = *m_desk;
        desk.press(Qt::Key_Return);
        QTRY_COMPARE(
            desk.textOf("consoleAnswers"),
            "R = e1   (patient A)([climb,r:Record]([reaches,r:Classes]([reaches,r:Classes]([](europe = europe)))))");
        auto *tree = desk.find<QTreeWidget>("consoleAnswers");
        emit tree->itemActivated(tree->topLevelItem(0), 0);
        desk.settle();
        VERIFY_CONTAINS(desk.textOf("summary"), "was born in Norway.");
    }

    void queriesTheSelection()
    {
        m_desk->session().setSelection(std::make_shared<RowSet>(RowSet::bitmapOf(1, 1)));
        ask("has_value(R <- selection){V = 'Vas'}");
        QTRY_COMPARE(m_desk->textOf("consoleAnswers"), "R = e1,  V = 4.8   (patient A)");
    }

    void highlightsAndMarksErrorsInPlace()
    {
        auto *program = m_desk->find<ui::GiselaEditor>("consoleProgram");
        program->setPlainText("definition d.\n'😀' = b c.");
        QTRY_COMPARE(m_desk->textOf("consoleBanner"),
                     "Line 2, column 9: expected an operator or a full stop, found `c`");
        QCOMPARE(program->errorPosition(), 23);
        QCOMPARE(program->document()->firstBlock().layout()->formats().value(0).length, 10);

        program->setPlainText("definition d.");
        ask("logic(e){true = a}");
        QTRY_COMPARE(m_desk->find<ui::MarkingEditor>("consoleQuery")->errorPosition(), 6);
    }

    void runawaysArePagedStoppedOrLimited()
    {
        Desk &desk = *m_desk;
        desk.find<ui::GiselaEditor>("consoleProgram")
            ->setPlainText(
                "definition d. again. again = again. spin = spin. grow(X) = grow(s(X, X, X, X, X, X, X)).");
        ask("logic(d){true = again}");
        QTRY_VERIFY(desk.textOf("consoleStatus").startsWith("100 answers so far"));
        desk.click("moreAnswers");
        QTRY_VERIFY(desk.textOf("consoleStatus").startsWith("200 answers so far"));

        ask("logic(d){true = spin}");
        desk.click("stopQuery");
        QTRY_COMPARE(desk.textOf("consoleStatus"), "Stopped on request, after 0 answers.");
        ask("logic(d){true = grow(z)}");
        QTRY_COMPARE_WITH_TIMEOUT(desk.textOf("consoleStatus"),
                                  "Stopped at the memory limit of 256 MB, after 0 answers.", 60'000);
    }

private:
    void ask(const QString &query)
    {
        m_desk->find<ui::Segments>("resultType")->setCurrent(0);
        m_desk->find<QPlainTextEdit>("consoleQuery")->setPlainText(query);
        m_desk->press(Qt::Key_Return, Qt::ControlModifier);
    }

    std::unique_ptr<Desk> m_desk;
};

MEDVIEW_TEST(TestConsole)
#include "TestConsole.moc"
