// Tells whether the end of a typed word is grammar, as in 학교에서, or its own, as in 공모가.
#pragma once

#include "query/holdings.h"
#include "query/query_analyzer.h"

namespace hanwa::query {

/// Where a typed word keeps its end, makes each analysis that would drop a part of it match only as
/// it is written.
void settle_end(TypedWord& word, const Holdings& holdings);

}  // namespace hanwa::query
