#include "knowledgebase/analysis/CaseSpace.h"
#include "knowledgebase/analysis/Evaluation.h"
#include "knowledgebase/analysis/Figures.h"
#include "knowledgebase/analysis/Patterns.h"
#include "knowledgebase/demo/DemoClinic.h"
#include "tests/support/TestBase.h"

#include <QRandomGenerator>

using namespace medview;
using namespace medview::analysis;
using namespace medview::test;
using Kind = View::Kind;

namespace {

Figure figureIn(TestBase &base, const View &view, const Setting &setting = {})
{
    Analyst analyst;
    analyst.attach(base.searcher());
    return figureOf(analyst, view, setting);
}

QString tableOf(const Figure &figure)
{
    QStringList lines;
    for (const QStringList &row : figure.table.toRows().mid(1))
        lines << row.join(' ').simplified();
    return lines.join(" / ");
}

QString nearestTo(TestBase &base, const QString &answers, const Measure &measure = {})
{
    Analyst analyst;
    analyst.attach(base.searcher());
    CaseSpace space(analyst, measure, analyst.census().current());
    QStringList found;
    for (const auto &[place, similarity] :
         space.nearest(space.similaritiesTo(analyst, examination("", "?", "", answers)), 0, 10))
        found << base.store().records().idAt(space.seqs()[place]) + ' ' + QString::number(similarity, 'f', 2);
    return found.join(", ");
}

} // namespace

class TestAnalysis : public QObject
{
    Q_OBJECT

private slots:
    void everyCountHasItsUnitAndItsUnknowns()
    {
        TestBase base;
        base.add("1", "A", "2001-01-01", "Ulcer = Yes; Pain = 2; Years = 67");
        base.add("2", "A", "2002-01-01", "Ulcer = yes; Years = 7");
        base.add("3", "A", "2003-01-01", "Ulcer = Yess; Pain = 4; Years = 72");
        base.add("4", "B", "", "Ulcer = No; Years = old");
        base.define(VocabularyEntry::Kind::Corrections, "definition c. 'Yess' = 'Yes'.", "Ulcer");
        QCOMPARE(tableOf(figureIn(base, {Kind::Bars, {{"Ulcer"}}})), "Yes 3 75.0% / No 1 25.0% / Unknown 0");
        QCOMPARE(tableOf(figureIn(base, {Kind::Bars, {{"Ulcer"}}}, {.unit = Unit::Patients})),
                 "Yes 1 50.0% / No 1 50.0% / Unknown 0");
        QCOMPARE(tableOf(figureIn(base, {Kind::Bars, {{"Years"}}})),
                 "7 1 25.0% / 67 1 25.0% / 72 1 25.0% / Old 1 25.0% / Unknown 0");

        const Figure pain = figureIn(base, {Kind::Box, {{"Pain"}}}, {.scope = {"patient = A"}});
        QCOMPARE(pain.denominator, "2 of 3 examinations  ·  1 unknown");
        VERIFY_CONTAINS(pain.results.join(' '), "Mean 3,");
        const Figure years = figureIn(base, {Kind::Histogram, {{"Years"}}});
        QCOMPARE(tableOf(years), "0–19 1 33.3% / 20–39 0 0.0% / 40–59 0 0.0% / 60–79 2 66.7% / Unknown 1");
        VERIFY_CONTAINS(years.cautions.join(' '), "1 examination with text");
        VERIFY_CONTAINS(figureIn(base, {Kind::CrossTable, {{"Ulcer"}}, {"Years"}}).cautions.join(' '),
                        "counted more than once (4 counts from 2 patients)");
    }

    void aClassOpensToItsMembers()
    {
        TestBase base;
        for (const char *country : {"Norge", "Sverige", "Polen", "Iran"})
            base.add(country, country, "", QString("Land = ") + country);
        base.define(
            VocabularyEntry::Kind::Classes,
            "definition r. 'Norge' = 'Nordic'. 'Sverige' = 'Nordic'. 'Nordic' = 'Europe'. 'Polen' = 'Europe'.",
            "Land");
        const auto shown = [&base](const QStringList &opened) {
            return tableOf(figureIn(base, {Kind::Bars, {{"Land", true, opened}}}))
                .remove(QRegularExpression(R"( \S+%| / Unknown 0)"));
        };
        QCOMPARE(shown({}), "Europe 3 / Iran 1");
        QCOMPARE(shown({"Europe"}), "Nordic 2 / Polen 1 / Iran 1");
        QCOMPARE(shown({"Europe", "Nordic"}), "Norge 1 / Sverige 1 / Polen 1 / Iran 1");
        // Two steps to the nearest shared class, three to the next, and none at all.
        QCOMPARE(nearestTo(base, "Land = Norge"), "Norge 1.00, Sverige 0.50, Polen 0.40");
    }

    /// Whatever a mark says it can be found by, finds just its examinations.
    void everyMarkAgreesWithItsSearch()
    {
        const Folder folder;
        demo::createClinic(folder.path("d.medview"), {.examinations = 400}, {});
        const auto store = Store::open(folder.path("d.medview"));
        Searcher searcher(*store);
        searcher.refresh();
        Analyst analyst;
        analyst.attach(searcher);
        qint64 checked = 0;
        for (const View &view : {View{Kind::Bars, {{"Diagnosis", true}}, {"Smoke", true}},
                                 View{Kind::Histogram, {{"Vas-now"}}, {"sex"}}, View{Kind::Time, {{"date"}}},
                                 View{Kind::CrossTable, {{"age"}}, {"Drug"}}, View{Kind::Rules}}) {
            for (const std::vector<Mark> &row : figureOf(analyst, view, {}).table.rows) {
                for (const Mark &cell : row) {
                    QVERIFY2(cell.query.isEmpty() || searcher.find(searcher.prepare(cell.query)) == cell.rows,
                             qPrintable(cell.query));
                    checked += cell.query.isEmpty() ? 0 : 1;
                }
            }
        }
        QVERIFY(checked > 200);
    }

    void awkwardDataGivesAReadableView()
    {
        TestBase base;
        Transaction transaction = base.store().transaction();
        for (int number = 0; number < 10'000; ++number)
            base.add(QString::number(number), QString::number(number / 2), "",
                     QStringLiteral("Many = v%1; Size = %2; Same = 1")
                         .arg(number)
                         .arg(number % 50 == 0 ? "large" : QString::number(number)));
        transaction.commit();
        base.store().publish(Protocol::oralMedicine(), Stamp::now());
        Analyst analyst;
        analyst.attach(base.searcher());
        for (int kind = 0; kind <= static_cast<int>(Kind::Cube); ++kind) {
            for (const char *attribute : {"Many", "Size", "Same", "Smoke"}) {
                const View view{static_cast<Kind>(kind), {{attribute}}, {"Size"}};
                const Figure figure = figureOf(analyst, view, {.patient = "7"});
                const bool isShort =
                    figure.table.rows.size() <= 50 || view.kind == Kind::Scatter || view.kind == Kind::Mouth;
                QVERIFY2(!figure.emptiness.isEmpty() || (!figure.denominator.isEmpty() && isShort),
                         qPrintable(View::kindNames().at(kind) + ' ' + attribute));
                VERIFY_CONTAINS(figureOf(analyst, view, {.scope = {"Same = 2"}}).emptiness,
                                "no examinations here");
            }
        }
        VERIFY_CONTAINS(tableOf(figureOf(analyst, {Kind::Bars, {{"Many"}}}, {})),
                        "Other (9,981 values) 9981");
        VERIFY_CONTAINS(figureOf(analyst, {Kind::Bars, {{"Smoke"}}}, {}).emptiness,
                        "None of these examinations records Smoking");
        VERIFY_CONTAINS(figureOf(analyst, {Kind::Findings}, {}).emptiness, "Select some");

        const Figure bundled = figureOf(analyst, {Kind::Cube, {{"Size"}, {"Same"}}}, {});
        RowSet drawn;
        for (const Cube::Segment &segment : std::get<Cube>(bundled.data).segments)
            drawn |= segment.mark.rows;
        QVERIFY(std::get<Cube>(bundled.data).isBundled && drawn == analyst.census().current());
    }

    void theCubeJoinsSeveralValuesWithinTheirPlane()
    {
        TestBase base;
        base.add("1", "A", "", "X = a | b; Y = c");
        base.add("2", "B", "", "X = a");
        const Figure figure = figureIn(base, {Kind::Cube, {{"X"}, {"Y"}}});
        QStringList lines;
        for (const Cube::Segment &segment : std::get<Cube>(figure.data).segments)
            lines << segment.mark.label;
        QCOMPARE(lines, (QStringList{"A → C", "A → Unknown", "B + A"}));
    }

    void similarityLeavesOutUnknownsAndDiscountsThinOverlap()
    {
        TestBase base;
        base.add("same", "A", "", "N = 0; S = a | b; T = x; U = y");
        base.add("thin", "B", "", "T = x");
        base.add("half", "C", "", "N = 5; S = a | c; T = z; U = y");
        base.add("far", "D", "", "N = 10");
        base.add("again", "A", "", "N = 1; S = a | b; T = x; U = y");
        QCOMPARE(nearestTo(base, "N = 0; S = a | b; T = x; U = y"), "same 1.00, thin 0.50, half 0.50");
        QCOMPARE(nearestTo(base, "N = 0; T = z", {.terms = {{"N", 3, 20}, {"T", 1}}}),
                 "half 0.81, same 0.75, far 0.43");
        QCOMPARE(nearestTo(base, "N = 0; T = z", {.ignored = {"n"}}), "half 1.00");
    }

    /// Labels that only the patient's own visits could tell must stay unpredictable.
    void evaluationNeverSeesThePatientUnderTest()
    {
        TestBase base;
        QRandomGenerator random(3);
        Transaction transaction = base.store().transaction();
        for (int patient = 0; patient < 120; ++patient) {
            QString answers =
                QStringLiteral("Luck = l%1; Truth = t%2; Sign = s%2").arg(random.bounded(2)).arg(patient % 2);
            for (int noise = 0; noise < 30; ++noise)
                answers += QStringLiteral("; N%1 = n%2").arg(noise).arg(random.bounded(4));
            for (int visit = 0; visit < 3; ++visit)
                base.add(QStringLiteral("%1-%2").arg(patient).arg(visit), QString::number(patient), "",
                         answers);
        }
        transaction.commit();
        Analyst analyst;
        analyst.attach(base.searcher());
        for (const bool learns : {false, true})
            QVERIFY(Evaluation::of(analyst, {}, "Luck", 1, learns).correct < 245);
        QVERIFY(Evaluation::of(analyst, {}, "Truth", 5, false).correct < 360);
        QCOMPARE(Evaluation::of(analyst, {}, "Truth", 5, true).correct, 360);
        QCOMPARE(std::ranges::max(learnedMeasure(analyst, {}, "Truth").terms, {}, &Measure::Term::weight)
                     .attribute,
                 "Sign");
    }

    void miningFindsWhatIsPlantedAndNothingInShuffledData()
    {
        const Folder folder;
        demo::createClinic(folder.path("d.medview"), {.examinations = 1500}, {});
        const auto store = Store::open(folder.path("d.medview"));
        Searcher searcher(*store);
        searcher.refresh();
        Analyst analyst;
        analyst.attach(searcher);
        QVERIFY(figureOf(analyst, {Kind::Rules}, {}).table.rows.size() > 100);
        const auto selection =
            std::make_shared<RowSet>(searcher.find(searcher.prepare("Diagnosis = \"Any leukoplakia\"")));
        VERIFY_CONTAINS(tableOf(figureOf(analyst, {Kind::Findings}, {.selection = selection})),
                        "Smoking: Smoker");

        // Each attribute's answers are dealt out anew among the same patients.
        QList<Examination> records;
        QMap<QString, QList<QStringList>> answers;
        for (const Seq seq :
             toVector(analyst.census().onePerPatient(searcher.current(), Census::End::Earliest))) {
            for (const Observation &observation : store->records().at(seq).examination.observations)
                answers[observation.attribute] << observation.values;
            records << examination(QString::number(seq), QString::number(seq), "", "");
        }
        QRandomGenerator random(5);
        for (auto [attribute, dealt] : answers.asKeyValueRange()) {
            dealt.resize(records.size());
            std::ranges::shuffle(dealt, random);
            for (qsizetype place = 0; place < records.size(); ++place)
                records[place].observations += dealt[place].isEmpty()
                    ? QList<Observation>()
                    : QList<Observation>{{attribute, dealt[place]}};
        }
        TestBase shuffled;
        Transaction transaction = shuffled.store().transaction();
        for (const Examination &record : std::as_const(records))
            shuffled.store().records().add(record, Stamp::now());
        transaction.commit();
        QVERIFY(figureIn(shuffled, {Kind::Rules}).table.rows.size() <= 1);
    }

    void groupsAndWorkspacesAreKept()
    {
        TestBase base;
        const Seq first = base.add("1", "A", "", "X = a");
        base.add("2", "B", "", "X = a");
        saveGroup(base.store(), {"Mine", 3, "X: a", rowsOf({first})});
        base.store().records().amend(first, examination("1", "A", "", "X = b"), Stamp::now("slip"));
        QCOMPARE(groupsOf(base.store()).first().origin, "X: a");
        QCOMPARE(tableOf(figureIn(base, {Kind::Bars, {{"X"}}}, {.scope = {.groupName = "Mine"}})),
                 "B 1 100.0% / Unknown 0");

        const View view{Kind::Cube, {{"X", true, {"c"}}}, {Variable::groups}, {"Y"}, {"p", "q"}, "m", 3,
                        {},         {{"yaw", 12.5}}};
        saveExploration(base.store(), {"Study", {"X = a"}, Unit::Patients, {view}});
        const Exploration read = explorationsOf(base.store()).first();
        QVERIFY(read.unit == Unit::Patients && read.scope.query == "X = a"
                && read.views.first().toJson() == view.toJson());
    }
};

MEDVIEW_TEST(TestAnalysis)
#include "TestAnalysis.moc"
