// All the documents that a query matches, without their scores.
#include "search/matches.h"

namespace hanwa {
namespace {

/// Without weights, Xapian never reads the parts of a query that only rank.
Xapian::MSet unweighted_matches(const Xapian::Database& database, const Xapian::Query& query,
                                Xapian::doccount most_listed, Xapian::doccount least_counted) {
  Xapian::Enquire enquire(database);
  enquire.set_weighting_scheme(Xapian::BoolWeight());
  enquire.set_query(0 * query);
  return enquire.get_mset(0, most_listed, least_counted);
}

}  // namespace

bool has_match(const Xapian::Database& database, const Xapian::Query& query) {
  return !unweighted_matches(database, query, 1, 0).empty();
}

Xapian::doccount count_matches(const Xapian::Database& database, const Xapian::Query& query) {
  return unweighted_matches(database, query, 1, database.get_doccount()).get_matches_lower_bound();
}

std::vector<Xapian::docid> list_matches(const Xapian::Database& database,
                                        const Xapian::Query& query) {
  const Xapian::MSet matches = unweighted_matches(database, query, database.get_doccount(), 0);
  return {matches.begin(), matches.end()};
}

}  // namespace hanwa
