#include "tests/app/Run.h"
#include "tests/support/TestBase.h"

using namespace medview;
using namespace medview::test;

class TestSampleBase : public QObject
{
    Q_OBJECT

private slots:
    void theTranslatorImports()
    {
        TestBase base;
        base.add("1", "A", "", "Vas-life = 35");
        const Ran ran = cli({"summary", base.path(), "--patient", "A", "--template",
                             base.folder().write("t", "# A\nIt is {Vas-life}."), "--template",
                             sharedPath("data/medview-xml/translator-english.xml")});
        VERIFY_CONTAINS(ran.out + ran.err, "It is strong.");
    }

    void theVersion1FormImports()
    {
        TestBase base;
        const Ran ran =
            cli({"protocol", base.path(), "--import", sharedPath("data/medview-xml/form-v1.xml")});
        QCOMPARE(ran.err, "No values were given for Feel_well, so any value is allowed there.\n");
        const Protocol protocol = base.store().protocols().first();
        QCOMPARE(protocol.sections.size(), 4);
        QCOMPARE(protocol.field(u"Born")->label.in("en"), "Vilket land kommer du ifrån?");
        QVERIFY(protocol.field(u"Treat-drug")->isRequired && protocol.field(u"Occup")->takesSeveral());
        QVERIFY(protocol.field(u"P-code") == nullptr && protocol.field(u"Photo") != nullptr);
    }

    void arrivesWholeAndOnlyOnce()
    {
        const QString sample = sharedPath("data/Sample.mvd");
        const Folder folder;
        const QString base = folder.path("sample.medview");
        const Ran first = cli({"import", base, sample});
        QCOMPARE(first.out + first.err, "40 added, 0 already present, 0 refused\n");
        QCOMPARE(first.status, 0);
        QCOMPARE(cli({"find", base, "date is recorded", "--patients", "--count"}).out, "22\n");
        QCOMPARE(Store::open(base)->pictures().count(), 62);

        const QByteArray before = folder.read("sample.medview");
        QCOMPARE(cli({"import", base, sample}).out, "0 added, 40 already present, 0 refused\n");
        QVERIFY(folder.read("sample.medview") == before);

        QCOMPARE(cli({"export", base, "--output", folder.path("out.jsonl")}).status, 0);
        QCOMPARE(cli({"import", folder.path("copy.medview"), folder.path("out.jsonl")}).status, 0);
        QVERIFY(cli({"export", folder.path("copy.medview"), "--output", "-"}).out.toUtf8()
                == folder.read("out.jsonl"));
    }
};

MEDVIEW_TEST(TestSampleBase)
#include "TestSampleBase.moc"
