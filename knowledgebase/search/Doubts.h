#pragma once

#include "knowledgebase/search/Interpreter.h"

namespace medview {

/// The work behind Searcher::doubts().
QStringList doubtsAbout(const Query &query, Interpreter &interpreter, const Progress &progress);

} // namespace medview
