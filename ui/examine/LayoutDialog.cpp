#include "ui/examine/LayoutDialog.h"

#include "knowledgebase/model/Error.h"
#include "ui/widgets/FormDialog.h"
#include "ui/widgets/Languages.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QSpinBox>
#include <QTreeWidget>

namespace medview::ui {
namespace {

enum Column { ShownColumn, FoldedColumn };

QTreeWidget *makeSectionTable(const Protocol &protocol, const EntryPreferences &preferences)
{
    auto *table = new QTreeWidget;
    table->setObjectName("layoutSections");
    table->setHeaderLabels({FormDialog::tr("Show the section"), FormDialog::tr("Folded")});
    table->setRootIsDecorated(false);
    table->setSelectionBehavior(QAbstractItemView::SelectItems);
    table->header()->setStretchLastSection(false);
    table->header()->setSectionResizeMode(ShownColumn, QHeaderView::Stretch);
    table->setMinimumHeight(240);
    for (const int section : preferences.arrange(protocol.sections)) {
        const QString key = sectionKey(protocol.sections[section]);
        auto *item = new QTreeWidgetItem(table, {protocol.sections[section].title.in(preferences.language)});
        item->setData(ShownColumn, Qt::UserRole, key);
        item->setCheckState(ShownColumn, preferences.hidden.contains(key) ? Qt::Unchecked : Qt::Checked);
        item->setCheckState(FoldedColumn, preferences.folded.contains(key) ? Qt::Checked : Qt::Unchecked);
    }
    table->setCurrentItem(table->topLevelItem(0));
    return table;
}

QPushButton *makeMover(QTreeWidget *table, int step)
{
    QPushButton *button = makeButton(step < 0 ? FormDialog::tr("Move up") : FormDialog::tr("Move down"), "",
                                     step < 0 ? "up" : "down");
    button->setObjectName(step < 0 ? "moveUp" : "moveDown");
    bindShortcut(button, Qt::ALT | (step < 0 ? Qt::Key_Up : Qt::Key_Down));
    QObject::connect(button, &QPushButton::clicked, table, [table, step] {
        const int from = table->currentIndex().row();
        if (from < 0 || from + step < 0 || from + step >= table->topLevelItemCount())
            return;
        table->insertTopLevelItem(from + step, table->takeTopLevelItem(from));
        table->setCurrentItem(table->topLevelItem(from + step));
    });
    return button;
}

void readSections(const QTreeWidget &table, EntryPreferences &preferences)
{
    for (int row = 0; row < table.topLevelItemCount(); ++row) {
        const QTreeWidgetItem *item = table.topLevelItem(row);
        preferences.order << item->data(ShownColumn, Qt::UserRole).toString();
        if (item->checkState(ShownColumn) == Qt::Unchecked)
            preferences.hidden << preferences.order.last();
        if (item->checkState(FoldedColumn) == Qt::Checked)
            preferences.folded << preferences.order.last();
    }
    if (!preferences.order.isEmpty() && preferences.hidden == preferences.order)
        throw Error(FormDialog::tr("Leave at least one section shown."));
}

} // namespace

void askForLayout(QWidget *parent, const Protocol &protocol, const EntryPreferences &preferences,
                  const std::function<void(const EntryPreferences &)> &apply)
{
    auto *dialog = new FormDialog(parent, FormDialog::tr("Your layout"), FormDialog::tr("Apply"));
    QTreeWidget *table = makeSectionTable(protocol, preferences);
    auto *size = new QSpinBox;
    size->setObjectName("textSize");
    size->setAccessibleName(FormDialog::tr("Text size"));
    size->setRange(EntryPreferences::smallestText, EntryPreferences::largestText);
    size->setSingleStep(10);
    size->setSuffix(" %");
    size->setValue(preferences.textPercent);
    QComboBox *language =
        makeLanguageBox(QStringList{"en", "sv"} + protocol.title.byLanguage.keys(), preferences.language);
    auto *assistant =
        new QCheckBox(FormDialog::tr("Assistant: likeliest values first, and unusual combinations"));
    assistant->setObjectName("hasAssistant");
    assistant->setChecked(preferences.hasAssistant);

    dialog->addField({}, table, 1);
    dialog->addField({}, holding(row({makeMover(table, -1), makeMover(table, 1), {}})));
    dialog->addField({},
                     holding(row({makeLabel(FormDialog::tr("Text size")),
                                  size,
                                  {},
                                  makeLabel(FormDialog::tr("Language")),
                                  language})));
    dialog->addField({}, assistant);
    dialog->ask([=] {
        EntryPreferences chosen{
            {}, {}, {}, size->value(), assistant->isChecked(), language->currentData().toString()};
        readSections(*table, chosen);
        apply(chosen);
    });
}

} // namespace medview::ui
