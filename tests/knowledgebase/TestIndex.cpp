#include "tests/support/TestBase.h"

using namespace medview;
using namespace medview::test;

namespace {

/// Every third is a smoker, and each patient has two visits.
void fill(TestBase &base, int from, int to, const QString &smoker = "Ja")
{
    Transaction transaction = base.store().transaction();
    for (int i = from; i < to; ++i)
        base.add(QString::number(i), QString::number(i / 2), i % 2 == 0 ? "2020-01-01" : "2021-01-01",
                 "Smoke = " + (i % 3 == 0 ? smoker : "Nej"));
    transaction.commit();
}

/// As a program that has just been started.
quint64 countAfresh(const QString &path, const QString &query)
{
    const auto store = Store::open(path);
    Searcher searcher(*store);
    searcher.refresh();
    return searcher.find(searcher.prepare(query)).cardinality();
}

} // namespace

class TestIndex : public QObject
{
    Q_OBJECT

private slots:
    void noticesDamageAndRebuilds_data()
    {
        QTest::addColumn<QString>("damage");
        QTest::newRow("gone") << "DELETE FROM index_part";
        QTest::newRow("a part gone") << "DELETE FROM index_part WHERE name = 'values of smoke'";
        QTest::newRow("a part cut short")
            << "UPDATE index_part SET content = substr(content, 1, 30) WHERE name = 'values of smoke'";
        QTest::newRow("a byte changed")
            << "UPDATE index_part SET content = substr(content, 1, 70) || x'55' || substr(content, 72) WHERE name = 'values of smoke'";
        QTest::newRow("parts swapped")
            << "UPDATE index_part SET content = (SELECT content FROM index_part WHERE name = 'values of date') WHERE name = 'values of smoke'";
        QTest::newRow("the timeline")
            << "UPDATE index_part SET content = zeroblob(100) WHERE name = 'timeline'";
        QTest::newRow("the manifest") << "UPDATE index_part SET content = 'text' WHERE name = 'manifest'";
    }
    void noticesDamageAndRebuilds()
    {
        QFETCH(QString, damage);
        TestBase base;
        fill(base, 0, 600);
        IndexStore(base.store()).update();
        const QString listing = "SELECT name || hex(content) FROM index_part ORDER BY name";
        const QStringList whole = runSql(base.path(), listing);
        runSql(base.path(), damage);
        QCOMPARE(countAfresh(base.path(), "Smoke = Ja and first visit"), 100U);
        QVERIFY(runSql(base.path(), listing) == whole);
    }

    void noticesAnIndexFromAnotherBase()
    {
        TestBase base;
        TestBase other;
        fill(base, 0, 10);
        fill(other, 0, 10, "Ibland");
        IndexStore(other.store()).update();
        for (const QString &values :
             runSql(other.path(),
                    "SELECT quote(name) || ',' || segment || ',' || quote(content) FROM index_part"))
            runSql(base.path(), "INSERT INTO index_part VALUES (" + values + ")");
        QCOMPARE(countAfresh(base.path(), "Smoke = Ja"), 4U);
    }

    void searchesFromMemoryIfItCannotBeStored()
    {
        TestBase base;
        fill(base, 0, 600);
        runSql(base.path(),
               "CREATE TRIGGER fail BEFORE INSERT ON index_part BEGIN SELECT RAISE(ABORT, 'read-only'); END");
        QCOMPARE(countAfresh(base.path(), "Smoke = Ja"), 200U);
    }

    void opensWithoutReadingTheRecords()
    {
        TestBase base;
        fill(base, 0, 600);
        IndexStore(base.store()).update();
        runSql(base.path(), "DROP TRIGGER revision_never_changes");
        runSql(base.path(), "UPDATE revision SET record = 'unreadable' WHERE seq < 600");
        QCOMPARE(countAfresh(base.path(), "Smoke = Ja"), 200U);
    }

    void seesWhatOthersWriteWhileItIsOpen()
    {
        TestBase base;
        fill(base, 0, 6);
        IndexStore(base.store()).update();
        Searcher &searcher = base.searcher();
        const auto other = Store::open(base.path());
        other->records().add(examination("new", "X", "", "Smoke = Ja"), Stamp::now());
        IndexStore(*other).update();
        QCOMPARE(searcher.find(searcher.prepare("Smoke = Ja")).cardinality(), 2U);
        QCOMPARE(base.find("Smoke = Ja"), "0 3 new");
    }

    void spansSegments()
    {
        TestBase base;
        fill(base, 0, 65'400);
        IndexStore(base.store()).update();
        fill(base, 65'400, 66'000);
        base.store().records().withdraw(1, Stamp::now("test"));
        QCOMPARE(countAfresh(base.path(), "Smoke = Ja"), 21'999U);
        QCOMPARE(runSql(base.path(), "SELECT segment FROM index_part WHERE name = 'manifest'"),
                 (QStringList{"0", "1"}));
        QCOMPARE(countAfresh(base.path(), "(Smoke = Ja) then (Smoke = Nej)"), 10'999U);
    }
};

MEDVIEW_TEST(TestIndex)
#include "TestIndex.moc"
