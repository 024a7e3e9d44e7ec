#pragma once

#include "knowledgebase/model/Examination.h"
#include "knowledgebase/model/Protocol.h"

#include <QRegularExpression>
#include <QSet>

namespace medview {

/// What could tell of some patients outside their own records: their codes, and the values that only
/// they have. An erasure removes it, and a merge does not let it back in.
class Traces
{
public:
    void addCode(const QString &code);
    void addValuesOf(const Examination &theirs);
    /// What another patient has too tells of nobody.
    void dropValuesOf(const Examination &others);

    bool namesCode(const QString &text) const;
    QString withoutCodes(QString text) const;
    /// An import lists whatever its file held, which may be a surname. True if any was taken out.
    bool unlist(Protocol &protocol) const;

private:
    QList<QRegularExpression> m_codes;
    /// Attributes with values, folded.
    QSet<std::pair<QString, QString>> m_values;
};

} // namespace medview
