#include "knowledgebase/model/MouthSites.h"

namespace medview::mouth {
namespace {

ListedValue named(const QString &value, const QString &english, const QString &swedish = {})
{
    ListedValue listed{value, {{{"en", english}}}};
    if (!swedish.isEmpty())
        listed.names.byLanguage.insert("sv", swedish);
    return listed;
}

QList<ListedValue> makeSites()
{
    // In the order of Region, under the values that MedView's clinics record.
    QList<ListedValue> all{
        named("Höger buccalslemhinna regio", "right buccal mucosa", "höger buccalslemhinna"),
        named("Vänster buccalslemhinna regio", "left buccal mucosa", "vänster buccalslemhinna"),
        named("Tungrandens högra sida", "right tongue margin"),
        named("Tungrandens vänstra sida", "left tongue margin"),
        named("Tungryggen", "dorsum of the tongue"),
        named("Tungspetsen", "tip of the tongue"),
        named("Tungans undersida", "underside of the tongue"),
        named("Munbotten", "floor of the mouth"),
        named("Hårda gommen", "hard palate"),
        named("Mjuka gommen", "soft palate"),
        named("Gingiva överkäke", "upper gingiva", "gingivan i överkäken"),
        named("Gingiva underkäke", "lower gingiva", "gingivan i underkäken"),
        named("Överläppens insida regio", "inner upper lip", "överläppens insida"),
        named("Underläppens insida regio", "inner lower lip", "underläppens insida"),
        named("Läppröda", "vermilion"),
        named("Mungipor", "corners of the mouth", "mungiporna"),
        named("Omslagsveck överkäke", "upper vestibule", "omslagsvecket i överkäken"),
        named("Omslagsveck underkäke", "lower vestibule", "omslagsvecket i underkäken"),
        named("Retromolart", "retromolar area", "retromolarområdet"),
        named("Svalget", "pharynx"),
        named("Hela munhålan", "whole mouth"),
    };
    for (int quadrant = 1; quadrant <= 8; ++quadrant) {
        for (int tooth = 1; tooth <= (quadrant <= 4 ? 8 : 5); ++tooth) {
            const int number = (10 * quadrant) + tooth;
            all << named(valueOfTooth(number), QStringLiteral("tooth %1").arg(number));
        }
    }
    return all;
}

} // namespace

const QList<ListedValue> &sites()
{
    static const QList<ListedValue> all = makeSites();
    return all;
}

QString valueOf(Region region)
{
    return sites().at(static_cast<qsizetype>(region)).value;
}

QString valueOfTooth(int fdiNumber)
{
    // With a word, so that it is never taken for one of MedView's numeric site codes.
    return QStringLiteral("Tand %1").arg(fdiNumber);
}

} // namespace medview::mouth
