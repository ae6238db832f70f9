// Finds a query's best matches, and reads positions only in documents that may be among them.
#pragma once

#include <optional>
#include <vector>

#include "search/posting_cache.h"
#include "weight_settings.h"

namespace hanwa {

struct RankedDocument {
  Xapian::docid number;
  double score;
};

struct RankedMatches {
  std::vector<RankedDocument> documents;
  std::optional<std::size_t> total;  ///< Of all matches, where that was learnt on the way.
};

/// What Xapian's matcher gives for the first `count`. Nothing for a query that is better left to
/// it.
std::optional<RankedMatches> best_matches(const Xapian::Query& query, std::size_t count,
                                          PostingCache& cache, const WeightSettings& settings);

}  // namespace hanwa
