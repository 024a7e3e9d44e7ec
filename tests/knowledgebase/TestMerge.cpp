#include "knowledgebase/exchange/pooling/CasePack.h"
#include "knowledgebase/exchange/pooling/Merge.h"
#include "knowledgebase/search/Curation.h"
#include "knowledgebase/search/Publishing.h"
#include "knowledgebase/store/Erasure.h"
#include "knowledgebase/store/Verification.h"
#include "knowledgebase/summary/Output.h"
#include "tests/app/Run.h"
#include "tests/support/Property.h"

using namespace medview;
using namespace medview::test;
using pooling::MergeReport;

namespace {

MergeReport mergeInto(TestBase &target, TestBase &source, const pooling::MergeOptions &options = {})
{
    MergeReport report;
    pooling::merge(target.store(), source.store(), options, report);
    return report;
}

QString conflictsOf(const MergeReport &report)
{
    QString text;
    for (const MergeReport::Conflict &conflict : report.conflicts)
        text += conflict.text + '\n';
    return text;
}

void amendTo(TestBase &base, const QString &id, const QString &answers)
{
    const Revision latest = base.store().records().history(id).last();
    base.store().records().amend(latest.seq, examination(id, latest.examination.patient, "", answers),
                                 Stamp::now("slip"));
}

/// Every revision with its signature and origin, in one order.
std::string historyOf(TestBase &base)
{
    RecordStore &records = base.store().records();
    QStringList lines;
    records.forEach(1, records.lastSeq(), [&](const Revision &revision) {
        const Stamp stamp = records.stampAt(revision.seq);
        lines << QStringList{revision.examination.id,
                             QString::number(revision.number),
                             revision.examination.patient,
                             answersOf(revision.examination),
                             revision.isWithdrawn ? "withdrawn" : "",
                             stamp.author,
                             stamp.timeText(),
                             stamp.reason,
                             records.originAt(revision.seq)}
                     .join(' ');
    });
    lines.sort();
    return lines.join('\n').toStdString();
}

} // namespace

class TestMerge : public QObject
{
    Q_OBJECT

private slots:
    void everythingArrivesWithItsClinic()
    {
        TestBase pool;
        TestBase north(TestBase::Kind::File);
        Examination record = examination("e1", "A", "", "Pain = Astam");
        record.pictures = {{PictureStore::sha256Of(pictureBytes()), "cheek.png"}};
        const Stamp stamp{"ann", QDateTime::fromString("2020-01-01T10:00:00Z", Qt::ISODate), {}};
        north.store().enter(record, {"small", 0, {}, {{{}, {{"Pain"}}}}}, {pictureBytes()}, stamp);
        north.define(VocabularyEntry::Kind::Corrections, "definition c. 'Astam' = 'Astma'.");
        summary::keepLetter(north.store(), "Referral", {"en", "A", {}, {}});

        QCOMPARE(cli({"merge", pool.path(), north.path(), "--clinic", "North"}).out,
                 "1 added, 0 updated, 0 already present, 0 conflicts\n");
        QCOMPARE(pool.find("Pain = Astma"), "e1");
        QCOMPARE(pool.examinations(), north.examinations());
        QCOMPARE(pool.store().pictures().content(record.pictures.first().sha256), pictureBytes());
        QCOMPARE(summary::lettersOf(pool.store(), "A").size(), 1);
        VERIFY_CONTAINS(cli({"audit", pool.path()}).out,
                        "2020-01-01T10:00:00Z,ann,entered,A,examination e1,,North");
        const qint64 generation = pool.store().documents().generation();
        QCOMPARE(mergeInto(pool, north).closingLine(), "0 added, 0 updated, 1 already present, 0 conflicts");
        QCOMPARE(pool.store().documents().generation(), generation);

        // Through a third base, and back home.
        TestBase nation;
        mergeInto(nation, pool);
        QCOMPARE(nation.store().clinicNamed(nation.store().records().originAt(1)), "North");
        amendTo(nation, "e1", "Pain = None");
        QCOMPARE(mergeInto(north, nation).updated, 1);
        QCOMPARE(verify(nation.store()).faults + verify(north.store()).faults, QStringList());
        VERIFY_CONTAINS(errorOf([&] { mergeInto(pool, pool); }), "with itself");
    }

    void theOrderMakesNoDifference()
    {
        QVERIFY(checkBriefly(
            [] {
                std::array<TestBase, 3> clinics;
                // An examination is amended only where its latest revision is, so nothing conflicts.
                QMap<QString, std::size_t> homes;
                for (int step = between(3, 14); step > 0; --step) {
                    const auto place = static_cast<std::size_t>(between(0, 2));
                    const QString id = QString::number(between(1, 5));
                    if (homes.value(id, place) != place) {
                        mergeInto(clinics.at(place), clinics.at(homes[id]));
                    } else if (!homes.contains(id)) {
                        clinics.at(place).add(id, oneOf({"Q12349570", "Q43219571"}), "", "x = 0");
                    } else if (oneIn(3)) {
                        clinics.at(place).store().records().withdraw(
                            clinics.at(place).store().records().history(id).last().seq, Stamp::now("gone"));
                    } else {
                        amendTo(clinics.at(place), id, QStringLiteral("x = %1").arg(between(0, 1)));
                    }
                    homes[id] = place;
                }
                std::array<TestBase, 2> pools;
                for (const std::size_t place : {0U, 1U, 2U, 1U})
                    RC_ASSERT(mergeInto(pools[0], clinics.at(place)).conflicts.isEmpty());
                for (const std::size_t place : {2U, 1U, 0U})
                    mergeInto(pools[1], clinics.at(place));
                RC_ASSERT(historyOf(pools[0]) == historyOf(pools[1]));
                RC_ASSERT(verify(pools[0].store()).isClean());
            },
            6));
    }

    void oneCodeForTwoPatientsIsNotGuessed()
    {
        TestBase ours;
        TestBase theirs;
        ours.add("a1", "1001", "", "birth-year = 1950");
        ours.add("a2", "1002", "", "x = 1");
        theirs.add("b1", "1001", "", "birth-year = 1981");
        theirs.add("b2", "1002", "", "x = 1");
        theirs.add("b3", "1003", "", "x = 1");
        const Ran ran = cli({"merge", ours.path(), theirs.path(), "--clinic", "South"});
        QCOMPARE(ran.status, 1);
        VERIFY_CONTAINS(ran.err, "1001 is used for different patients (here born 1950; there born 1981)");
        VERIFY_CONTAINS(ran.err, "1002 is used in both bases, and nothing shows");
        QCOMPARE(ours.find("patient is recorded"), "a1 a2 b3");

        QCOMPARE(mergeInto(ours, theirs, {.sharesCodes = true}).conflicts.size(), 1);
        QCOMPARE(ours.find("patient = 1002"), "a2 b2");
        mergeInto(ours, theirs, {.differentPatients = {"1001"}});
        theirs.add("b4", "1001", "", "x = 2");
        QCOMPARE(mergeInto(ours, theirs).closingLine(), "1 added, 0 updated, 3 already present, 0 conflicts");
        QCOMPARE(ours.find(R"(patient = "1001@South")"), "b1 b4");
    }

    void clinicsWhoseFilesShareANameAreKeptApart()
    {
        TestBase pool;
        std::array<TestBase, 3> clinics{TestBase(TestBase::Kind::File), TestBase(TestBase::Kind::File),
                                        TestBase(TestBase::Kind::File)};
        for (std::size_t place = 0; place < clinics.size(); ++place)
            clinics.at(place).add(QString::number(place), "1001", "", "x = 1");
        mergeInto(pool, clinics[0]);
        mergeInto(pool, clinics[1], {.differentPatients = {"1001"}});
        QCOMPARE(mergeInto(pool, clinics[2]).conflicts.size(), 1);
        mergeInto(pool, clinics[2], {.differentPatients = {"1001"}});
        QCOMPARE(pool.searcher().outcome({}).patients.matching, 3);
    }

    void aPatientWhoWasKeptApartComesHomeUnderTheirOwnCode()
    {
        TestBase pool;
        TestBase south;
        pool.add("a1", "1001", "", "x = 1");
        south.add("b1", "1001", "", "x = 2");
        mergeInto(pool, south, {.clinic = "South", .differentPatients = {"1001"}});
        pool.add("b2", "1001@South", "", "x = 3");
        QCOMPARE(mergeInto(south, pool).conflicts.size(), 1);
        QCOMPARE(south.find("patient = 1001"), "b1 b2");
        QCOMPARE(south.examinations().size(), 2);
    }

    void rowsThatHappenToBeEqualDoNotMakeOnePatient_data()
    {
        QTest::addColumn<QByteArray>("ourRows");
        QTest::addColumn<QByteArray>("theirRows");
        const QByteArray first = "patient,date,sex\n1,2020-01-01,female\n";
        QTest::newRow("another sex later") << first << QByteArray(first + "1,2021-06-01,male\n");
        QTest::newRow("no patient column")
            << QByteArray("weight,smoker\n40,no\n") << QByteArray("weight,smoker\n40,no\n");
    }

    void rowsThatHappenToBeEqualDoNotMakeOnePatient()
    {
        QFETCH(const QByteArray, ourRows);
        QFETCH(const QByteArray, theirRows);
        TestBase ours;
        TestBase theirs;
        ours.import({ours.folder().write("visits.csv", ourRows)});
        theirs.import({theirs.folder().write("visits.csv", theirRows)});
        const MergeReport doubted = mergeInto(ours, theirs);
        QCOMPARE(doubted.conflicts.size(), 1);
        QCOMPARE(mergeInto(ours, theirs, {.differentPatients = {doubted.conflicts.first().patient}}).added,
                 theirs.examinations().size());
        QCOMPARE(mergeInto(ours, theirs).alreadyPresent, theirs.examinations().size());
        QCOMPARE(ours.searcher().outcome({}).patients.matching, 2);
    }

    void whatBothHaveChangedIsListedUntilTheyAgree()
    {
        TestBase ours;
        TestBase theirs;
        theirs.add("e1", "A", "", "x = 0");
        mergeInto(ours, theirs);
        amendTo(ours, "e1", "x = 1");
        amendTo(theirs, "e1", "x = 2");
        VERIFY_CONTAINS(conflictsOf(mergeInto(ours, theirs)), "x is 1 here and 2 there");
        QCOMPARE(ours.find("x = 1"), "e1");
        amendTo(ours, "e1", "x = 2");
        amendTo(theirs, "e1", "x = 3");
        QCOMPARE(mergeInto(ours, theirs).closingLine(), "0 added, 1 updated, 0 already present, 0 conflicts");
        QCOMPARE(ours.find("x = 3"), "e1");
    }

    void rivalDefinitionsAreBothKept()
    {
        TestBase ours;
        TestBase theirs;
        ours.define(VocabularyEntry::Kind::Corrections, "definition c. a = b.");
        theirs.define(VocabularyEntry::Kind::Corrections, "definition c. a = z.");
        publishing::publish(ours.store(), {"form", 0, {{{"en", "Form"}}}, {{{{{"en", "S"}}}, {{"x"}}}}});
        publishing::publish(theirs.store(),
                            {"form", 0, {{{"en", "Form"}}}, {{{{{"en", "S"}}}, {{"x"}, {"y"}}}}});
        theirs.store().enter(examination("e1", "A", "", "x = a; y = 1"), theirs.store().protocols().first(),
                             {}, Stamp::now());
        for (int round = 0; round < 2; ++round)
            QCOMPARE(mergeInto(ours, theirs, {"South"}).conflicts.size(), 2);
        QCOMPARE(ours.find("x = b"), "e1");
        QCOMPARE(vocabularyEntries(ours.store()).last().name, "c (South)");
        QVERIFY(ours.examinations().first().protocol == (ProtocolRef{"form-south", 1}));
        QCOMPARE(ours.store().protocols().size(), 2);

        TestBase circular;
        circular.define(VocabularyEntry::Kind::Corrections, "definition d. b = a.");
        circular.add("e2", "B", "", "x = b");
        VERIFY_CONTAINS(errorOf([&] { mergeInto(ours, circular); }), "cannot hold together");
        QCOMPARE(ours.find("x = b"), "e1");
    }

    void anErasedPatientDoesNotComeBack()
    {
        TestBase clinic;
        TestBase pool;
        clinic.add("e1", "Gone1", "", "x = 1");
        clinic.add("e2", "Stays", "", "x = 1");
        mergeInto(pool, clinic);
        erasePatient(pool.store(), "Gone1", Stamp::now("asked"));
        clinic.add("e3", "Gone1", "", "x = 1");
        QCOMPARE(mergeInto(pool, clinic).erased, 2);
        // Nor by way of a base that has only heard of the erasure.
        TestBase nation;
        mergeInto(nation, pool);
        mergeInto(nation, clinic);
        QCOMPARE(pool.find("x = 1") + nation.find("x = 1"), "e2e2");
        VERIFY_CONTAINS(conflictsOf(mergeInto(clinic, pool)),
                        "Gone1 has been erased in the other base, but is still here");
        QCOMPARE(verify(clinic.store()).faults + verify(nation.store()).faults, QStringList());
    }

    void norDoesWhatOnlyTheyHad()
    {
        TestBase clinic(TestBase::Kind::File);
        QByteArray rows = "patient,Surname\nP1001,Zetterqvist\n";
        for (int other = 0; other < 30; ++other)
            rows += 'Q' + QByteArray::number(other) + ",Berg\n";
        clinic.import({clinic.folder().write("visits.csv", rows)});
        curation::saveSearch(clinic.store(), clinic.searcher().catalogue(), {"One", "patient = P1001"});
        const auto isInFile = [&clinic](const char *text) {
            return clinic.folder().read(QFileInfo(clinic.path()).fileName()).contains(text);
        };
        QVERIFY(clinic.store().protocols().first().toJson().contains("Zetterqvist") && isInFile("P1001"));
        TestBase earlier;
        mergeInto(earlier, clinic);
        erasePatient(clinic.store(), "P1001", Stamp::now("asked"));

        QCOMPARE(mergeInto(clinic, earlier).closingLine(),
                 "0 added, 0 updated, 30 already present, 1 of erased patients left out, 0 conflicts");
        const ImportReport again =
            clinic.import({clinic.folder().write("wider.csv", rows.replace("\n", ",x\n"))});
        QCOMPARE(again.closingLine(), "30 added, 0 already present, 1 refused");
        QVERIFY(!isInFile("Zetterqvist") && !isInFile("P1001"));

        clinic.add("new", "P1001", "", "x = 1");
        QCOMPARE(clinic.import({clinic.folder().write("new.csv", "patient,x\nP1001,2\n")}).added, 1);
    }

    void syntheticAndRealAreNeverPooled()
    {
        TestBase real;
        TestBase demo;
        real.add("e1", "A", "", "x = 1");
        demo.store().markSynthetic();
        VERIFY_CONTAINS(errorOf([&] { mergeInto(real, demo); }), "never pooled");
        VERIFY_CONTAINS(errorOf([&] { mergeInto(demo, real); }), "never pooled");
    }

    void aPackedCaseHoldsTheFindingsAndNotThePerson()
    {
        TestBase base;
        base.import({base.folder().write(
            "in.csv",
            "id,date,Finding,Surname\nQ12349570,2003-04-05,ulcer,Berg\nOther,2003-04-05,zebra,Ek")});
        Examination record =
            examination("e2", "Q12349570", "2003-05-05", "Note18 = Lives alone; Smoke = Nej");
        const QByteArray picture = pictureBytes() + "Camera of Berg";
        record.pictures = {{PictureStore::sha256Of(picture), "berg.png", "Mrs Berg"}};
        base.store().enter(record, Protocol::oralMedicine(), {picture}, Stamp::now());
        const QString path = base.folder().path("case.medview");
        VERIFY_CONTAINS(cli({"pack", base.path(), "--patient", "Q12349570", "--output", path, "--pictures",
                             "--question", "Biopsy?"})
                            .err,
                        "not anonymous");

        const QByteArray bytes = base.folder().read("case.medview").toLower();
        for (const char *secret : {"12349570", "berg", "2003-04-05", "alone", "zebra"})
            QVERIFY2(!bytes.contains(secret), secret);
        const auto pack = Store::open(path);
        QCOMPARE(answersOf(pack->records().at(1).examination), "Finding=ulcer age=46 sex=female");
        QCOMPARE(answersOf(pack->records().at(2).examination),
                 "Smoke=Nej age=46 sex=female Question=Biopsy?");
        QCOMPARE(verify(*pack).pictures, 1);
    }
};

MEDVIEW_TEST(TestMerge)
#include "TestMerge.moc"
