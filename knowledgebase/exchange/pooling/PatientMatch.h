#pragma once

#include "knowledgebase/exchange/pooling/Merge.h"
#include "knowledgebase/store/Erasure.h"

namespace medview::pooling {

/// A patient who is kept apart has `@clinic` after the code in one of the bases. This is what stands before.
QString stemOf(const QString &code);

/// Tells who a patient of the source is in the target, and never guesses.
class PatientMatch
{
public:
    struct Verdict
    {
        /// Empty if it is in doubt.
        QString code;
        QString doubt{};
    };

    PatientMatch(Store &target, Store &source, QString clinic, const MergeOptions &options);

    /// `theirs` are the latest revisions under that code.
    Verdict of(const QString &code, const QList<Revision> &theirs, const Erased &erased);
    /// The id that their examination has here: its own, unless an equal row of another patient has that.
    QString idOf(const Revision &theirs, const QString &ownCode);

private:
    /// Whether the two began as one, and were not just imported from equal rows.
    bool haveOneOrigin(const Revision &ours, const Revision &theirs);

    Store &m_target;
    Store &m_source;
    QString m_targetIdentity;
    QString m_sourceIdentity;
    QString m_clinic;
    const MergeOptions &m_options;
};

} // namespace medview::pooling
