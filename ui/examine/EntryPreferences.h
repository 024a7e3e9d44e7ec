#pragma once

#include "knowledgebase/model/Protocol.h"
#include "ui/style/Language.h"

class QSettings;

namespace medview::ui {

/// How one user wants a protocol's form. Sections are named by sectionKey().
struct EntryPreferences
{
    static constexpr int smallestText = 80;
    static constexpr int largestText = 160;

    static EntryPreferences load(const QSettings &settings, const QString &protocol);
    void save(QSettings &settings, const QString &protocol) const;

    /// The sections' places in the protocol, as the user has ordered them. One that is new to the
    /// order follows the one that precedes it in the protocol.
    QList<int> arrange(const QList<Section> &sections) const;

    QStringList order;
    QStringList hidden;
    QStringList folded;
    // These hold for every protocol.
    int textPercent = 100;
    bool hasAssistant = true;
    QString language = interfaceLanguage();
};

QString sectionKey(const Section &section);

} // namespace medview::ui
