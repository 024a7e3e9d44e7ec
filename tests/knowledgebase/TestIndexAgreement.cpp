#include "knowledgebase/search/Curation.h"
#include "tests/support/Property.h"
#include "tests/support/TestBase.h"

using namespace medview;
using namespace medview::test;

namespace {

using Kind = VocabularyEntry::Kind;

/// A mapping only ever leads to a later name, so few vocabularies have a cycle.
const QStringList &names()
{
    static const QStringList all{"Röd",    "röd", "true", "A",          "3,0", "3",          "2 cm",
                                 "2,0 cm", "7.5", "Rod",  "2001-01-05", "low", "10 or more", "top"};
    return all;
}

QString someAttribute()
{
    return oneOf({"A", "a", "B", "C"});
}

Examination randomExamination(int id)
{
    Examination made = examination(
        QString::number(id), oneOf({"Q00019600", "q00019600", "Q00029851", "42", "42.0"}),
        oneOf({"", "2001-01-01", "2001-01-01", "2001-01-01T10:00", "2001-01-05", "2001-02-01", "2003-01-01"}),
        "");
    for (int count = between(0, 5); count > 0; --count)
        made.add(oneIn(15) ? "age" : someAttribute(), oneOf(names().first(12)));
    return made;
}

VocabularyEntry randomEntry()
{
    const Kind kind = oneIn(3) ? Kind::Corrections : Kind::Classes;
    Grouping grouping{oneOf({"g1", "g2"})};
    for (int count = between(1, 4); count > 0; --count) {
        const int from = between(0, 12);
        grouping.add(names().at(from), names().at(between(from + 1, 13)));
    }
    if (kind == Kind::Classes && oneIn(2))
        grouping.ranges.append({oneOf({"low", "10 or more"}),
                                NumericRange::Bound{1.0 * between(0, 3), oneIn(2)},
                                NumericRange::Bound{1.0 * between(3, 8), oneIn(2)}});
    return VocabularyEntry::from(kind, grouping,
                                 oneIn(2) ? someAttribute() : oneOf({"", "both", "age", "rule"}));
}

QString randomTest()
{
    const QString attribute =
        oneIn(2) ? someAttribute() : oneOf({"both", "wider", "rule", "kind", "age", "sex", "patient"});
    const auto value = [] {
        return quotedForQuery(oneIn(5) ? oneOf({"yes", "no", "female", "42", "2"}) : oneOf(names()));
    };
    switch (between(0, 7)) {
    case 0:
    case 1:
        return attribute + oneOf({" = ", " != "}) + value();
    case 2:
    case 3:
        return attribute + oneOf({" any (", " all (", " only (", " exactly ("}) + value() + ", " + value()
            + ')';
    case 4:
        return attribute
            + oneOf({" < 3", " <= 3", " > 2", " >= \"2 cm\"", " between 2 and 41", " > 2001-01-01"});
    case 5:
        return (oneIn(4) ? anything : attribute) + " contains " + oneOf({"ö", "\",0\"", "o", "2"});
    case 6:
        return attribute + oneOf({" is missing", " is recorded"});
    default:
        return oneOf({"first visit", "last visit", "date < 2001-01-05", "date = 2001-01-01"});
    }
}

QString randomQuery(int depth)
{
    const auto part = [depth] { return '(' + randomQuery(depth - 1) + ')'; };
    switch (depth == 0 ? 0 : between(0, 5)) {
    case 0:
        return randomTest();
    case 1:
        return "not " + part();
    case 2:
        return "ever " + part();
    case 3:
        return part() + " then " + part()
            + oneOf({"", " within 0 days", " within 4 days", " within 31 days"});
    default:
        return part() + oneOf({" and ", " or "}) + part();
    }
}

void changeAtRandom(TestBase &base, int &nextId)
{
    RecordStore &records = base.store().records();
    const std::vector<Seq> current = toVector(base.searcher().current());
    Transaction transaction = base.store().transaction();
    for (const Seq seq : current) {
        if (oneIn(5))
            records.amend(seq, randomExamination(0), Stamp::now("amended"));
        else if (oneIn(8))
            records.withdraw(seq, Stamp::now("withdrawn"));
    }
    for (int count = between(1, 8); count > 0; --count)
        records.add(randomExamination(nextId++), Stamp::now());
    transaction.commit();
    if (oneIn(2))
        IndexStore(base.store()).update();
    for (int count = between(0, 3); count > 0; --count) {
        const VocabularyEntry entry = randomEntry();
        const QString refusal =
            errorOf([&] { curation::define(base.store(), base.searcher().catalogue(), {entry}); });
        RC_LOG() << entry.attribute.toStdString() << ": " << entry.source.toStdString()
                 << refusal.toStdString() << '\n';
    }
}

} // namespace

class TestIndexAgreement : public QObject
{
    Q_OBJECT

private slots:
    void theIndexAnswersAsTheMachineDoes()
    {
        int telling = 0;
        const auto property = [&telling] {
            TestBase base;
            base.store().publish({"p", 0, {}, {{{}, {{"A"}, {"B"}, {"C"}}}}}, Stamp::now());
            base.define(Kind::Concept,
                        "definition rule. rule = 'Röd' -> a, not(low -> b). rule = X -> c, X > 2.");
            base.define(Kind::Concept, "definition kind. kind = X -> b, X. kind = yes -> rule, top.");
            base.define(Kind::Attribute, "definition c. both = a. both = b. wider = both. wider = kind.");
            int nextId = 0;
            for (int round = 0; round < 3; ++round) {
                changeAtRandom(base, nextId);
                // One searcher has followed every change; the other starts from what is stored.
                Searcher fresh(base.store());
                fresh.refresh();
                Searcher &searcher = base.searcher();
                for (int i = 0; i < 12; ++i) {
                    const QString text = randomQuery(between(0, 3));
                    RC_LOG() << text.toStdString() << '\n';
                    const Query query = searcher.prepare(text);
                    for (const bool holds : {true, false}) {
                        const std::vector<Seq> expected = toVector(searcher.scan(query, {}, holds));
                        RC_ASSERT(toVector(searcher.find(query, {}, holds)) == expected);
                        RC_ASSERT(toVector(fresh.find(fresh.prepare(Query::parse(text).toText()), {}, holds))
                                  == expected);
                        telling +=
                            holds && !expected.empty() && expected.size() < searcher.current().cardinality()
                            ? 1
                            : 0;
                    }
                }
            }
        };
        QVERIFY(rc::check(property));
        QVERIFY2(telling > 1000, QByteArray::number(telling).constData());
    }
};

MEDVIEW_TEST(TestIndexAgreement)
#include "TestIndexAgreement.moc"
