// Puts a query's matches in order, and picks one page of them.
#pragma once

#include "search/best_matches.h"
#include "search/search_context.h"

namespace hanwa {

/// By the sort fields, then by score, then by age. Throws `FieldError`.
RankedMatches page_of_matches(SearchContext& context, const Xapian::Query& query,
                              const SearchSettings& settings);

}  // namespace hanwa
