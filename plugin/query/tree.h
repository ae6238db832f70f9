// The shapes that hanwa gives to parts of a `Xapian::Query`, and how to tell them again.
#pragma once

#include <xapian.h>

#include <vector>

#include "query/parameters.h"

namespace hanwa::query {

inline std::vector<Xapian::Query> children_of(const Xapian::Query& query) {
  std::vector<Xapian::Query> children;
  children.reserve(query.get_num_subqueries());
  for (std::size_t i = 0; i < query.get_num_subqueries(); ++i)
    children.push_back(query.get_subquery(i));
  return children;
}

/// No document has it.
inline constexpr const char* kFenceTerm = "~";

/// `query`, made fit to take one more hint. Xapian 2.0 would gather all hints under one OR, where
/// it gets the weights of phrases wrong. It does not look past an OR.
inline Xapian::Query fenced(const Xapian::Query& query) {
  if (Xapian::major_version() < 2) return query;
  return {Xapian::Query::OP_OR, query, Xapian::Query(kFenceTerm)};
}

inline bool is_fenced(const Xapian::Query& query) {
  if (query.get_type() != Xapian::Query::OP_OR || query.get_num_subqueries() != 2) return false;
  const Xapian::Query last = query.get_subquery(1);
  return last.get_type() == Xapian::Query::LEAF_TERM && term_of(last) == kFenceTerm;
}

/// True if the first subquery says what is looked for, and the second only gives weight, as
/// `RankingHints` do.
inline bool has_hints(const Xapian::Query& query) {
  return query.get_type() == Xapian::Query::OP_AND_MAYBE &&
         query.get_subquery(1).get_type() == Xapian::Query::OP_SCALE_WEIGHT;
}

/// Weighs the other spellings of a word. No other part of a query has this factor.
inline Xapian::Query as_variant(const Xapian::Query& query) { return 0.375 * query; }

inline bool is_variant(const Xapian::Query& query) {
  return query.get_type() == Xapian::Query::OP_SCALE_WEIGHT &&
         identity_of(query) == identity_of(as_variant(query.get_subquery(0)));
}

}  // namespace hanwa::query
