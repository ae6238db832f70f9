// Builds query trees without empty or repeated branches.
#pragma once

#include <xapian.h>

#include <algorithm>
#include <iterator>
#include <set>
#include <string>
#include <vector>

#include "query/tree.h"

namespace hanwa::query {

/// The subqueries that are not empty and not repeats.
inline std::vector<Xapian::Query> distinct_of(const std::vector<Xapian::Query>& subqueries) {
  std::vector<Xapian::Query> distinct;
  std::ranges::remove_copy_if(subqueries, std::back_inserter(distinct), &Xapian::Query::empty);
  // Comparing takes as long as the subqueries are, which at each level of a deep tree is too long.
  if (distinct.size() < 2) return distinct;
  std::set<std::string> seen;
  std::erase_if(distinct, [&](const Xapian::Query& subquery) {
    return !seen.insert(identity_of(subquery)).second;
  });
  return distinct;
}

/// `op` over the distinct subqueries.
inline Xapian::Query combine(Xapian::Query::op op, const std::vector<Xapian::Query>& subqueries) {
  const std::vector<Xapian::Query> distinct = distinct_of(subqueries);
  return distinct.size() == 1 ? distinct[0] : Xapian::Query(op, distinct.begin(), distinct.end());
}

/// `query`, made fit to stand below an OR. There, Xapian 1.4 adds in the weight of a phrase whose
/// words a document has, though not in that order. It does not if the match and the weight are
/// apart.
inline Xapian::Query with_separate_weight(const Xapian::Query& query) {
  const bool may_be_phrase =
      query.get_type() == Xapian::Query::OP_PHRASE || query.get_type() == Xapian::Query::OP_AND;
  return may_be_phrase ? Xapian::Query(Xapian::Query::OP_AND_MAYBE, 0.0 * query, 1.0 * query)
                       : query;
}

/// Ways to match the same thing. OP_MAX would not do: Xapian 1.4 reads freed memory when all of its
/// branches end at once.
inline Xapian::Query either_of(const std::vector<Xapian::Query>& alternatives) {
  const std::vector<Xapian::Query> distinct = distinct_of(alternatives);
  if (distinct.size() == 1) return distinct[0];
  std::vector<Xapian::Query> branches;
  for (const Xapian::Query& one : distinct) {
    const bool is_choice = one.get_type() == Xapian::Query::OP_OR;
    std::ranges::transform(is_choice ? children_of(one) : std::vector{one},
                           std::back_inserter(branches), with_separate_weight);
  }
  return combine(Xapian::Query::OP_OR, branches);
}

/// The elements at adjacent positions, in order.
inline Xapian::Query phrase_of(const std::vector<Xapian::Query>& elements) {
  return elements.size() == 1
             ? elements[0]
             : Xapian::Query(Xapian::Query::OP_PHRASE, elements.begin(), elements.end());
}

}  // namespace hanwa::query
