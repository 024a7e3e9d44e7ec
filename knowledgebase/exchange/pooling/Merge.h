#pragma once

#include "knowledgebase/store/Store.h"

namespace medview::pooling {

struct MergeOptions
{
    /// What the other clinic is called here; by default after its file or database.
    QString clinic{};
    /// Codes that the user says are one person in both bases, and codes that are two people. Theirs is
    /// then filed as CODE@clinic.
    QStringList samePatients{};
    QStringList differentPatients{};
    /// The clinics use one series of codes, so one code is one person unless birth year or sex differs.
    bool sharesCodes = false;
    Progress progress{};
};

struct MergeReport
{
    struct Conflict
    {
        /// A sentence on what differs, and what was done about it.
        QString text;
        /// Set if the question is whether this code is one person or two.
        QString patient{};
    };

    /// "12 added, 2 updated, 40 already present, 1 conflict"
    QString closingLine() const;

    /// These count examinations.
    qint64 added = 0;
    qint64 updated = 0;
    qint64 alreadyPresent = 0;
    /// Left out, since their patient has been erased here.
    qint64 erased = 0;
    /// Versions of protocols, vocabulary, templates, searches, measures and letters.
    qint64 documents = 0;
    QList<Conflict> conflicts{};
};

/// Adds to `target` what `source` has and it lacks, with each revision's author, time and clinic.
/// What both have changed, each in its own way, is listed and left as it is. It commits as it goes,
/// and running it again finishes it. For an administrator. Throws Error.
void merge(Store &target, Store &source, const MergeOptions &options, MergeReport &report);

} // namespace medview::pooling
