#pragma once

#include <QTest>

#include <functional>

namespace medview::test {

/// Adds a test class to its program, which runs the class named by its first argument.
bool registerClass(const char *name, QObject *(*create)()) noexcept;
int runClass(int argc, char **argv);

/// A path under the shared test material. If that is absent the whole class is reported as skipped.
QString sharedPath(const QString &relative);

/// What the action throws; empty if it does not.
QString errorOf(const std::function<void()> &action);

/// A reference would dangle where the text is a part of a temporary.
inline QString copyOf(const QString &text)
{
    return text;
}

} // namespace medview::test

#define MEDVIEW_TEST(Class)                                                                                  \
    [[maybe_unused]] static const bool isRegistered##Class =                                                 \
        medview::test::registerClass(#Class, []() -> QObject * { return new (Class); });

/// Shows the whole text when it lacks the part.
#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString whole = medview::test::copyOf(text);                                                   \
        QVERIFY2(whole.contains(part), qPrintable(whole.left(900)));                                         \
    } while (false)
