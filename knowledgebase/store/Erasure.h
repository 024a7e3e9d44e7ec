#pragma once

#include "knowledgebase/store/RecordStore.h"

#include <QSet>

namespace medview {

class Store;

struct ErasureReport
{
    QString toText() const;

    qint64 examinations = 0;
    qint64 revisions = 0;
    qint64 pictures = 0;
    /// Kept letters, and saved searches and groups that name the patient.
    qint64 documents = 0;
    /// Sentences on what could not be removed; or empty.
    QString leftovers{};
};

/// The one exception to "never changed or deleted". It blanks every revision of the patient's
/// examinations, removes the pictures that nobody else has, and drops the index. What remains is who
/// did it, when and why, and the digests that keep the chain whole. For an administrator. Throws Error.
ErasureReport erasePatient(Store &store, const QString &patientCode, const Stamp &stamp,
                           const Progress &progress = {});

/// What a base remembers of those it has erased, which is hashes only.
class Erased
{
public:
    explicit Erased(Store &store);

    bool isEmpty() const { return m_patients.isEmpty(); }
    bool hasPatient(const QString &code) const;
    bool hasExamination(const QString &id) const;

private:
    QSet<QString> m_patients;
    QSet<QString> m_examinations;
};

} // namespace medview
