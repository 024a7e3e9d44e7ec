#include "tests/support/TestBase.h"

using namespace medview;
using namespace medview::test;

class TestStore : public QObject
{
    Q_OBJECT

private slots:
    void aSavedExaminationOpensWhole()
    {
        TestBase base;
        Examination entered =
            examination("e1", "Q12349570", "2003-04-05T10:15:00", "Smoke = Nej; Drug = Treo | Losec");
        entered.pictures = {{PictureStore::sha256Of(pictureBytes()), "cheek.png"}};
        base.store().enter(entered, Protocol::oralMedicine(), {pictureBytes()}, Stamp::now());

        const auto reopened = Store::open(base.path());
        entered.protocol = {"oral-medicine", 1};
        QCOMPARE(examinationsOf(reopened->records().visitsOf("q12349570")), QList{entered});
        QCOMPARE(reopened->pictures().content(entered.pictures.first().sha256), pictureBytes());
    }

    void amendingAndWithdrawingAddRevisions()
    {
        TestBase base;
        RecordStore &records = base.store().records();
        const Seq first = base.add("e1", "A", "2020-01-01", "Smoke = Ja");
        const Examination amended = examination("", "B", "2020-01-01", "Smoke = Nej");
        VERIFY_CONTAINS(errorOf([&] { records.amend(first, amended, Stamp::now()); }), "needs a reason");
        const Seq second = records.amend(first, amended, Stamp::now("wrong patient"));
        VERIFY_CONTAINS(errorOf([&] { records.amend(first, amended, Stamp::now("late")); }),
                        "Someone else has changed");

        QCOMPARE(records.stampAt(second).reason, "wrong patient");
        QCOMPARE(records.visitsOf("A").size(), 0);
        QCOMPARE(runSql(base.path(), "SELECT patient || attribute || value FROM observation"),
                 QStringList("BSmokeNej"));
        records.withdraw(second, Stamp::now("duplicate"));
        QCOMPARE(records.visitsOf("B").size(), 0);
        QCOMPARE(records.history("e1").size(), 3);
        QCOMPARE(records.at(first).examination.values(u"Smoke"), QStringList("Ja"));
    }

    void transactionsAreAllOrNothingHoweverTheyNest()
    {
        TestBase base;
        Transaction ended = base.store().transaction();
        base.add("kept", "A", "", "Smoke = Ja");
        ended.commit();
        {
            Transaction outer = base.store().transaction();
            base.add("dropped", "A", "", "Smoke = Ja");
            VERIFY_CONTAINS(errorOf([&] { base.add("kept", "B", "", "Smoke = Ja"); }), "already stored");
            VERIFY_CONTAINS(errorOf([&] { outer.commit(); }), "none of it was stored");
        }
        QCOMPARE(base.find("Smoke = Ja"), "kept");
    }

    void protocolsOnlyGrow()
    {
        TestBase base;
        Protocol protocol{"small", 0, {}, {{{}, {{"Pain"}}}}};
        QCOMPARE(base.store().publish(protocol, Stamp::now()).version, 1);
        QCOMPARE(base.store().publish(protocol, Stamp::now()).version, 1);
        protocol.sections[0].fields.append({"Fever"});
        QCOMPARE(base.store().publish(protocol, Stamp::now()).version, 2);
        protocol.sections[0].fields.removeFirst();
        VERIFY_CONTAINS(errorOf([&] { base.store().publish(protocol, Stamp::now()); }), "lacks Pain");
    }

    void theLogHoldsNothingClinical()
    {
        const Folder folder;
        const auto store = Store::create(folder.path("Svensson.medview"), Log::inFolder(folder.path("log")));
        store->enter(examination("e1", "Q12349570", "", "Drug = Losec"), Protocol::oralMedicine(), {},
                     Stamp::now());
        const QByteArray log = folder.read("log/medview.log");
        QVERIFY(log.contains("saved an examination revision=1"));
        QVERIFY(!log.contains("Q1234") && !log.contains("Losec") && !log.contains("Svensson"));
    }
};

MEDVIEW_TEST(TestStore)
#include "TestStore.moc"
