#pragma once

#include <QStringList>

namespace medview::ui {

struct HelpTopic
{
    struct Key
    {
        QString keys;
        QString effect;
    };

    QString title;
    QStringList paragraphs;
    QList<Key> keys;
};

/// One for each workspace, in the order of Workbench::Page, and then one for the window as a whole.
QList<HelpTopic> helpTopics();

} // namespace medview::ui
