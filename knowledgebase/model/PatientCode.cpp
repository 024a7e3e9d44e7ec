#include "knowledgebase/model/PatientCode.h"

#include <QRegularExpression>

namespace medview {

std::optional<PatientCode> PatientCode::parse(const QString &code)
{
    static const QRegularExpression form(R"(^(?:[A-Za-z]{1,2}\d{4}|[A-Z]{3}\d{6})([09])(\d\d)([01])\z)");
    const QRegularExpressionMatch match = form.match(code);
    if (!match.hasMatch())
        return std::nullopt;
    const int century = match.capturedView(1) == u"9" ? 1900 : 2000;
    return PatientCode{century + match.capturedView(2).toInt(),
                       match.capturedView(3) == u"0" ? Sex::Female : Sex::Male};
}

} // namespace medview
