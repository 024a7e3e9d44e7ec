#pragma once

#include "knowledgebase/search/Catalogue.h"
#include "knowledgebase/summary/Document.h"
#include "knowledgebase/summary/Template.h"

namespace medview::summary {

/// Writes summaries from one template, after Torgersson's MedSummary.
///
/// Each value is expressed once, by the first sentence that can. Whatever no sentence expresses
/// is listed under its own label, so nothing recorded vanishes; and only a recorded "no" is ever
/// written as one.
class Generator
{
public:
    Generator(Template layout, const Catalogue &catalogue);

    VisitText describe(const Examination &examination) const;
    /// The examinations are one patient's, and there is at least one.
    Document describe(const QList<Examination> &examinations, bool isSynthetic) const;

private:
    Template m_template;
    Wording m_wording;
};

/// "Woman, born 1957"; empty if the code does not say.
QString describePatient(const QString &code, const QString &language);
/// "5 April 2003", or that the date is unknown.
QString describeDate(const VisitDate &date, const QString &language);

} // namespace medview::summary
