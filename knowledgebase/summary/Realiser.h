#pragma once

#include "knowledgebase/summary/Ledger.h"
#include "knowledgebase/summary/Voice.h"

namespace medview::summary {

/// Fills a template's chapter from the ledger, by the first sentence that can say each value.
/// It is empty if it would have fixed words only.
Chapter realise(const Template &layout, const Template::Chapter &source, Voice &voice, Ledger &ledger);

/// The mouth map of an attribute; empty if none of its values lies on it.
std::optional<Figure> mapOf(const QString &attribute, const Voice &voice, const Ledger &ledger);

} // namespace medview::summary
