// Scores documents under other field weights than those they were indexed with.
#pragma once

#include <hanwa/options.h>
#include <xapian.h>

#include <map>
#include <string>
#include <vector>

namespace hanwa {

/// A score for each of `matches`, which are in rising order: the sum, over the query's words and
/// the text fields, of the field's weight times the word's BM25 in that field alone. A field that
/// `weights` does not name has the weight of `fields`. Throws `QueryError`.
std::vector<double> reweighted_scores(const Xapian::Database& database, const Xapian::Query& query,
                                      const std::vector<Field>& fields,
                                      const std::map<std::string, double>& weights,
                                      const std::vector<Xapian::docid>& matches);

}  // namespace hanwa
