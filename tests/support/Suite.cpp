#include "tests/support/Suite.h"

#include <QFileInfo>

namespace medview::test {
namespace {

constexpr int skippedStatus = 77;

QHash<QByteArray, QObject *(*)()> &classes()
{
    static QHash<QByteArray, QObject *(*)()> registered;
    return registered;
}

} // namespace

bool registerClass(const char *name, QObject *(*create)()) noexcept
{
    classes().insert(name, create);
    return true;
}

int runClass(int argc, char **argv)
{
    if (argc < 2 || !classes().contains(argv[1])) {
        qInfo("Name one of: %s", classes().keys().join(' ').constData());
        return 2;
    }
    // The same cases on every run, unless RC_PARAMS asks for others.
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1");
    const std::unique_ptr<QObject> object(classes().value(argv[1])());
    return QTest::qExec(object.get(), argc - 1, argv + 1) == 0 ? 0 : 1;
}

QString sharedPath(const QString &relative)
{
    QString path = qEnvironmentVariable("MEDVIEW_SHARED") + '/' + relative;
    if (!QFileInfo::exists(path)) {
        qInfo("Skipped: the shared test material is not there.");
        std::exit(skippedStatus);
    }
    return path;
}

QString errorOf(const std::function<void()> &action)
try {
    action();
    return {};
} catch (const std::exception &error) {
    return QString::fromUtf8(error.what());
}

} // namespace medview::test
