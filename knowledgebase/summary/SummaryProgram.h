#pragma once

#include "knowledgebase/summary/Ledger.h"
#include "knowledgebase/summary/Voice.h"

namespace medview::summary {

/// A chapter that a program gave, with the attributes that it asked about.
struct ProgramChapter
{
    Chapter chapter;
    QStringList attributes;
};

/// Runs the `summary` function of a template's definitions on the ledger's examination, after
/// Torgersson's Gisela text generator. Every section is given, those that are empty or not wanted
/// with no content. One that fails is reported to the voice, and says nothing.
QList<ProgramChapter> runSummaryProgram(const Template &layout, const Definitions &definitions, Voice &voice,
                                        Ledger &ledger,
                                        const std::function<bool(const QString &title)> &isWanted);

} // namespace medview::summary
