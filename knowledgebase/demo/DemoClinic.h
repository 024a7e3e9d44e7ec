#pragma once

#include "knowledgebase/store/Store.h"

namespace medview::demo {

struct Options
{
    static constexpr qint64 maxExaminations = 10'000'000;

    qint64 examinations = 1200;
    /// The same seed gives the same clinic.
    quint32 seed = 1;
    Progress progress{};
};

/// Makes a new base holding a synthetic oral-medicine clinic, with its protocol and vocabulary.
/// Throws Error if the file exists; if it fails or is cancelled, it leaves no file.
void createClinic(const QString &path, const Options &options, const Log &log = {});

} // namespace medview::demo
