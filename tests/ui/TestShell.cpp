#include "tests/ui/Desk.h"

#include <QAction>
#include <QPlainTextEdit>

using namespace medview;
using namespace medview::test;

class TestShell : public QObject
{
    Q_OBJECT

private slots:
    void theFirstStartOffersFourWaysInAndTheNextReopens()
    {
        Desk desk;
        desk.start();
        for (const char *offer : {"createBase", "openBase", "importData", "tryDemo"})
            QVERIFY2(desk.shows(offer), offer);
        const QString path = desk.base().folder().path("new.medview");
        QVERIFY(desk.window().createBase(path));
        desk.start();
        QCOMPARE(desk.session().store().path(), path);
        QVERIFY(!desk.shows("syntheticBadge"));

        QVERIFY(QFile::rename(path, path + ".moved"));
        desk.start();
        VERIFY_CONTAINS(desk.textOf("welcomeBanner"), "new.medview: there is no such knowledge base.");
    }

    void theDemoIsMarkedAsSynthetic()
    {
        Desk desk;
        desk.start();
        desk.click("tryDemo");
        desk.press(Qt::Key_A, Qt::ControlModifier);
        desk.type("30\n");
        QTRY_VERIFY_WITH_TIMEOUT(desk.shows("syntheticBadge"), 60'000);
        desk.press(Qt::Key_3, Qt::ControlModifier);
        QCOMPARE(desk.textOf("resultCount"), "30 examinations");
    }

    void aFileThatIsNoBaseLeavesTheOpenOneOpen()
    {
        Desk desk;
        desk.open();
        QVERIFY(!desk.window().openBase(
            desk.base().folder().write("letter.txt", QByteArray("Dear colleague. ").repeated(50))));
        VERIFY_CONTAINS(desk.textOf("baseBanner"), "letter.txt: it is not a MedView knowledge base.");
        QCOMPARE(desk.session().store().path(), desk.base().path());
    }

    void importsWithAReportAndExportsTheSelection()
    {
        Desk desk;
        desk.open();
        const Folder &folder = desk.base().folder();
        desk.window().importSources({folder.write(
            "in.jsonl",
            "{\"patient\":\"A\",\"values\":{\"x\":[\"1\"]}}\n{broken\n{\"patient\":\"B\",\"values\":{}}")});
        QTRY_COMPARE_WITH_TIMEOUT(desk.textOf("taskMessage"), "2 added, 0 already present, 1 refused.",
                                  60'000);
        VERIFY_CONTAINS(desk.find("taskMessage")->window()->findChild<QPlainTextEdit *>()->toPlainText(),
                        "in.jsonl, line 2: refused");
        desk.press(Qt::Key_Escape);
        QCOMPARE(desk.textOf("patientList"), "A, B");

        desk.session().setSelection(std::make_shared<RowSet>(RowSet::bitmapOf(1, 2)));
        desk.window().exportTo(folder.path("out.jsonl"), true);
        QTRY_VERIFY_WITH_TIMEOUT(desk.textOf("taskMessage").startsWith("Exported 1 examination."), 60'000);
        QVERIFY(folder.read("out.jsonl").contains(R"("patient":"B")"));
    }

    void everyWorkspaceFitsASmallScreenInBothThemes()
    {
        Desk desk;
        desk.base().add("1", QString(200, 'W'), "", QString(200, 'W') + '=' + QString(5000, 'W'));
        desk.open();
        const QList<QAction *> actions = desk.window().findChildren<QAction *>();
        QAction *dark = *std::ranges::find(actions, "&Dark colours", &QAction::text);
        for (const bool isDark : {true, false}) {
            dark->setChecked(isDark);
            for (int page = 0; page < ui::Workbench::pageTitles().size(); ++page) {
                desk.press(static_cast<Qt::Key>(Qt::Key_1 + page), Qt::ControlModifier);
                const QSize needed = desk.window().minimumSizeHint();
                QVERIFY2(needed.width() <= 1366 && needed.height() <= 700,
                         qPrintable(QStringLiteral("page %1: %2 by %3")
                                        .arg(page)
                                        .arg(needed.width())
                                        .arg(needed.height())));
                QCOMPARE(desk.window().grab().toImage().pixelColor(1360, 764).lightness() < 128, isDark);
            }
        }
    }
};

MEDVIEW_TEST(TestShell)
#include "TestShell.moc"
