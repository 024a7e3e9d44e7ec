#include "tests/ui/Desk.h"
#include "ui/widgets/CodeEditor.h"
#include "ui/widgets/Panels.h"

#include <QComboBox>

using namespace medview;
using namespace medview::test;

class TestGclaConsole : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->base().add("e1", "A", "2020-01-01", "Mucos-colr = Vit; Smoke = Nej; Note18 = it's \\ here");
        m_desk->base().add("e2", "A", "2021-01-01", "Mucos-colr = Vit; Bleed = Nej; Vas-now = 4,5");
        m_desk->open();
        m_desk->window().workbench()->showPage(ui::Workbench::Console);
        m_desk->find<ui::Segments>("consoleLanguage")->setCurrent(1);
    }
    void cleanup() { m_desk.reset(); }

    void theExampleSaysWhatWouldFollowAndWhy()
    {
        QCOMPARE(answersTo({}), "Step = prompt_referral");
        VERIFY_CONTAINS(m_desk->find("gclaProof")->accessibleDescription(),
                        "finding('Palp-cons','Hård') ⊢ finding('Palp-cons','Hård') by axiom");
        QCOMPARE(answersTo(R"(\- consider(Step), finding('Vas-now', N))"), "Step = routine_recall, N = 4.5");
        m_desk->find<QComboBox>("gclaExamination")->setCurrentIndex(1);
        QCOMPARE(answersTo(R"(\- would_follow(finding('Mucos-colr', 'Röd'), Step))"),
                 "Step = biopsy, Step = bleeding_history");
        QCOMPARE(answersTo(R"(\- would_follow(finding('Smoke', 'Ja'), Step))"), "Step = tobacco_advice");
    }

    void aFaultIsMarkedWhereItIs()
    {
        auto *definition = m_desk->find<ui::MarkingEditor>("gclaDefinition");
        definition->setPlainText("a.\nb <= .");
        answersTo({}, "gclaBanner");
        VERIFY_CONTAINS(m_desk->textOf("gclaBanner"), "Definition, line 2, column 6: expected a term");
        QCOMPARE(definition->errorPosition(), 8);
    }

    void anEndlessQueryCanBeStopped()
    {
        m_desk->find<ui::MarkingEditor>("gclaDefinition")
            ->setPlainText(
                "d(0). d(1). d(2). loop <= d(_), d(_), d(_), d(_), d(_). long <= loop, loop, loop, loop, no.");
        m_desk->find<ui::MarkingEditor>("gclaQuery")->setPlainText(R"(\- long)");
        QTest::keyClick(m_desk->find("gclaQuery"), Qt::Key_Return);
        m_desk->click("stopGcla");
        QTRY_VERIFY(m_desk->textOf("gclaStatus").startsWith("Stopped on request"));
    }

private:
    QString answersTo(const QString &query, const QString &shown = "gclaAnswers")
    {
        if (!query.isEmpty())
            m_desk->find<ui::MarkingEditor>("gclaQuery")->setPlainText(query);
        QTest::keyClick(m_desk->find("gclaQuery"), Qt::Key_Return);
        if (!QTest::qWaitFor([this] { return !m_desk->find("stopGcla")->isEnabled(); }, 60'000))
            return "no end";
        return m_desk->textOf(shown);
    }

    std::unique_ptr<Desk> m_desk;
};

MEDVIEW_TEST(TestGclaConsole)
#include "TestGclaConsole.moc"
