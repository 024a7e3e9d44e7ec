#include "knowledgebase/store/Stamp.h"

#include "knowledgebase/store/Platform.h"

namespace medview {

Stamp Stamp::now(const QString &reason)
{
    return {platform::userName(), QDateTime::currentDateTimeUtc(), reason};
}

Stamp Stamp::fromStored(const QString &author, const QString &time, const QString &reason)
{
    return {author, QDateTime::fromString(time, Qt::ISODate), reason};
}

} // namespace medview
