// Builds query trees without empty or repeated branches.
#pragma once

#include <xapian.h>

#include <set>
#include <string>
#include <vector>

namespace hanwa::query {

/// `op` over the subqueries that are not empty and not repeats.
inline Xapian::Query combine(Xapian::Query::op op, const std::vector<Xapian::Query>& subqueries) {
  std::vector<Xapian::Query> distinct;
  std::set<std::string> seen;
  for (const Xapian::Query& subquery : subqueries) {
    if (!subquery.empty() && seen.insert(subquery.get_description()).second)
      distinct.push_back(subquery);
  }
  return distinct.size() == 1 ? distinct[0] : Xapian::Query(op, distinct.begin(), distinct.end());
}

/// Ways to match the same thing, of which the best counts. OP_OR would not do: below an AND, Xapian
/// 1.4 adds in the weight of a phrase whose words a document has, though not in that order.
inline Xapian::Query best_of(const std::vector<Xapian::Query>& alternatives) {
  return combine(Xapian::Query::OP_MAX, alternatives);
}

/// The slots at adjacent positions, in order.
inline Xapian::Query phrase_of(const std::vector<Xapian::Query>& slots) {
  return slots.size() == 1 ? slots[0]
                           : Xapian::Query(Xapian::Query::OP_PHRASE, slots.begin(), slots.end());
}

}  // namespace hanwa::query
