#include "ui/examine/ValuePane.h"

#include "ui/examine/ValueOffers.h"
#include "ui/widgets/Controls.h"

#include <QListView>

namespace medview::ui {
namespace {

bool hasList(const Field &field)
{
    return !field.name.isEmpty() && (field.kind == Field::Kind::One || field.kind == Field::Kind::Several);
}

QString hintFor(const Field &field)
{
    switch (field.kind) {
    case Field::Kind::One:
        return ValuePane::tr("One value. Type a few letters, then Enter.");
    case Field::Kind::Several:
        return ValuePane::tr("Several values. Enter adds one; Enter again moves on.");
    case Field::Kind::Note:
        return ValuePane::tr("Free text. Enter starts a new line; Tab moves on.");
    case Field::Kind::Number:
        return ValuePane::tr("A number, with a point or a comma. Enter moves on.");
    case Field::Kind::Pictures:
        return ValuePane::tr("Space chooses picture files. The originals are stored as they are.");
    }
    return {};
}

} // namespace

ValuePane::ValuePane(Session &session)
    : m_session(session)
    , m_request(session.worker())
    , m_title(makeParagraph({}, "heading"))
    , m_hint(makeParagraph())
    , m_model(new ChoiceModel)
    , m_list(makeChoiceList(m_model))
    , m_addPictures(makeButton(tr("Add pictures…"), "", "picture"))
{
    m_list->setObjectName("valueList");
    m_list->setAccessibleName(tr("Values"));
    m_list->setFocusPolicy(Qt::NoFocus);
    m_addPictures->setFocusPolicy(Qt::NoFocus);
    setLayout(column({column({m_title, m_hint}, 2), m_addPictures, {m_list, 1}}));
    connect(m_list, &QListView::clicked, this,
            [this](const QModelIndex &index) { emit picked(Choice(m_model->choices().at(index.row()))); });
    connect(m_addPictures, &QPushButton::clicked, this, &ValuePane::picturesRequested);
}

void ValuePane::showField(const FormModel::Row &row)
{
    m_field = row.field;
    m_chosen = row.values;
    m_typed.clear();
    m_title->setText(row.label);
    m_hint->setText(hintFor(m_field));
    m_addPictures->setVisible(m_field.kind == Field::Kind::Pictures);
    rebuildOffers();
    fetchRecorded();
}

void ValuePane::setChosen(const QStringList &values)
{
    m_chosen = values;
    showCompletion();
}

void ValuePane::setTyped(const QString &text)
{
    m_typed = text;
    showCompletion();
}

void ValuePane::reload()
{
    m_recorded.clear();
    fetchRecorded();
}

void ValuePane::fetchRecorded()
{
    constexpr qsizetype mostRecorded = 2000;
    if (!hasList(m_field) || m_recorded.contains(m_field.name))
        return;
    const QString attribute = m_field.name;
    m_request.run(
        [attribute](Searcher &searcher, const Progress &progress) {
            return searcher.recordedValues(attribute, mostRecorded, progress);
        },
        [this, attribute](const ValueCounts &counts) {
            m_recorded.insert(attribute, counts.values);
            if (attribute != m_field.name)
                return;
            // What Enter is about to take must not change under the user's hand.
            const std::optional<Choice> before = highlighted();
            rebuildOffers();
            const QList<Choice> &choices = m_model->choices();
            if (before && before->kind != Choice::Kind::New)
                m_list->setCurrentIndex(m_model->index(static_cast<int>(
                    std::ranges::find(choices, before->value, &Choice::value) - choices.begin())));
        });
}

void ValuePane::rebuildOffers()
{
    m_offers = hasList(m_field) ? offersFor(m_field, m_session.wording(), m_recorded.value(m_field.name))
                                : QList<Choice>();
    showCompletion();
}

void ValuePane::showCompletion()
{
    Completion completion = hasList(m_field) ? complete(m_offers, m_typed) : Completion();
    for (Choice &choice : completion.choices)
        choice.isChosen = m_chosen.contains(choice.value, Qt::CaseInsensitive);
    m_model->setChoices(std::move(completion.choices));
    m_list->setCurrentIndex(m_model->index(completion.highlighted));
}

void ValuePane::moveHighlight(int steps)
{
    if (m_model->rowCount() > 0)
        m_list->setCurrentIndex(
            m_model->index(std::clamp(m_list->currentIndex().row() + steps, 0, m_model->rowCount() - 1)));
}

std::optional<Choice> ValuePane::highlighted() const
{
    const QModelIndex index = m_list->currentIndex();
    return index.isValid() ? std::optional(m_model->choices().at(index.row())) : std::nullopt;
}

} // namespace medview::ui
