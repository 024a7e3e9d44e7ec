#include "tests/fuzz/Targets.h"
#include "tests/support/Suite.h"

#include <QDir>

/// The fuzzers' seeds, and every input that they have found a fault with.
class TestFuzzCorpus : public QObject
{
    Q_OBJECT

private slots:
    void isReadOrRefused_data()
    {
        QTest::addColumn<QString>("target");
        QTest::addColumn<QString>("path");
        for (const auto &[name, target] : medview::fuzz::targets()) {
            const QFileInfoList files = QDir(qEnvironmentVariable("MEDVIEW_TESTS") + "/fuzz/corpus/" + name)
                                            .entryInfoList(QDir::Files);
            QVERIFY2(!files.isEmpty(), qPrintable(name));
            for (const QFileInfo &file : files)
                QTest::newRow(qPrintable(name + '/' + file.fileName())) << name << file.filePath();
        }
    }

    void isReadOrRefused()
    {
        QFETCH(const QString, target);
        QFETCH(const QString, path);
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(medview::test::errorOf([&] { medview::fuzz::targets().at(target)(file.readAll()); }),
                 QString());
    }
};

MEDVIEW_TEST(TestFuzzCorpus)
#include "TestFuzzCorpus.moc"
