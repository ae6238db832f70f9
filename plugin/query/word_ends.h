// Tells whether the end of a typed word is grammar, as in 학교에서, or its own, as in 공모가.
#pragma once

#include "query/holdings.h"
#include "query/query_analyzer.h"

namespace hanwa::query {

/// Where a typed word keeps its end, makes each analysis that would drop a part of it match only as
/// it is written.
void settle_end(TypedWord& word, const Holdings& holdings);

/// For a word that the database holds as a noun, adds the analyses of documents that took its last
/// syllables for a verb: 공모가는 as 공모 + 가다 + 는. `text` is the word as typed.
void add_ends_read_as_verbs(TypedWord& word, std::string_view text, QueryAnalyzer& analyzer);

}  // namespace hanwa::query
