#include "ui/design/ProtocolOutline.h"

#include "ui/design/ProtocolDesign.h"
#include "ui/widgets/Controls.h"

namespace medview::ui {
namespace {

void setChildCount(QTreeWidgetItem &parent, qsizetype count)
{
    while (parent.childCount() > count)
        delete parent.child(parent.childCount() - 1);
    while (parent.childCount() < count)
        (new QTreeWidgetItem(&parent))->setExpanded(true);
}

} // namespace

ProtocolOutline::ProtocolOutline(ProtocolDesign &design) : m_design(design)
{
    setObjectName("protocolOutline");
    setAccessibleName(tr("Sections and fields"));
    setHeaderHidden(true);
    setIndentation(space::large);
    connect(&design, &ProtocolDesign::changed, this, &ProtocolOutline::showDesign);
    // The protocol itself is the first row, so the sections count from the second.
    connect(this, &QTreeWidget::currentItemChanged, this, [this] {
        const QModelIndex index = currentIndex();
        if (index.isValid())
            m_design.select(index.parent().isValid()
                                ? ProtocolDesign::Place{index.parent().row() - 1, index.row()}
                                : ProtocolDesign::Place{index.row() - 1});
    });
}

void ProtocolOutline::showDesign()
{
    const QSignalBlocker blocker(this);
    const Protocol &protocol = m_design.protocol();
    const QString &language = m_design.language();
    QSet<std::pair<qsizetype, qsizetype>> faulty;
    for (const publishing::Fault &fault : m_design.faults())
        faulty.insert({fault.section, fault.field});
    const auto describe = [&](QTreeWidgetItem &item, const QString &text, qsizetype section,
                              qsizetype field) {
        item.setText(0, text);
        item.setToolTip(0, asToolTip(text));
        item.setFont(0, field < 0 ? emphasised(font()) : font());
        if (const bool hasFault = faulty.contains({section, field}); hasFault == item.icon(0).isNull())
            item.setIcon(0, hasFault ? icon("warning", Colour::Danger) : QIcon());
        if (m_design.place() == ProtocolDesign::Place{section, field})
            setCurrentItem(&item);
    };

    setChildCount(*invisibleRootItem(), protocol.sections.size() + 1);
    describe(*topLevelItem(0), tr("Title and name"), -1, -1);
    for (int section = 0; section < protocol.sections.size(); ++section) {
        const QList<Field> &fields = protocol.sections[section].fields;
        QTreeWidgetItem &item = *topLevelItem(section + 1);
        describe(item, protocol.sections[section].title.in(language), section, -1);
        setChildCount(item, fields.size());
        for (int field = 0; field < fields.size(); ++field) {
            const QString label = fields[field].label.byLanguage.isEmpty() ? fields[field].name
                                                                           : fields[field].label.in(language);
            describe(*item.child(field), fields[field].isRetired ? tr("%1 (retired)").arg(label) : label,
                     section, field);
        }
    }
}

} // namespace medview::ui
