#include "ui/shell/HelpDialog.h"

#include "knowledgebase/model/Text.h"
#include "ui/shell/HelpTopics.h"
#include "ui/widgets/Choices.h"
#include "ui/widgets/Controls.h"
#include "ui/widgets/ReadingView.h"

#include <QDialog>
#include <QListView>

namespace medview::ui {
namespace {

QString keysOf(const HelpTopic &topic)
{
    QString html = "<table width=100% cellspacing=0 cellpadding=3>";
    for (const auto &[keys, effect] : topic.keys)
        html += "<tr><td class=value width=170>" + keys.toHtmlEscaped() + "</td><td>" + effect.toHtmlEscaped()
            + "</td></tr>";
    return html + "</table>";
}

QString pageOf(const HelpTopic &topic)
{
    QString html;
    for (const QString &paragraph : topic.paragraphs)
        html += "<p style='margin-bottom:10px'>" + paragraph.toHtmlEscaped() + "</p>";
    return html + "<h3>" + tr("Keys") + "</h3>" + keysOf(topic);
}

/// The list of shortcuts comes after the topics, and a negative place counts from the end.
void showPage(QWidget *parent, int place)
{
    QList<Choice> pages;
    QString shortcuts;
    const QList<HelpTopic> topics = helpTopics();
    for (const HelpTopic &topic : topics) {
        pages.append({pageOf(topic), topic.title});
        const QString part = "<h3>" + topic.title + "</h3>" + keysOf(topic);
        shortcuts = &topic == &topics.last() ? part + shortcuts : shortcuts + part;
    }
    pages.append({shortcuts, tr("Keyboard shortcuts")});

    auto *dialog = new QDialog(parent);
    auto *model = new ChoiceModel;
    QListView *list = makeChoiceList(model);
    QLabel *title = makeLabel({}, "title");
    auto *text = new ReadingView;
    QPushButton *close = makeButton(tr("Close"));
    model->setChoices(pages);
    list->setAccessibleName(tr("Topics"));
    list->setFixedWidth(190);
    title->setObjectName("helpTitle");
    text->setObjectName("helpText");
    dialog->setWindowTitle(QStringLiteral("MedView"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setLayout(padded(
        row({list,
             {column({title, {makeCard(column({text}), space::large), 1}, row({{}, close})}, space::medium),
              1}},
            space::large),
        space::large));
    dialog->resize(840, 600);
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::accept);
    QObject::connect(list->selectionModel(), &QItemSelectionModel::currentChanged, dialog,
                     [=](const QModelIndex &index) {
                         const Choice page = pages.value(index.row());
                         title->setText(page.text);
                         text->setAccessibleName(page.text);
                         text->setContent(page.value);
                     });
    list->setCurrentIndex(model->index(place < 0 ? model->rowCount() + place : place));
    dialog->open();
    list->setFocus();
}

} // namespace

void showHelp(QWidget *parent, std::optional<Workbench::Page> page)
{
    showPage(parent, page ? static_cast<int>(*page) : -2);
}

void showShortcuts(QWidget *parent)
{
    showPage(parent, -1);
}

} // namespace medview::ui
