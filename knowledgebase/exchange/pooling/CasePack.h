#pragma once

#include "knowledgebase/search/Searcher.h"

namespace medview::pooling {

struct PackOptions
{
    /// What the colleague is asked. It goes in as it is typed.
    QString question{};
    /// They lose their names, captions and metadata, but nothing can tell whether they show a face.
    bool includesPictures = false;
    bool replacesFile = false;
};

/// Writes one patient's examinations, de-identified, as a small base that a colleague opens like any
/// other. Its pseudonym and dates match those of no other export. Gives sentences on what was
/// removed. Throws Error.
QStringList packCase(Searcher &searcher, const QString &patientCode, const QString &path,
                     const PackOptions &options);

} // namespace medview::pooling
