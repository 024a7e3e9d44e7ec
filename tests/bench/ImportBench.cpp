#include "tests/bench/Timing.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>

#include <iomanip>

// Imports a synthetic table, beside the sqlite3 shell loading the same values, one row for each.
namespace {

using namespace medview::bench;

constexpr int columns = 30;

/// Writes the table, and the same values as the shell wants them. Gives their number.
qint64 writeTables(int rows, const QString &widePath, const QString &longPath)
{
    QFile wide(widePath);
    QFile narrow(longPath);
    if (!wide.open(QIODevice::WriteOnly) || !narrow.open(QIODevice::WriteOnly))
        throw std::runtime_error("cannot write the tables");
    QByteArray header = "patient,date";
    for (int column = 0; column < columns; ++column)
        header += ",finding " + QByteArray::number(column);
    wide.write(header + '\n');
    QRandomGenerator random(1);
    qint64 values = 0;
    for (int row = 0; row < rows; ++row) {
        const QByteArray start = 'P' + QByteArray::number(random.bounded(rows / 3)) + ','
            + QDate(2000, 1, 1).addDays(random.bounded(9000)).toString(Qt::ISODate).toLatin1();
        QByteArray line = start;
        for (int column = 0; column < columns; ++column) {
            line += ',';
            if (random.bounded(5) == 0)
                continue;
            const QByteArray value = column % 3 == 0
                ? QByteArray::number(random.bounded(2000) / 10.0)
                : "svar-å" + QByteArray::number(random.bounded(2 + (column * 2)));
            line += value;
            narrow.write(QByteArray::number(row) + ",finding " + QByteArray::number(column) + ',' + value
                         + '\n');
            ++values;
        }
        narrow.write(QByteArray::number(row) + ",patient," + start.split(',').first() + '\n'
                     + QByteArray::number(row) + ",date," + start.split(',').last() + '\n');
        wide.write(line + '\n');
    }
    return values;
}

/// Seconds and peak megabytes, by GNU time.
std::pair<double, double> measure(const QStringList &command)
{
    QProcess process;
    process.start("/usr/bin/time", QStringList{"-f", "%e %M"} + command);
    process.waitForFinished(-1);
    const QByteArray report = process.readAllStandardError().trimmed();
    if (process.exitCode() != 0)
        throw std::runtime_error(report.toStdString());
    const QByteArrayList figures = report.split('\n').last().split(' ');
    return {figures.first().toDouble(), figures.last().toDouble() / 1024};
}

void run(const QList<int> &sizes)
{
    std::cout
        << "| Rows | Values | MedView, s | µs a row | MB | `sqlite3`, s | MedView ÷ `sqlite3` |\n|--:|--:|--:|--:|--:|--:|--:|\n"
        << std::fixed;
    for (const int rows : sizes) {
        const QTemporaryDir folder("import-XXXXXX");
        const qint64 values = writeTables(rows, folder.filePath("wide.csv"), folder.filePath("long.csv"));
        const auto [seconds, megabytes] =
            measure({QCoreApplication::applicationDirPath() + "/medview-cli", "import",
                     folder.filePath("a.medview"), folder.filePath("wide.csv")});
        // The indexes are made last, which is the shell's quickest way.
        const double peer =
            measure({"sqlite3", folder.filePath("b.db"),
                     "CREATE TABLE observation (examination INTEGER, attribute TEXT, value TEXT)",
                     ".import --csv " + folder.filePath("long.csv") + " observation",
                     "CREATE INDEX by_value ON observation (attribute, value, examination)",
                     "CREATE INDEX by_examination ON observation (examination)"})
                .first;
        std::cout << "| " << rows << " | " << values << " | " << std::setprecision(1) << seconds << " | "
                  << std::setprecision(0) << 1e6 * seconds / rows << " | " << megabytes << " | "
                  << std::setprecision(1) << peer << " | " << std::setprecision(2) << seconds / peer << " |\n"
                  << std::flush;
    }
}

} // namespace

/// The one argument, if given, is the only number of rows to try.
int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const int rows = QCoreApplication::arguments().value(1).toInt();
    return reportingErrors([rows] { run(rows > 0 ? QList{rows} : QList{100'000, 1'000'000}); });
}
