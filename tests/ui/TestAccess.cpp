#include "knowledgebase/demo/DemoClinic.h"
#include "tests/ui/Desk.h"
#include "ui/shell/TabOrder.h"
#include "ui/widgets/Controls.h"
#include "ui/widgets/Panels.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QTabBar>
#include <QTableWidget>

using namespace medview;
using namespace medview::test;
using ui::Colour;

namespace {

/// As WCAG 2 defines it.
double contrast(Colour one, Colour other)
{
    const auto luminance = [](Colour role) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        const QColor tint = ui::colour(role);
        return 0.05 + (0.2126 * linear(tint.redF())) + (0.7152 * linear(tint.greenF()))
            + (0.0722 * linear(tint.blueF()));
    };
    return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
}

QString describe(QWidget *widget)
{
    QStringList names;
    for (const QWidget *part = widget; part != nullptr && names.size() < 5; part = part->parentWidget())
        names << QString(part->metaObject()->className()).section(':', -1) + '#' + part->objectName();
    return widget->accessibleName() + widget->property("text").toString() + ' ' + names.join('<');
}

/// What has no name for a screen reader, and where Tab goes against the order of reading.
QStringList faultsIn(QWidget &window)
{
    QStringList faults;
    QRect before;
    for (QWidget *widget : ui::tabStopsOf(window)) {
        // A combo box would give its current item as its name.
        const bool needsOwnName = qobject_cast<QComboBox *>(widget) != nullptr;
        if ((needsOwnName ? widget->accessibleName()
                          : QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name))
                .isEmpty())
            faults << "no name: " + describe(widget);
        const QRect place(widget->mapTo(&window, QPoint()), widget->size());
        if (before.isValid() && place.right() < before.right() && place.left() < before.left()
            && place.top() < before.top() - 8)
            faults << "Tab goes back to: " + describe(widget);
        before = place;
    }
    return faults;
}

} // namespace

class TestAccess : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_desk = std::make_unique<Desk>();
        const QString path = m_desk->base().folder().path("demo.medview");
        demo::createClinic(path, {.examinations = 40});
        m_desk->start();
        QCOMPARE(faultsIn(m_desk->window()).join('\n'), "");
        m_desk->window().openBase(path);
    }
    void cleanupTestCase() { m_desk.reset(); }

    void everyPageNamesItsControlsAndTabsInReadingOrder()
    {
        QStringList faults;
        for (int page = 0; page < ui::Workbench::pageTitles().size(); ++page) {
            m_desk->press(static_cast<Qt::Key>(Qt::Key_1 + page), Qt::ControlModifier);
            faults << faultsIn(m_desk->window()) << faultsBehindTabs({});
        }
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void soDoesEachDialog_data()
    {
        QTest::addColumn<QString>("entry");
        for (const char *entry :
             {"Connect to", "Try a demo", "Imports so far", "Export…", "Withdrawn", "Scheduled", "Audit",
              "Erase", "Lock when", "Keyboard", "Find a command", "About"})
            QTest::newRow(entry) << entry;
    }

    void soDoesEachDialog()
    {
        QFETCH(const QString, entry);
        m_desk->chooseFromMenuBar(entry);
        QWidget *dialog = QApplication::activeModalWidget();
        QVERIFY(dialog != nullptr);
        const QStringList faults = faultsIn(*dialog);
        m_desk->press(Qt::Key_Escape);
        QCOMPARE(faults.join('\n'), "");
    }

    void whateverTabReachesShowsThatItHasTheFocus()
    {
        m_desk->press(Qt::Key_1, Qt::ControlModifier);
        QSet<QWidget *> reached;
        for (m_desk->type("\t"); !reached.contains(QApplication::focusWidget());) {
            QWidget *widget = QApplication::focusWidget();
            reached << widget;
            const QImage focused = widget->grab().toImage();
            m_desk->type("\t");
            QVERIFY2(widget->grab().toImage() != focused, qPrintable(describe(widget)));
        }
        QVERIFY(reached.size() > 10);
    }

    void aFittedColumnShowsItsWholeHeading()
    {
        QTableWidget table(0, 2);
        ui::styleTable(&table);
        table.setHorizontalHeaderLabels({"Baseline", ""});
        table.show();
        table.resizeColumnsToContents();
        const QRect heading(0, 0, table.columnWidth(0), table.horizontalHeader()->height());
        const QImage fitted = table.horizontalHeader()->grab(heading).toImage();
        table.setColumnWidth(0, heading.width() + 40);
        QCOMPARE(table.horizontalHeader()->grab(heading).toImage(), fitted);
    }

    void textAndEdgesHaveContrast()
    {
        for (const bool isDark : {true, false}) {
            ui::applyTheme(isDark);
            for (const Colour text :
                 {Colour::Text, Colour::Muted, Colour::AccentText, Colour::Danger, Colour::Warning}) {
                for (const Colour ground : {Colour::Window, Colour::Surface, Colour::Sunken,
                                            Colour::AccentSoft, Colour::DangerSoft, Colour::WarningSoft})
                    QVERIFY2(contrast(text, ground) >= 4.5,
                             qPrintable(ui::colour(text).name() + ui::colour(ground).name()));
            }
            QVERIFY(contrast(Colour::OnAccent, Colour::Accent) >= 4.5);
            QVERIFY(contrast(Colour::RailText, Colour::Rail) >= 4.5);
            QVERIFY(contrast(Colour::FieldEdge, Colour::Surface) >= 3);
            QVERIFY(contrast(Colour::FieldEdge, Colour::Window) >= 3);
        }
    }

private:
    /// Turns to every tab and segment in sight, and to those that they bring into sight.
    QStringList faultsBehindTabs(QList<QWidget *> outer)
    {
        QStringList faults;
        QList<QWidget *> switches = m_desk->window().findChildren<QWidget *>();
        switches.removeIf([&outer](QWidget *widget) {
            return !widget->isVisible() || outer.contains(widget)
                || (qobject_cast<QTabBar *>(widget) == nullptr
                    && qobject_cast<ui::Segments *>(widget) == nullptr);
        });
        outer << switches;
        for (QWidget *widget : switches) {
            auto *tabs = qobject_cast<QTabBar *>(widget);
            const QList<QPushButton *> segments = widget->findChildren<QPushButton *>();
            for (auto place = static_cast<int>(tabs != nullptr ? tabs->count() : segments.size());
                 place-- > 0;) {
                if (tabs != nullptr)
                    tabs->setCurrentIndex(place);
                else
                    segments.at(place)->click();
                m_desk->settle();
                faults << faultsIn(m_desk->window()) << faultsBehindTabs(outer);
            }
        }
        return faults;
    }

    std::unique_ptr<Desk> m_desk;
};

MEDVIEW_TEST(TestAccess)
#include "TestAccess.moc"
