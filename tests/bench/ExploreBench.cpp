#include "knowledgebase/analysis/Figures.h"
#include "tests/bench/Timing.h"
#include "ui/explore/FigureView.h"
#include "ui/explore/ViewKinds.h"
#include "ui/style/Theme.h"

#include <QApplication>
#include <QSqlDatabase>
#include <QSqlQuery>

#include <iomanip>

// Explore's views on the demo clinic of 100,000, beside SQL that counts the same.
namespace {

using namespace medview;
using namespace medview::analysis;
using namespace medview::bench;

const QString path = QStringLiteral("clinic-100000.medview");

double sqlCounting()
{
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "peer");
    database.setDatabaseName(path);
    database.open();
    QSqlQuery query(database);
    return medianMilliseconds(3, [&query] {
        query.exec(
            R"(SELECT v.value, COUNT(*) FROM revision, json_each(record, '$.values."Diag-def"') v GROUP BY 1)");
        if (!query.last())
            throw std::runtime_error("the peer counted nothing");
    });
}

void run()
{
    ui::applyTheme(false);
    const auto store = Store::open(path);
    Searcher searcher(*store);
    searcher.refresh();
    Analyst analyst;
    analyst.attach(searcher);
    const std::array selections{std::make_shared<RowSet>(searcher.find(searcher.prepare("Smoke = Smoker"))),
                                std::make_shared<RowSet>(searcher.find(searcher.prepare("age > 50")))};
    const Setting setting{.selection = selections[0], .patient = store->records().at(1).examination.patient};

    std::cout
        << "| Milliseconds | first time | computed and drawn again | by patient | brushed | a frame of turning |\n|---|--:|--:|--:|--:|--:|\n"
        << std::fixed << std::setprecision(0);
    for (const ui::ViewKind &kind : ui::ViewKind::all()) {
        const View view = kind.firstView(searcher.catalogue());
        const std::unique_ptr<ui::FigureView> shown(ui::FigureView::create(kind.kind, *store));
        shown->resize(1000, 560);
        shown->show();
        QApplication::processEvents();
        const auto update = [&](Unit unit) {
            return [&, unit] {
                Setting counting = setting;
                counting.unit = unit;
                shown->setFigure(std::make_shared<Figure>(figureOf(analyst, view, counting)), view);
                shown->repaint();
            };
        };
        const int rounds = kind.kind >= View::Kind::Clusters ? 1 : 7;
        std::cout << "| " << kind.name.toStdString() << " | "
                  << medianMilliseconds(1, update(Unit::Examinations));
        const double byPatient = medianMilliseconds(rounds, update(Unit::Patients));
        std::cout << " | " << medianMilliseconds(rounds, update(Unit::Examinations)) << " | " << byPatient;
        std::size_t turn = 0;
        std::cout << " | " << medianMilliseconds(9, [&] {
            shown->setSelection(selections.at(++turn % 2));
            shown->repaint();
        }) << " | ";
        if (kind.kind == View::Kind::Cube || kind.kind == View::Kind::Clusters) {
            shown->setSelection(nullptr);
            std::cout << medianMilliseconds(45, [&] {
                shown->setLook({{"tree", "space"}, {"yaw", 8.0 * static_cast<double>(++turn)}});
                shown->repaint();
            });
        }
        std::cout << " |\n" << std::flush;
    }
    std::cout << "\nSQLite counts one attribute in the same file in " << sqlCounting() << " ms.\n";
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    return reportingErrors(run);
}
