// Scores documents under other field weights than those they were indexed with.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "search/search_context.h"

namespace hanwa {

/// A score for each of `matches`, which are in rising order: the sum, over the query's words and
/// the text fields, of the field's weight times the word's BM25 in that field alone. A field that
/// `weights` does not name has its configured weight. Throws `QueryError`.
std::vector<double> reweighted_scores(const SearchContext& context, const Xapian::Query& query,
                                      const std::map<std::string, double>& weights,
                                      const std::vector<Xapian::docid>& matches);

}  // namespace hanwa
