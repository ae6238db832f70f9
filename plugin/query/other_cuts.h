// The cuts that documents give a typed word, and that no analysis of the word alone would.
#pragma once

#include "query/holdings.h"
#include "query/query_analyzer.h"

namespace hanwa::query {

/// Adds the analyses that the word has with a space in it (가져 오다), and the best ways to spell
/// it with terms of the database: 힐만감독 as 힐만 + 감독, or as 힐 + 만 + 감독. Each is a phrase.
void add_other_cuts(TypedWord& word, const Holdings& holdings, QueryAnalyzer& analyzer);

}  // namespace hanwa::query
