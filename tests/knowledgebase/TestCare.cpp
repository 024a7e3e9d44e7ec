#include "knowledgebase/entry/Draft.h"
#include "knowledgebase/entry/Reconciliation.h"
#include "knowledgebase/exchange/export/Exporter.h"
#include "knowledgebase/store/AuditTrail.h"
#include "knowledgebase/store/Backups.h"
#include "knowledgebase/store/Erasure.h"
#include "knowledgebase/summary/Output.h"
#include "tests/app/Run.h"
#include "tests/support/Property.h"

using namespace medview;
using namespace medview::test;

namespace {

Seq addWithPictures(TestBase &base, const QString &id, const QString &patient, const QList<int> &shades)
{
    Examination record = examination(id, patient, "2020-01-01", "Smoke = Ja");
    QList<QByteArray> bytes;
    for (const int shade : shades)
        record.pictures.append({PictureStore::sha256Of(bytes.emplace_back(pictureBytes(shade))), "p.png"});
    return base.store().enter(record, {}, bytes, Stamp::now());
}

/// "amended A, entered A"
QString trailOf(TestBase &base, const AuditTrail::Filter &filter = {})
{
    QStringList lines;
    for (const AuditTrail::Event &event : AuditTrail(base.store()).events(filter))
        lines << (event.action + ' ' + event.patients).trimmed();
    lines.sort();
    return lines.join(", ");
}

} // namespace

/// The chain, the audit trail, erasure, backups and conflicts, on either kind of base.
class TestCare : public QObject
{
    Q_OBJECT

private slots:
    void anyTextKeepsTheChainWhole()
    {
        TestBase base;
        const QStringList texts{"å'\\\"?",
                                "$1 :a \\x00",
                                QString(QChar::ByteOrderMark) + 'x',
                                QString(QChar(0xD800)) + 'x',
                                QStringLiteral("a") + QChar::Null + 'b',
                                "😀\n"};
        for (const QString &text : texts) {
            Examination record = examination(Examination::newId(), "A'\\", "", {});
            record.observations.append({"Note", {text}});
            const Seq seq = base.store().records().add(record, Stamp::now());
            base.store().records().withdraw(seq, {text, QDateTime::currentDateTimeUtc(), text});
            base.store().documents().put(StoredDocument::Kind::Review, "x", text.toUtf8(), Stamp::now());
        }
        QCOMPARE(verify(base.store()).faults, QStringList());
        QCOMPARE(base.store().records().at(1).examination.values(u"Note"), QStringList(texts.first()));
    }

    void aSealStaysGoodAsTheBaseGrows()
    {
        TestBase base;
        base.add("e1", "A", "", "Smoke = Ja");
        const QString seal = cli({"verify", base.path()}).out.section("Seal: ", 1).trimmed();
        base.add("e2", "A", "", "Smoke = Ja");
        QCOMPARE(cli({"verify", base.path(), "--seal", seal}).status, 0);
        QCOMPARE(cli({"verify", base.path(), "--seal", '2' + seal.mid(1)}).status, 1);
    }

    void theTrailSaysWhoDidWhatToWhom()
    {
        TestBase base;
        const Seq first = base.add("e1", "A", "", "Smoke = Ja");
        base.store().records().amend(first, examination("", "A", "", "Smoke = Nej"), Stamp::now("=misheard"));
        base.import({base.folder().write("in.jsonl", R"({"patient":"B","values":{"Smoke":["Ja"]}})")});
        exportTo(base.folder().path("out.csv"), base.searcher(), base.searcher().current(),
                 {ExportOptions::Format::Csv});
        QCOMPARE(cli({"summary", base.path(), "--patient", "b"}).status, 0);
        QCOMPARE(trailOf(base, {"A"}), "amended A, entered A, exported 2 patients");
        QCOMPARE(trailOf(base, {"B"}), "exported 2 patients, exported B, imported B");
        QCOMPARE(trailOf(base, {.author = "nobody"}), "");
        QCOMPARE(AuditTrail(base.store()).events({.most = 2}).size(), 2);
        const QString table = cli({"audit", base.path()}).out;
        VERIFY_CONTAINS(
            table, base.store().records().stampAt(first).author + ",amended,A,examination e1,'=misheard,");
        VERIFY_CONTAINS(table, ",imported,,in.jsonl,");
        VERIFY_CONTAINS(trailOf(base), "exported, exported 2 patients");
    }

    void anErasureLeavesOnlyARecordThatItWasDone()
    {
        TestBase base;
        RecordStore &records = base.store().records();
        addWithPictures(base, "own", "Gone1", {1, 2});
        addWithPictures(base, "other", "Stays", {2});
        records.amend(base.add("to", "Stays", "", "Rare = x"), examination("", "Gone1", "", "Rare = x"),
                      Stamp::now("wrong patient"));
        records.amend(base.add("from", "Gone1", "", "Smoke = Nej"),
                      examination("", "Stays", "", "Smoke = Nej"), Stamp::now("wrong patient"));
        summary::keepLetter(base.store(), "Referral", {"en", "Gone1", {}, {}});
        AuditTrail(base.store()).record(AuditTrail::Action::Opened, "record", "Gone1");
        base.store().publish(
            {"imported", 0, {}, {{{}, {{.name = "Rare", .values = {{"x", {}}, {"y", {}}}}}}}}, Stamp::now());
        IndexStore(base.store()).update();
        QCOMPARE(base.find("Smoke is recorded or Rare = x"), "own other to from");
        const QString seal = verify(base.store()).seal;

        const QStringList erase{"erase", base.path(), "--patient", "gone1", "--reason"};
        VERIFY_CONTAINS(cli(erase + QStringList{"asked"}).err, "with 2 examinations. Add --force");
        VERIFY_CONTAINS(cli(erase + QStringList{"Gone1 asked", "--force"}).err, "must not name the patient");
        VERIFY_CONTAINS(cli(erase + QStringList{"asked", "--force"}).out,
                        "2 examinations in 4 revisions, 1 picture and 1 letter");

        // The searcher was open all along.
        QCOMPARE(base.find("patient is recorded"), "other from");
        QVERIFY(!base.searcher().catalogue().isRecorded("Rare"));
        QCOMPARE(base.store().pictures().count(), 1);
        QCOMPARE(base.store().protocols().first().field(u"Rare")->values.size(), 1);
        QVERIFY(summary::lettersOf(base.store(), "Gone1").isEmpty() && records.withdrawn(10).isEmpty());
        QCOMPARE(
            runSql(
                base.path(),
                "SELECT 1 FROM revision WHERE record LIKE '%Gone1%' UNION SELECT 1 FROM patient WHERE folded = 'gone1'"),
            QStringList());
        QCOMPARE(verify(base.store(), {.seal = seal}).faults, QStringList());
        VERIFY_CONTAINS(cli({"audit", base.path()}).out, ",erased,,a patient with 4 revisions,asked");
        VERIFY_CONTAINS(trailOf(base), "opened (erased)");
        QCOMPARE(base.import({base.folder().write("old.jsonl",
                                                  R"({"id":"own","patient":"Gone1","values":{"x":["1"]}})")})
                     .refused,
                 1);
        // The same person may come back, as a new patient.
        base.add("new", "Gone1", "", "Smoke = Ja");
        erasePatient(base.store(), "Stays", Stamp::now("asked"));
        QCOMPARE(base.find("Smoke is recorded"), "new");
        QCOMPARE(backups::make(base.store(), base.folder().path("copy")).verification.faults, QStringList());
    }

    void aBackupIsWholeWhileOthersWrite()
    {
        TestBase base;
        Transaction transaction = base.store().transaction();
        for (int number = 0; number < 600; ++number)
            base.add(QString::number(number), QString::number(number % 50), "", "Smoke = Ja");
        transaction.commit();
        addWithPictures(base, "pictured", "A", {1});
        const QString seal = verify(base.store()).seal;
        const auto other = Store::open(base.path());
        const auto write = [&other](qint64, qint64) {
            other->records().add(examination(Examination::newId(), Examination::newId(), "", "x = 1"),
                                 Stamp::now());
        };

        const QString path = base.folder().path("backup.medview");
        QCOMPARE(backups::make(base.store(), path, false, {write}).verification.seal, seal);
        QVERIFY(base.store().records().lastSeq() > 605);
        const auto copy = Store::open(path);
        QCOMPARE(copy->identity(), base.store().identity());
        QCOMPARE(copy->pictures().count(), 1);
        QCOMPARE(cli({"find", path, "Smoke = Ja", "--count"}).out, "601\n");
        QCOMPARE(cli({"backup", base.path(), path}).status, 2);
        QCOMPARE(cli({"backup", base.path(), path, "--force"}).status, 0);
    }

    void aFolderKeepsTheLatestOfThisBaseOnly()
    {
        TestBase base;
        TestBase namesake;
        const Folder shelf;
        const QString theirs = backups::makeIn(namesake.store(), shelf.path({}), 1).path;
        QVERIFY(!backups::latestIn(base.store(), shelf.path({})).isValid());
        QStringList made;
        for (int round = 0; round < 3; ++round)
            made << backups::makeIn(base.store(), shelf.path({}), 2).path;
        QVERIFY(QFile::exists(theirs) && !QFile::exists(made[0]) && QFile::exists(made[1])
                && QFile::exists(made[2]));
        QVERIFY(
            std::abs(backups::latestIn(base.store(), shelf.path({})).secsTo(QDateTime::currentDateTimeUtc()))
            < 600);
    }

    void aSaveThatIsTriedAgainIsStoredOnce()
    {
        TestBase base;
        entry::Draft draft{"d1", "A", "2020-01-01", {"oral-medicine", 0}};
        const auto save = [&](const QString &value) {
            draft.answers["Smoke"] = {{value}};
            entry::save(base.store(), draft, draft.toForm(base.store()), "slip");
        };
        save("Ja");
        save("Ja");
        QCOMPARE(base.store().records().lastSeq(), 1U);
        draft.answers["Smoke"] = {{"Nej"}};
        QVERIFY(!draft.isSavedIn(base.store()));
        save("Nej");
        QCOMPARE(base.find("Smoke = Nej"), "d1");
        draft = entry::draftAmending(base.store(), base.store().records().at(2));
        save("Ja");
        save("Ja");
        QCOMPARE(base.store().records().lastSeq(), 3U);
    }

    void reconcilingLosesNobodysChange()
    {
        const auto anyRecord = [] {
            Examination record = examination("e", oneOf({"A", "B"}), oneOf({"", "2020-01-01"}), {});
            for (const char *attribute : {"x", "y", "z"})
                record.add(attribute, oneOf({"", "1", "2"}));
            if (oneIn(2))
                record.pictures.append(PictureRef{oneOf({"a", "b"}), "p"});
            return record;
        };
        QVERIFY(rc::check([&] {
            const Examination basis = anyRecord();
            const Examination theirs = anyRecord();
            const Examination mine = anyRecord();
            const Examination merged = entry::Reconciliation(basis, theirs, mine).merged({"x", "date"});
            for (const QString attribute : {"x", "y", "z", "patient", "date"}) {
                const auto in = [&attribute](const Examination &record) {
                    return valuesIn(record.withDerived(), attribute);
                };
                const bool holdsMine = in(theirs) == in(basis)
                    || (in(mine) != in(basis) && (attribute == "x" || attribute == "date"));
                RC_ASSERT(in(merged) == in(holdsMine ? mine : theirs));
            }
            for (const PictureRef &picture : basis.pictures + theirs.pictures + mine.pictures) {
                const bool isKept = !basis.pictures.contains(picture)
                    || (theirs.pictures.contains(picture) && mine.pictures.contains(picture));
                RC_ASSERT(merged.pictures.count(picture) == (isKept ? 1 : 0));
            }
        }));
    }
};

MEDVIEW_TEST(TestCare)
#include "TestCare.moc"
