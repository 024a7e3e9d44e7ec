#include "ui/shell/TopBar.h"

#include "knowledgebase/model/Text.h"
#include "knowledgebase/summary/Generator.h"
#include "ui/style/Language.h"
#include "ui/widgets/Panels.h"

namespace medview::ui {

TopBar::TopBar(Session &session)
    : m_session(session)
    , m_code(makeLabel())
    , m_description(makeLabel({}, "muted"))
    , m_selection(makeButton({}, "quiet", "find"))
{
    setObjectName("topBar");
    setFixedHeight(44);
    m_code->setObjectName("currentPatient");
    m_selection->setObjectName("sharedSelection");
    QLabel *synthetic = makeLabel(tr("Synthetic demo data"), "badge");
    synthetic->setObjectName("syntheticBadge");
    const Location &location = session.store().location();
    const QStringList roles{tr("reader"), tr("clinician"), tr("administrator")};
    QLabel *base = makeLabel(
        shortened(location.shortName(), 40)
            + (location.isServer() ? "  ·  " + roles.at(static_cast<qsizetype>(session.role())) : QString()),
        "muted");
    base->setObjectName("baseName");
    base->setToolTip(asToolTip(location.fullName()));
    QBoxLayout *content = row({new IconLabel(icon("person", Colour::AccentText), 18),
                               m_code,
                               m_description,
                               {},
                               m_selection,
                               synthetic,
                               base},
                              space::medium);
    content->setContentsMargins(space::large, 0, space::large, 0);
    content->setAlignment(synthetic, Qt::AlignVCenter);
    setLayout(content);
    synthetic->setVisible(session.isSynthetic());

    connect(m_selection, &QPushButton::clicked, this, &TopBar::selectionClicked);
    connect(&session, &Session::selectionChanged, this, &TopBar::showSelection);
    showSelection();
}

void TopBar::showPatient(const QString &code)
{
    m_code->setText(code.isEmpty() ? tr("No patient chosen") : shortened(code, 40));
    setRole(m_code, code.isEmpty() ? "muted" : "heading");
    QString description = summary::describePatient(code, interfaceLanguage());
    try {
        if (description.isEmpty() && !code.isEmpty())
            description = summary::describePatient(examinationsOf(m_session.store().records().visitsOf(code)),
                                                   interfaceLanguage());
    } catch (const Error &error) {
        emit m_session.problem(error.message());
    }
    m_description->setText(description);
}

void TopBar::showSelection()
{
    const auto &rows = m_session.selection();
    m_selection->setVisible(rows != nullptr);
    if (rows)
        m_selection->setText(
            tr("%1 selected").arg(countedExaminations(static_cast<qint64>(rows->cardinality()))));
    m_selection->setToolTip(
        asToolTip(m_session.selectionDescription() + '\n' + tr("Click to read them in Patients.")));
}

} // namespace medview::ui
