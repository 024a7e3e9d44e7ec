#include "ui/examine/EntryPreferences.h"

#include "ui/style/Language.h"

#include <QSettings>

namespace medview::ui {
namespace {

QString groupOf(const QString &protocol)
{
    return "entry/" + QString::fromLatin1(protocol.toUtf8().toPercentEncoding()) + '/';
}

} // namespace

QString sectionKey(const Section &section)
{
    return section.title.in("en");
}

EntryPreferences EntryPreferences::load(const QSettings &settings, const QString &protocol)
{
    const QString group = groupOf(protocol);
    return {settings.value(group + "order").toStringList(),
            settings.value(group + "hidden").toStringList(),
            settings.value(group + "folded").toStringList(),
            std::clamp(settings.value("entry/textPercent", 100).toInt(), smallestText, largestText),
            settings.value("entry/assistant", true).toBool(),
            settings.value("entry/language", interfaceLanguage()).toString()};
}

void EntryPreferences::save(QSettings &settings, const QString &protocol) const
{
    const QString group = groupOf(protocol);
    settings.setValue(group + "order", order);
    settings.setValue(group + "hidden", hidden);
    settings.setValue(group + "folded", folded);
    settings.setValue("entry/textPercent", textPercent);
    settings.setValue("entry/assistant", hasAssistant);
    settings.setValue("entry/language", language);
}

QList<int> EntryPreferences::arrange(const QList<Section> &sections) const
{
    QList<std::pair<qsizetype, int>> ranked;
    qsizetype rank = -1;
    for (int section = 0; section < sections.size(); ++section) {
        if (const qsizetype place = order.indexOf(sectionKey(sections[section])); place >= 0)
            rank = place;
        ranked.append({rank, section});
    }
    std::ranges::sort(ranked);
    QList<int> arranged;
    for (const auto &entry : std::as_const(ranked))
        arranged << entry.second;
    return arranged;
}

} // namespace medview::ui
