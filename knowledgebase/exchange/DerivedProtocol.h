#pragma once

#include "knowledgebase/exchange/Source.h"
#include "knowledgebase/model/Protocol.h"

#include <QHash>

#include <utility>

namespace medview {

/// Grows a protocol from imported records: their headings become its sections, and their values
/// show each field's kind. It lists no values, since a form offers the recorded ones anyway.
class DerivedProtocol
{
public:
    /// Starts from what earlier imports have made of it.
    explicit DerivedProtocol(Protocol protocol);

    void learn(const IncomingRecord &record);
    const Protocol &protocol() const { return m_protocol; }
    /// Whether it has changed since this was last asked.
    bool takeChange() { return std::exchange(m_hasChanged, false); }

private:
    struct Place
    {
        qsizetype section = 0;
        qsizetype field = 0;
    };

    Field &fieldFor(const QString &attribute, const QString &heading);
    void widen(Field &field, Field::Kind kind);

    Protocol m_protocol;
    /// By spelling, and by folded name.
    QHash<QString, Place> m_places;
    bool m_hasChanged = false;
};

} // namespace medview
