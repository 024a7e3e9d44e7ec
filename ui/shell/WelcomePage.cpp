#include "ui/shell/WelcomePage.h"

#include "ui/style/Language.h"
#include "ui/widgets/Panels.h"

namespace medview::ui {
namespace {

QPushButton *makeTile(const char *name, const QString &iconName, const QString &title,
                      const QString &description)
{
    QPushButton *tile = makeButton({}, "tile");
    tile->setObjectName(name);
    tile->setAccessibleName(title);
    tile->setAccessibleDescription(description);
    tile->setFixedSize(320, 104);
    tile->setLayout(
        padded(row({new IconLabel(icon(iconName, Colour::AccentText), 32),
                    {column({{}, makeLabel(title, "heading"), makeParagraph(description), {}}, 2), 1}},
                   space::large),
               space::large));
    return tile;
}

} // namespace

WelcomePage::WelcomePage() : m_banner(new Banner)
{
    QPushButton *create =
        makeTile("createBase", "plus", tr("Create a knowledge base"), tr("Start empty, for oral medicine."));
    QPushButton *open =
        makeTile("openBase", "folder", tr("Open a knowledge base"), tr("Go on with a .medview file."));
    QPushButton *import = makeTile("importData", "import", tr("Import your data"),
                                   tr("From Excel, CSV, REDCap, FHIR or MedView."));
    QPushButton *demo =
        makeTile("tryDemo", "demo", tr("Try a demo clinic"), tr("Explore synthetic patients."));
    connect(create, &QPushButton::clicked, this, &WelcomePage::createRequested);
    connect(open, &QPushButton::clicked, this, &WelcomePage::openRequested);
    connect(import, &QPushButton::clicked, this, &WelcomePage::importRequested);
    connect(demo, &QPushButton::clicked, this, &WelcomePage::demoRequested);
    m_banner->setObjectName("welcomeBanner");

    auto *language = new Segments({"English", "Svenska"});
    language->setObjectName("interfaceLanguage");
    language->setCurrent(interfaceLanguage() == "sv" ? 1 : 0);
    connect(language, &Segments::changed, this,
            [this](int index) { emit languageChosen(index == 0 ? "en" : "sv"); });

    QBoxLayout *heading =
        row({new IconLabel(QIcon(":/medview/icons/medview.svg"), 60),
             {column({makeLabel("MedView", "hero"),
                      makeLabel(tr("Enter an examination, read its summary, and learn from all your cases."),
                                "muted")},
                     0),
              1}},
            space::large);
    QWidget *content = holding(column(
        {heading, m_banner,
         column({row({create, open}, space::large), row({import, demo}, space::large)}, space::large),
         row({{makeParagraph(tr("A tool for documentation and research. It is not a medical device.")), 1},
              language})},
        space::wide));
    content->setFixedWidth((2 * create->width()) + space::large);
    setLayout(column({{}, row({{}, content, {}}), {}}));
    setFocusProxy(create);
}

} // namespace medview::ui
