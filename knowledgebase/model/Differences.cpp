#include "knowledgebase/model/Differences.h"

namespace medview {
namespace {

QStringList dateOf(const Examination &examination)
{
    return examination.date.isKnown() ? QStringList(examination.date.toString().replace('T', ' '))
                                      : QStringList();
}

/// Those of one that the other lacks.
QStringList picturesOnlyIn(const Examination &one, const Examination &other)
{
    QStringList names;
    for (const PictureRef &picture : one.pictures) {
        if (!other.pictures.contains(picture))
            names << (picture.caption.isEmpty() ? picture.name : picture.name + " (" + picture.caption + ')');
    }
    return names;
}

} // namespace

QList<Difference> differencesBetween(const Examination &before, const Examination &after)
{
    QList<Difference> found{{derived::patient, {before.patient}, {after.patient}},
                            {derived::date, dateOf(before), dateOf(after)}};
    for (const auto &[attribute, values] : after.observations)
        found.append({attribute, before.values(attribute), values});
    for (const auto &[attribute, values] : before.observations) {
        if (after.values(attribute).isEmpty())
            found.append({attribute, values, {}});
    }
    found.removeIf([](const Difference &difference) { return difference.before == difference.after; });
    if (const Difference pictures{derived::pictures, picturesOnlyIn(before, after),
                                  picturesOnlyIn(after, before)};
        !pictures.before.isEmpty() || !pictures.after.isEmpty())
        found.append(pictures);
    return found;
}

} // namespace medview
