#include "ui/vocabulary/VocabularyView.h"

#include "ui/vocabulary/ClassesPage.h"
#include "ui/vocabulary/LibraryPage.h"
#include "ui/vocabulary/ValuesPage.h"
#include "ui/widgets/AttributeBrowser.h"
#include "ui/widgets/Controls.h"

#include <QStackedWidget>
#include <QTabBar>

namespace medview::ui {

VocabularyView::VocabularyView(Session &session)
    : Workspace(session)
    , m_attributes(new AttributeBrowser)
    , m_title(makeLabel({}, "title"))
    , m_name(makeLabel({}, "muted"))
    , m_values(new ValuesPage(session))
    , m_classes(new ClassesPage(session))
    , m_library(new LibraryPage(session))
{
    auto *tabs = new QTabBar;
    tabs->setObjectName("vocabularyTabs");
    tabs->setExpanding(false);
    for (const QString &caption : {tr("Values"), tr("Classes"), tr("Library")})
        tabs->addTab(caption);
    m_attributes->setObjectName("vocabularyAttributes");
    m_title->setMinimumWidth(1);

    auto *attributePages = new QStackedWidget;
    attributePages->addWidget(m_values);
    attributePages->addWidget(m_classes);
    QFrame *browserCard = makeCard(column({m_attributes}));
    browserCard->setFixedWidth(264);
    auto *pages = new QStackedWidget;
    pages->addWidget(holding(row(
        {browserCard,
         {makeCard(column({row({m_title, m_name, {}}, space::medium), {attributePages, 1}}, space::medium),
                   space::large),
          1}},
        space::medium)));
    pages->addWidget(m_library);
    setLayout(column({tabs, {pages, 1}}));
    layout()->setContentsMargins(space::medium, space::tight, space::medium, space::medium);
    setFocusProxy(tabs);

    connect(tabs, &QTabBar::currentChanged, this, [pages, attributePages](int index) {
        attributePages->setCurrentIndex(index);
        pages->setCurrentIndex(index < attributePages->count() ? 0 : 1);
    });
    connect(m_attributes, &AttributeBrowser::currentChanged, this, &VocabularyView::showAttribute);
}

QString VocabularyView::unsavedWork() const
{
    return m_library->hasUnsavedText() ? tr("A definition in the library has changes that are not saved.")
                                       : QString();
}

void VocabularyView::reload()
{
    const Catalogue &catalogue = session().catalogue();
    m_attributes->setCatalogue(catalogue);
    if (!catalogue.attributeNamed(m_attribute).isEmpty())
        return;
    // The first with values of its own is the likeliest to need attention.
    const QList<Choice> choices = attributeChoices(catalogue);
    const auto first = std::ranges::find_if(choices, [&catalogue](const Choice &choice) {
        return catalogue.isRecorded(choice.value) && !derived::all.contains(choice.value)
            && choice.value != birthYearAttribute;
    });
    m_attributes->setCurrent(first != choices.end() ? first->value : derived::age);
}

void VocabularyView::showAttribute(const QString &attribute)
{
    m_attribute = attribute;
    m_title->setText(session().wording().label(attribute));
    m_name->setText(m_title->text() == attribute ? QString() : attribute);
    m_values->setAttribute(attribute);
    m_classes->setAttribute(attribute);
}

} // namespace medview::ui
