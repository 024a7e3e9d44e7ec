#include "ui/vocabulary/ClassesPage.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/search/Curation.h"
#include "ui/vocabulary/ClassTree.h"
#include "ui/widgets/Choices.h"
#include "ui/widgets/FormDialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListView>

namespace medview::ui {
namespace {

using Node = ClassTree::Node;

QString requiredName(const QLineEdit *field)
{
    QString name = cleaned(field->text());
    if (name.isEmpty())
        throw Error(ClassesPage::tr("Give it a name."));
    return name;
}

std::optional<NumericRange::Bound> boundIn(const QLineEdit *field, bool isIncluded)
{
    const QString text = field->text().trimmed();
    const auto quantity = Quantity::parse(text);
    if (!quantity && !text.isEmpty())
        throw Error(ClassesPage::tr("“%1” is not a number.").arg(text));
    return quantity ? std::optional(NumericRange::Bound{quantity->number, isIncluded}) : std::nullopt;
}

} // namespace

ClassesPage::ClassesPage(Session &session)
    : SessionView(session)
    , m_request(session.worker())
    , m_groupings(new QComboBox)
    , m_isActive(new QCheckBox(tr("In use")))
    , m_banner(new Banner)
    , m_filter(makeSearchField(tr("Filter values")))
    , m_onlyUngrouped(new QCheckBox(tr("Not yet in a class")))
    , m_valueModel(new ChoiceModel)
    , m_values(makeChoiceList(m_valueModel))
    , m_tree(new ClassTree)
    , m_add(makeButton(tr("Add to the selected class")))
    , m_nest(makeButton(tr("Nest in…"), "quiet"))
    , m_rename(makeButton(tr("Rename…"), "quiet"))
    , m_remove(makeButton(tr("Remove"), "quiet"))
{
    m_groupings->setAccessibleName(tr("Grouping"));
    m_groupings->setMinimumWidth(220);
    m_isActive->setToolTip(tr("A grouping that is not in use stays in the library, and has no effect."));
    m_banner->setObjectName("classesBanner");
    QPushButton *addGrouping = makeButton(tr("New grouping…"), "quiet", "plus");
    setLayout(column(
        {row({makeLabel(tr("Grouping"), "muted"), m_groupings, m_isActive, addGrouping, {}}, space::medium),
         m_banner,
         makeRule(Qt::Horizontal),
         {row({{buildValueColumn(), 2}, makeRule(Qt::Vertical), {buildClassColumn(), 3}}, space::large), 1}},
        space::medium));

    connect(addGrouping, &QPushButton::clicked, this, &ClassesPage::askForGrouping);
    connect(m_groupings, &QComboBox::activated, this, [this] {
        m_groupingName = m_groupings->currentText();
        m_emptyClasses.clear();
        showGrouping();
    });
    connect(m_isActive, &QCheckBox::clicked, this, [this] { change([](Grouping &) {}); });
    connect(&m_request, &Request::failed, m_banner, &Banner::showProblem);
}

QLayout *ClassesPage::buildValueColumn()
{
    m_values->setObjectName("classValues");
    m_values->setAccessibleName(tr("Values"));
    m_values->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_values->setDragDropMode(QAbstractItemView::DragOnly);
    m_add->setObjectName("addToClass");
    connect(m_filter, &QLineEdit::textChanged, this, &ClassesPage::showValues);
    connect(m_onlyUngrouped, &QCheckBox::toggled, this, &ClassesPage::showValues);
    connect(m_values->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ClassesPage::updateActions);
    connect(m_add, &QPushButton::clicked, this,
            [this] { drop(selectedValues(), {}, m_tree->targetClass()); });
    return column({row({{m_filter, 1}, m_onlyUngrouped}), {m_values, 1}, m_add});
}

QLayout *ClassesPage::buildClassColumn()
{
    QPushButton *addClass = makeButton(tr("New class…"), "", "plus");
    QPushButton *addRange = makeButton(tr("New range…"), "", "plus");
    addClass->setObjectName("newClass");
    addRange->setObjectName("newRange");
    m_nest->setObjectName("nestClass");
    m_remove->setObjectName("removeFromClass");
    m_tree->setObjectName("classTree");
    connect(addClass, &QPushButton::clicked, this, [this] { askForClass(selectedValues()); });
    connect(addRange, &QPushButton::clicked, this, &ClassesPage::askForRange);
    connect(m_nest, &QPushButton::clicked, this, &ClassesPage::askForParent);
    connect(m_rename, &QPushButton::clicked, this, &ClassesPage::askForName);
    connect(m_remove, &QPushButton::clicked, this, &ClassesPage::removeSelected);
    connect(m_tree, &QTreeWidget::itemSelectionChanged, this, &ClassesPage::updateActions);
    // Queued, so that the tree is not rebuilt in the middle of its own drop.
    connect(m_tree, &ClassTree::dropped, this, &ClassesPage::drop, Qt::QueuedConnection);
    return column(
        {row({addClass, addRange, {}, m_nest, m_rename, m_remove}, space::tight),
         {m_tree, 1},
         makeParagraph(tr(
             "Drag values onto a class, or onto the empty area to start a new one. Drag a class onto another to nest it."))});
}

void ClassesPage::setAttribute(const QString &attribute)
{
    m_attribute = attribute;
    m_groupingName.clear();
    m_emptyClasses.clear();
    m_counts.clear();
    m_banner->hide();
    invalidate();
}

void ClassesPage::reload()
{
    constexpr qsizetype mostValues = 5000;
    m_groupings->clear();
    for (const VocabularyEntry &entry : session().catalogue().vocabulary().entries()) {
        if (entry.kind == VocabularyEntry::Kind::Classes && sameText(entry.attribute, m_attribute))
            m_groupings->addItem(entry.name);
    }
    if (m_groupings->count() == 0)
        m_groupings->addItem(tr("Classes"));
    m_groupings->setCurrentIndex(std::max(0, m_groupings->findText(m_groupingName)));
    m_groupingName = m_groupings->currentText();
    showGrouping();
    if (m_attribute.isEmpty())
        return;
    m_request.run(
        [attribute = m_attribute](Searcher &searcher, const Progress &progress) {
            return searcher.searchableValues(attribute, mostValues, progress);
        },
        [this](const ValueCounts &counts) {
            m_counts = counts.values;
            showGrouping();
        });
}

VocabularyEntry ClassesPage::currentEntry() const
{
    const auto fresh = VocabularyEntry::from(VocabularyEntry::Kind::Classes, {m_groupingName}, m_attribute);
    const QList<VocabularyEntry> &entries = session().catalogue().vocabulary().entries();
    const auto stored = std::ranges::find(entries, fresh.identity(), &VocabularyEntry::identity);
    return stored != entries.end() ? *stored : fresh;
}

QStringList ClassesPage::selectedValues() const
{
    QStringList values;
    for (const QModelIndex &index : m_values->selectionModel()->selectedRows())
        values << m_valueModel->choices().at(index.row()).value;
    return values;
}

void ClassesPage::showGrouping()
{
    const VocabularyEntry entry = currentEntry();
    const Grouping grouping = entry.grouping();
    const QStringList classes = grouping.targets();
    m_emptyClasses.removeIf([&classes](const QString &name) { return containsText(classes, name); });
    ClassTree::Naming naming{
        [this](const QString &value) { return session().wording().shown(m_attribute, value); }, {}};
    for (const ValueCount &count : std::as_const(m_counts))
        naming.counts.insert(valueKey(count.value), count.examinations);
    m_isActive->setChecked(entry.isActive);
    m_tree->setGrouping(grouping, m_emptyClasses, std::move(naming));
    showValues();
}

void ClassesPage::showValues()
{
    // By key, the classes that each value is in; a class of this grouping is itself not offered.
    const Grouping grouping = currentEntry().grouping();
    QHash<QString, QStringList> classesOf;
    for (const auto &[member, group] : grouping.mappings)
        classesOf[valueKey(member)] << group;
    QSet<QString> offered;
    for (const QString &name : grouping.targets())
        offered.insert(valueKey(name));

    QList<Choice> choices;
    const auto offer = [&](const ValueCount &count) {
        const QString key = valueKey(count.value);
        if (!offered.contains(key) && !(m_onlyUngrouped->isChecked() && classesOf.contains(key))) {
            choices.append({count.value, session().wording().shown(m_attribute, count.value),
                            classesOf.value(key).join(", "), count.examinations,
                            count.isClass ? Choice::Kind::Class : Choice::Kind::Plain});
        }
        offered.insert(key);
    };
    std::ranges::for_each(m_counts, offer);
    const Field *field = session().catalogue().field(m_attribute);
    for (const ListedValue &listed : field != nullptr ? field->values : QList<ListedValue>()) {
        if (!listed.isFillIn())
            offer({listed.value});
    }
    m_valueModel->setChoices(fitting(choices, m_filter->text()));
    updateActions();
}

void ClassesPage::updateActions()
{
    const QList<Node> nodes = m_tree->selectedNodes();
    const bool isOneClass = nodes.size() == 1 && nodes.first().kind == Node::Kind::Class;
    m_add->setEnabled(!m_tree->targetClass().isEmpty() && m_values->selectionModel()->hasSelection());
    m_nest->setEnabled(isOneClass);
    m_rename->setEnabled(isOneClass);
    m_remove->setEnabled(!nodes.isEmpty());
}

void ClassesPage::store(const std::function<void(Grouping &)> &edit)
{
    const bool isActive = m_isActive->isChecked();
    // Someone else may have changed this grouping since it was shown.
    session().refresh();
    VocabularyEntry entry = currentEntry();
    const Grouping before = entry.grouping();
    Grouping grouping = before;
    edit(grouping);
    if (grouping != before)
        entry.source = grouping.toSource();
    entry.isActive = isActive;
    curation::define(session().store(), session().catalogue(), {entry});
    session().refresh();
}

void ClassesPage::change(const std::function<void(Grouping &)> &edit)
{
    m_banner->attempt([&] { store(edit); });
    showGrouping();
}

void ClassesPage::drop(const QStringList &members, const QString &from, const QString &to)
{
    const QStringList classes = currentEntry().grouping().targets() + m_emptyClasses;
    if (to.isEmpty() && from.isEmpty()) {
        if (!classes.contains(members.value(0)))
            askForClass(members);
        return;
    }
    if (to == from || members.contains(to))
        return;
    change([&](Grouping &grouping) {
        for (const QString &member : members) {
            grouping.remove(member, from);
            if (!to.isEmpty())
                grouping.add(member, to);
        }
    });
}

void ClassesPage::askForGrouping()
{
    auto *dialog = new FormDialog(this, tr("New grouping"), tr("Create"));
    QLineEdit *name = dialog->addLine(tr("Name. An attribute can be grouped in several ways at once."));
    dialog->ask([this, name] {
        m_groupingName = requiredName(name);
        m_emptyClasses.clear();
        curation::define(session().store(), session().catalogue(), {currentEntry()});
        session().refresh();
        invalidate();
    });
}

void ClassesPage::askForClass(const QStringList &members)
{
    auto *dialog = new FormDialog(
        this,
        members.isEmpty() ? tr("New class")
                          : tr("New class of %1").arg(counted(members.size(), tr("value"), tr("values"))),
        tr("Create"));
    QLineEdit *field = dialog->addLine(tr("Name"));
    dialog->ask([this, field, members] {
        const QString name = requiredName(field);
        if (members.isEmpty()) {
            m_emptyClasses << name;
        } else {
            store([&](Grouping &grouping) {
                for (const QString &member : members)
                    grouping.add(member, name);
            });
        }
        showGrouping();
        m_tree->selectClass(name);
    });
}

void ClassesPage::askForRange()
{
    auto *dialog = new FormDialog(this, tr("New class of numbers"), tr("Create"));
    QLineEdit *name = dialog->addLine(tr("Name"), m_tree->targetClass());
    QLineEdit *lower = dialog->addLine(tr("From (empty for no lower end)"));
    QLineEdit *upper = dialog->addLine(tr("Up to (empty for no upper end)"));
    auto *includesUpper = new QCheckBox(tr("Include the upper end"));
    dialog->addField({}, includesUpper);
    dialog->ask([this, name, lower, upper, includesUpper] {
        const NumericRange range{requiredName(name), boundIn(lower, true),
                                 boundIn(upper, includesUpper->isChecked())};
        if (!range.lower && !range.upper)
            throw Error(tr("Give at least one end."));
        store([&range](Grouping &grouping) { grouping.merge({{}, {}, {range}}); });
    });
}

void ClassesPage::askForParent()
{
    const QString member = m_tree->targetClass();
    auto *dialog = new FormDialog(this, tr("Nest “%1”").arg(shortened(member)), tr("Nest"));
    QLineEdit *parent = dialog->addLine(tr("In the class, old or new, named"));
    dialog->ask([this, member, parent] {
        store([&](Grouping &grouping) { grouping.add(member, requiredName(parent)); });
    });
}

void ClassesPage::askForName()
{
    const QString before = m_tree->targetClass();
    auto *dialog = new FormDialog(this, tr("Rename the class"), tr("Rename"));
    QLineEdit *field =
        dialog->addLine(tr("Name. Saved searches that use the old one are not changed."), before);
    dialog->ask([this, before, field] {
        const QString name = requiredName(field);
        store([&](Grouping &grouping) { grouping.rename(before, name); });
        std::ranges::replace(m_emptyClasses, before, name);
        showGrouping();
    });
}

void ClassesPage::removeSelected()
{
    const QList<Node> nodes = m_tree->selectedNodes();
    change([&](Grouping &grouping) {
        for (const Node &node : nodes) {
            if (node.kind == Node::Kind::Range)
                grouping.ranges.removeIf([&node](const NumericRange &range) {
                    return sameText(range.name, node.parent) && range.describe() == node.name;
                });
            else if (!node.parent.isEmpty())
                grouping.remove(node.name, node.parent);
            else if (!m_emptyClasses.removeOne(node.name))
                grouping.dissolve(node.name);
        }
    });
}

} // namespace medview::ui
