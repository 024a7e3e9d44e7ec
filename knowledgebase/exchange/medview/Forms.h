#pragma once

#include "knowledgebase/exchange/XmlTree.h"
#include "knowledgebase/model/Protocol.h"

/// MedView's forms and term files. Each function adds a sentence to `remarks` for what it cannot
/// carry over, and throws Error with the cause alone.
namespace medview::mvd {

/// Version 1 or 2. The protocol has no name yet.
Protocol readForm(const XmlElement &root, QStringList &remarks);

bool looksLikeTermValues(const QString &text);
bool looksLikeTermDefinitions(const QString &text);

/// Both add the terms that the protocol lacks only if `addsTerms`, since a term file serves many forms.
void applyTermDefinitions(const QString &text, bool addsTerms, Protocol &protocol, QStringList &remarks);
void applyTermValues(const QString &text, bool addsTerms, Protocol &protocol, QStringList &remarks);

} // namespace medview::mvd
