#include "knowledgebase/exchange/AuditTable.h"

#include "knowledgebase/exchange/OutputFile.h"
#include "knowledgebase/exchange/table/CsvText.h"

namespace medview {

void writeAuditTable(const QList<AuditTrail::Event> &events, QIODevice &output)
{
    QList<QStringList> rows{{"time", "user", "action", "patient", "detail", "reason", "clinic"}};
    for (const auto &[stamp, action, patients, detail, clinic] : events)
        rows.append({stamp.timeText(), stamp.author, action, patients, detail, stamp.reason, clinic});
    writeAll(output, table::csvFile(rows));
}

} // namespace medview
