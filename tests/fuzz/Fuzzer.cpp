#include "tests/fuzz/Targets.h"

#include <QGuiApplication>

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's own names

/// FUZZ_TARGET names the target.
extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    static const auto target = medview::fuzz::targets().at(qEnvironmentVariable("FUZZ_TARGET"));
    target(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}

extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    // The fuzzer ends with exit(), by when much that an application's destructor needs is gone.
    [[maybe_unused]] static const auto *const application = new QGuiApplication(*argc, *argv);
    return 0;
}

// NOLINTEND(readability-identifier-naming)
