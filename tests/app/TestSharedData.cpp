#include "tests/support/TestBase.h"

using namespace medview;
using namespace medview::test;

/// Files that other people and programs have made.
class TestSharedData : public QObject
{
    Q_OBJECT

private slots:
    void everyTableArrives_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<int>("rows");
        QTest::addColumn<QString>("query");
        QTest::addColumn<int>("matching");
        QTest::newRow("dermatology") << "tables/dermatology.csv" << 366 << "age is missing" << 8;
        QTest::newRow("polyps") << "tables/polyps.csv" << 22 << "patient = 001 and number12m is missing" << 1;
        QTest::newRow("merged headings")
            << "tables/messy_bp.xlsx" << 20 << R"("Visit 3 HR" is recorded)" << 20;
        QTest::newRow("checkboxes") << "redcap/checkboxes-1/data.csv" << 4
                                    << "check_two exactly (B, D) and check_one is missing" << 1;
        QTest::newRow("commas") << "redcap/decimal-comma-and-dot/data.csv" << 4
                                << "height_comma between 1.5 and 2" << 4;
        QTest::newRow("events") << "redcap/longitudinal/data.csv" << 18 << "patient = 100" << 6;
    }
    void everyTableArrives()
    {
        QFETCH(QString, path);
        QFETCH(int, rows);
        QFETCH(QString, query);
        QFETCH(int, matching);
        QStringList sources(sharedPath("data/" + path));
        if (path.startsWith("redcap"))
            sources << QString(sources.first()).replace("data.csv", "dictionary.csv");
        TestBase base;
        const ImportReport report = base.import(sources, nullptr, false, {.missing = {"?", "NA"}});
        QCOMPARE(report.added, rows);
        QCOMPARE(report.refused + report.warnings, 0);
        QCOMPARE(base.find(query).split(' ', Qt::SkipEmptyParts).size(), matching);
        QCOMPARE(base.import(sources, nullptr, false, {.missing = {"?", "NA"}}).alreadyPresent, rows);
    }

    void aPivotTableIsExplained()
    {
        QStringList messages;
        QCOMPARE(TestBase().import({sharedPath("data/tables/messy_cirrhosis.xlsx")}, &messages).added, 0);
        VERIFY_CONTAINS(messages.join(' '), "it is a pivot table");
    }

    void aResponseFindsItsQuestionnaire()
    {
        TestBase base;
        const ImportReport report = base.import({sharedPath("data/fhir/QuestionnaireResponse-gcs.json"),
                                                 sharedPath("data/fhir/Questionnaire-gcs.json")});
        QCOMPARE(report.added, 1);
        const Examination record = base.examinations().first();
        QCOMPARE(record.observations.size(), 3);
        for (const Observation &answer : record.observations)
            QVERIFY2(base.searcher().catalogue().wording().isListed(answer.attribute, answer.values.first()),
                     qPrintable(answer.values.first()));
    }
};

MEDVIEW_TEST(TestSharedData)
#include "TestSharedData.moc"
