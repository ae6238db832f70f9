// Reads the parts of a `Xapian::Query`, some of which have no getters.
//
// Xapian 1.4 shows a window, a factor and a wildcard's pattern only in `get_description()`. This is
// the one file that parses that text.
#pragma once

#include <xapian.h>

#include <charconv>
#include <optional>
#include <string>
#include <vector>

#include "text/fields.h"

namespace hanwa::query {

inline std::vector<Xapian::Query> children_of(const Xapian::Query& query) {
  std::vector<Xapian::Query> children;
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

/// True if the first subquery says what is looked for, and the second only gives weight, as
/// `RankingHints` do.
inline bool has_hints(const Xapian::Query& query) {
  if (query.get_type() == Xapian::Query::OP_OR && query.get_num_subqueries() == 2) {
    const Xapian::Query last = query.get_subquery(1);
    return last.get_type() == Xapian::Query::LEAF_TERM && *last.get_terms_begin() == kFenceTerm;
  }
  return query.get_type() == Xapian::Query::OP_AND_MAYBE &&
         query.get_subquery(1).get_type() == Xapian::Query::OP_SCALE_WEIGHT;
}

/// Equal for equal queries, which have no `==`.
inline std::string identity_of(const Xapian::Query& query) { return query.get_description(); }

/// Weighs the other spellings of a word. No other part of a query has this factor.
inline Xapian::Query as_variant(const Xapian::Query& query) { return 0.375 * query; }

inline bool is_variant(const Xapian::Query& query) {
  return query.get_type() == Xapian::Query::OP_SCALE_WEIGHT &&
         identity_of(query) == identity_of(as_variant(query.get_subquery(0)));
}

/// The window of OP_PHRASE or OP_NEAR, from a description such as `(a@1 NEAR 4 b@2)`.
inline Xapian::termcount window_of(const Xapian::Query& query) {
  const std::string description = query.get_description();
  const std::string_view name = query.get_type() == Xapian::Query::OP_NEAR ? " NEAR " : " PHRASE ";
  const std::size_t at = description.find(name);
  if (at == std::string::npos) return 1;
  const std::string_view rest = std::string_view(description).substr(at + name.size());
  return static_cast<Xapian::termcount>(parse_int(rest.substr(0, rest.find(' '))).value_or(1));
}

/// The factor of OP_SCALE_WEIGHT, from a description such as `Query(0.5 * a)`.
inline std::optional<double> factor_of(const Xapian::Query& query) {
  const std::string description = query.get_description();
  const std::size_t begin = description.find('(') + 1;
  const char* end = description.data() + description.find(' ', begin);
  double factor = 0;
  if (std::from_chars(description.data() + begin, end, factor).ptr != end) return std::nullopt;
  return factor;
}

/// What OP_WILDCARD expands, from a description such as `Query(WILDCARD SYNONYM ab)`. It is the
/// start of a term, unless it has a `*` or a `?`.
inline std::string wildcard_pattern_of(const Xapian::Query& query) {
  const std::string description = query.get_description();
  const std::size_t at = description.rfind(' ') + 1;
  return description.substr(at, description.size() - 1 - at);
}

}  // namespace hanwa::query
