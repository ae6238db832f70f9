// Puts a query's matches in order, and picks one page of them.
#pragma once

#include "search/search_context.h"

namespace hanwa {

struct RankedDocument {
  Xapian::docid number;
  double score;
};

/// By the sort fields, then by score, then by age. Throws `FieldError`.
std::vector<RankedDocument> page_of_matches(const SearchContext& context,
                                            const Xapian::Query& query,
                                            const SearchSettings& settings);

}  // namespace hanwa
