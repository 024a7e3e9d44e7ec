#include "ui/design/PhrasesPane.h"

#include "knowledgebase/model/Quantity.h"
#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/Voice.h"
#include "ui/widgets/FormDialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QTableView>

#include <ranges>

namespace medview::ui {

using summary::Phrase;
using summary::PhraseHead;
using Kind = PhraseHead::Kind;

class PhraseModel : public QAbstractTableModel
{
public:
    struct Row
    {
        PhraseHead head;
        QString caption;
        /// Its own phrase, if it has one.
        std::optional<QString> text{};
        /// What it comes to in a sentence.
        QString reading{};
        bool isLacking = false;
    };

    enum Column { ValueColumn, PhraseColumn, StateColumn, ColumnCount };

    PhraseModel(std::function<void(const Phrase &)> edit, QObject *parent)
        : QAbstractTableModel(parent)
        , m_edit(std::move(edit))
    {}

    void setRows(QList<Row> rows)
    {
        // A reset would close the cell that is being edited.
        const bool isSame = std::ranges::equal(rows, m_rows, {}, &Row::caption, &Row::caption);
        if (!isSame)
            beginResetModel();
        m_rows = std::move(rows);
        if (!isSame)
            endResetModel();
        else if (!m_rows.isEmpty())
            emit dataChanged(index(0, PhraseColumn), index(rowCount({}) - 1, StateColumn));
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : ColumnCount; }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override
    {
        return role == Qt::DisplayRole
            ? QStringList{PhrasesPane::tr("Value"), PhrasesPane::tr("Reads as"), {}}.value(section)
            : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        const Row &row = m_rows.at(index.row());
        const QStringList cells{row.caption, row.text.value_or(row.reading),
                                row.isLacking ? PhrasesPane::tr("No phrase") : QString()};
        if (role == Qt::ForegroundRole && index.column() != ValueColumn && !row.text)
            return colour(index.column() == StateColumn ? Colour::Warning : Colour::Muted);
        if (role == Qt::ToolTipRole)
            return asToolTip(cells.at(index.column()));
        if (role == Qt::EditRole)
            return row.text.value_or(QString());
        return role == Qt::DisplayRole ? cells.at(index.column()) : QVariant();
    }

    Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        return QAbstractTableModel::flags(index)
            | (index.column() == PhraseColumn ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    bool setData(const QModelIndex &index, const QVariant &value, int /*role*/) override
    {
        const QString text = cleaned(value.toString());
        if (text != m_rows.at(index.row()).text.value_or(QString()))
            m_edit({m_rows.at(index.row()).head, text.isEmpty() ? std::nullopt : std::optional(text)});
        return true;
    }

private:
    std::function<void(const Phrase &)> m_edit;
    QList<Row> m_rows;
};

namespace {

QString captionOf(const PhraseHead &head)
{
    switch (head.kind) {
    case Kind::Between:
        return PhrasesPane::tr("From %1 to %2").arg(head.lowest).arg(head.highest);
    case Kind::Class:
        return PhrasesPane::tr("In the class %1").arg(head.key);
    case Kind::Starting:
        return PhrasesPane::tr("Starting with “%1”").arg(head.key);
    case Kind::Listed:
        return PhrasesPane::tr("Any other listed value");
    case Kind::Otherwise:
        return PhrasesPane::tr("Any other value");
    default:
        return shortened(head.key, 200);
    }
}

} // namespace

PhrasesPane::PhrasesPane(Session &session)
    : m_session(session)
    , m_request(session.worker())
    , m_tables(new QComboBox)
    , m_onlyLacking(new QCheckBox(tr("Only those with no phrase")))
    , m_state(makeParagraph())
    , m_model(new PhraseModel([this](const Phrase &phrase) { emit phraseEdited(table(), phrase); }, this))
    , m_table(new QTableView)
{
    m_tables->setAccessibleName(tr("Phrase table"));
    m_tables->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_onlyLacking->setObjectName("onlyLacking");
    m_state->setObjectName("phraseState");
    m_table->setObjectName("phraseTable");
    m_table->setAccessibleName(tr("Phrases"));
    m_table->setModel(m_model);
    styleTable(m_table);
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->horizontalHeader()->setStretchLastSection(false);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setSectionResizeMode(PhraseModel::StateColumn, QHeaderView::Fixed);
    m_table->setColumnWidth(PhraseModel::StateColumn, 96);
    QPushButton *interval = makeButton(tr("Interval…"), "quiet", "plus");
    interval->setObjectName("addInterval");
    setLayout(column({row({{m_tables, 1}, m_onlyLacking, interval}), {m_table, 1}, m_state}));
    connect(m_tables, &QComboBox::activated, this, &PhrasesPane::showRows);
    connect(m_onlyLacking, &QCheckBox::toggled, this, &PhrasesPane::showRows);
    connect(interval, &QPushButton::clicked, this, &PhrasesPane::askForInterval);
}

QString PhrasesPane::table() const
{
    return m_tables->currentIndex() > 0 ? m_tables->currentText() : m_attribute;
}

void PhrasesPane::setAttribute(const QString &attribute)
{
    constexpr qsizetype mostRecorded = 2000;
    m_attribute = attribute;
    m_recorded.clear();
    listTables();
    m_request.run(
        [attribute](Searcher &searcher, const Progress &progress) {
            return searcher.recordedValues(attribute, mostRecorded, progress).values;
        },
        [this](const QList<ValueCount> &recorded) {
            m_recorded = recorded;
            showRows();
        });
}

void PhrasesPane::setTemplate(const summary::Template &layout)
{
    m_template = layout;
    listTables();
    showRows();
}

void PhrasesPane::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    showRows();
}

/// The attribute's own, and those that its slots name.
void PhrasesPane::listTables()
{
    const QString current = m_tables->currentText();
    QStringList names{m_session.wording().label(m_attribute)};
    const auto note = [&](const summary::Template::Sentence &sentence) {
        for (const summary::Template::Part &part : sentence.parts) {
            for (const summary::Template::Piece &piece : part.pieces) {
                if (!piece.table.isEmpty() && sameText(piece.text, m_attribute)
                    && !names.contains(piece.table))
                    names << piece.table;
            }
        }
    };
    for (const summary::Template::Chapter &chapter : std::as_const(m_template.chapters)) {
        for (const summary::Template::Paragraph &paragraph : chapter.paragraphs)
            std::ranges::for_each(paragraph, note);
    }
    m_tables->clear();
    m_tables->addItems(names);
    m_tables->setCurrentText(current);
}

/// Gives how many values lack a phrase.
static qsizetype addReadings(QList<PhraseModel::Row> &rows, summary::Voice &voice, const QString &attribute,
                             const QString &table)
{
    qsizetype lacking = 0;
    for (PhraseModel::Row &row : rows) {
        if (row.head.kind != Kind::Value)
            continue;
        row.reading = voice.phrase(attribute, row.head.key, table);
        row.isLacking = voice.phraseFor(attribute, row.head.key, table) == nullptr
            && (!table.isEmpty() || voice.wording().displayName(attribute, row.head.key).isEmpty());
        lacking += row.isLacking ? 1 : 0;
    }
    return lacking;
}

void PhrasesPane::showRows()
{
    if (!isVisible())
        return;
    summary::Voice voice(m_template, m_session.catalogue());
    const Field field = voice.field(m_attribute) != nullptr ? *voice.field(m_attribute) : Field();
    const QString named = m_tables->currentIndex() > 0 ? table() : QString();
    QList<PhraseModel::Row> rows;
    QHash<QString, qsizetype> places;
    const auto rowFor = [&](const PhraseHead &head) -> PhraseModel::Row & {
        const QString key = folded(head.toSource());
        if (!places.contains(key)) {
            places.insert(key, rows.size());
            rows.append({head, captionOf(head)});
        }
        return rows[places.value(key)];
    };
    for (const ValueCount &count :
         field.kind == Field::Kind::Note || field.isNumeric() ? QList<ValueCount>() : m_recorded)
        rowFor({Kind::Value, voice.wording().corrected(m_attribute, count.value)});
    for (const ListedValue &listed : field.listed()) {
        if (!listed.isFillIn())
            rowFor({Kind::Value, listed.value});
    }
    for (const QString &name : m_session.catalogue().vocabulary().classesOf(m_attribute))
        rowFor({Kind::Class, name});
    // The template's own definitions come first, and so must be laid on last.
    for (const auto &definitions : m_template.definitions | std::views::reverse) {
        const summary::PhraseTable *phrases = definitions->table(table());
        for (const Phrase &phrase : phrases != nullptr ? phrases->phrases : QList<Phrase>()) {
            if (phrase.text)
                rowFor(phrase.head).text = phrase.text;
        }
    }
    rowFor({Kind::Otherwise});

    const qsizetype lacking = addReadings(rows, voice, m_attribute, named);
    if (m_onlyLacking->isChecked())
        rows.removeIf([](const PhraseModel::Row &row) { return !row.isLacking; });
    m_model->setRows(std::move(rows));
    m_state->setText(m_attribute.isEmpty() ? tr("Choose an attribute on the left.")
                                           : tr("%1 no phrase. In a phrase, {?} stands for the value.")
                                                 .arg(counted(lacking, tr("value has"), tr("values have"))));
}

void PhrasesPane::askForInterval()
{
    if (m_attribute.isEmpty())
        return;
    auto *dialog = new FormDialog(this, tr("A phrase for an interval"), tr("Add"));
    const QLineEdit *from = dialog->addLine(tr("From"));
    const QLineEdit *to = dialog->addLine(tr("To, and including"));
    const QLineEdit *text = dialog->addLine(tr("Reads as"));
    dialog->ask([=, this] {
        const auto lowest = Quantity::parse(from->text().trimmed());
        const auto highest = Quantity::parse(to->text().trimmed());
        if (!lowest || !highest || lowest->number > highest->number || cleaned(text->text()).isEmpty())
            throw Error(tr("Give two numbers, the lower first, and the words for them."));
        emit phraseEdited(table(),
                          {{Kind::Between, {}, lowest->number, highest->number}, cleaned(text->text())});
    });
}

} // namespace medview::ui
