// All the documents that a query matches, without their scores.
#pragma once

#include <xapian.h>

#include <algorithm>
#include <string>
#include <vector>

namespace hanwa {

bool has_match(const Xapian::Database& database, const Xapian::Query& query);

Xapian::doccount count_matches(const Xapian::Database& database, const Xapian::Query& query);

/// In rising order.
std::vector<Xapian::docid> list_matches(const Xapian::Database& database,
                                        const Xapian::Query& query);

/// Calls `visit(index, wdf)` for each of the `matches`, in rising order, that has `term`. Either
/// list skips ahead to the other, so the shorter one sets the time.
template <class Visit>
void for_each_posting(const Xapian::Database& database, const std::string& term,
                      const std::vector<Xapian::docid>& matches, Visit&& visit) {
  Xapian::PostingIterator posting = database.postlist_begin(term);
  for (auto match = matches.begin(); posting != database.postlist_end(term);) {
    match = std::lower_bound(match, matches.end(), *posting);
    if (match == matches.end()) return;
    if (*match != *posting) {
      posting.skip_to(*match);
      continue;
    }
    visit(static_cast<std::size_t>(match - matches.begin()), posting.get_wdf());
    ++posting;
  }
}

}  // namespace hanwa
