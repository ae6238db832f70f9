// Replaces the placeholders in the stock parser's tree by the queries of their runs.
#include "query/rewriter.h"

#include <hanwa/error.h>

#include "query/combine.h"
#include "query/holdings.h"
#include "query/stock_search.h"
#include "query/tree.h"
#include "text/script.h"

namespace hanwa::query {

using Xapian::Query;

Query Rewriter::rewrite(const Query& parsed) {
  const Query matches = required_node(parsed);
  return hints_.apply_to(matches, (flags_ & Xapian::QueryParser::FLAG_NO_POSITIONS) == 0);
}

std::optional<Rewriter::Leaf> Rewriter::leaf_of(const Query& query) const {
  if (query.get_type() != Query::LEAF_TERM) return std::nullopt;
  const std::string term = *query.get_terms_begin();
  const std::size_t at = term.find(masked_->marker);
  if (at == std::string::npos) return std::nullopt;
  const Run* run = masked_->run_of(std::string_view(term).substr(at));
  if (run == nullptr) return std::nullopt;
  const bool has_stem_mark =
      settings_->stemming == Xapian::QueryParser::STEM_ALL_Z && !settings_->stemmer.is_none();
  const std::size_t skip = has_stem_mark && term.starts_with('Z') ? 1 : 0;
  return Leaf{run, term.substr(skip, at - skip)};
}

RunQueries Rewriter::queries_for(const Leaf& leaf) const {
  return {*analyzer_, *synonyms_, *settings_, flags_, leaf.prefix};
}

/// The result is empty where all that `query` asks for is dropped.
Query Rewriter::node(const Query& query, Need need) {
  if (const std::optional<Leaf> leaf = leaf_of(query)) {
    return with_stock_documents(run_node(*leaf, need), *leaf->run, leaf->prefix, flags_, *settings_,
                                *analyzer_);
  }
  // A subquery without placeholders may be a processor's, with parameters that have no getters.
  const std::size_t count_before = placeholder_count_;
  const Query result = branch_node(query, need);
  return placeholder_count_ == count_before ? query : result;
}

Query Rewriter::branch_node(const Query& query, Need need) {
  switch (query.get_type()) {
    case Query::OP_PHRASE:
    case Query::OP_NEAR:
      return positional_node(query);
    case Query::OP_AND_NOT:
    case Query::OP_AND_MAYBE:
    case Query::OP_FILTER:
      return binary_node(query);
    case Query::OP_AND:
    case Query::OP_OR:
    case Query::OP_XOR:
    case Query::OP_SYNONYM:
    case Query::OP_ELITE_SET:
    case Query::OP_MAX:
      return group_node(query, need);
    default:
      return query;
  }
}

/// Where nothing else is asked for, dropped words are looked for as they are written.
Query Rewriter::required_node(const Query& query) {
  const Query result = node(query, Need::optional);
  return result.empty() ? node(query, Need::required) : result;
}

Query Rewriter::run_node(const Leaf& leaf, Need need) {
  ++placeholder_count_;
  const Run& run = *leaf.run;
  RunQueries queries = queries_for(leaf);
  Query result = need == Need::required ? queries.exact(run.text) : queries.of(run);
  if (need == Need::required) {
    if (result.empty()) {
      throw QueryError("\"" + run.text +
                       "\" cannot be searched for: the configuration leaves its words out of the "
                       "index; keep their part of speech, or set \"dropped\" to \"keep_position\"");
    }
    ignored_.erase(run.text);
    return result;
  }
  if (result.empty()) ignored_.insert(run.text);
  sources_.push_back({run.text, result});
  const bool is_analysed = std::ranges::any_of(to_utf32(run.text), is_cjk);
  if (!is_excluding_ && is_analysed) hints_.add(analyzer_->best(run.text), leaf.prefix);
  return result;
}

/// `query` with the first terms of each run. `position_count` grows to that of the longest.
Query Rewriter::anchored(const Query& query, Xapian::termcount& position_count) {
  if (const std::optional<Leaf> leaf = leaf_of(query)) {
    const RunQueries::Anchor anchor = queries_for(*leaf).anchor_of(*leaf->run);
    position_count = std::max(position_count, anchor.position_count);
    return anchor.first_terms;
  }
  std::vector<Query> children = children_of(query);
  const Query::op op = query.get_type();
  if (children.size() < 2) return query;
  for (Query& child : children) child = anchored(child, position_count);
  const bool has_window = op == Query::OP_PHRASE || op == Query::OP_NEAR;
  return {op, children.begin(), children.end(), has_window ? window_of(query) : 0};
}

/// Xapian cannot nest a phrase in NEAR. So each run takes part with its first term, in a window
/// grown by its length, and its whole query filters the result.
Query Rewriter::positional_node(const Query& query) {
  std::vector<Query> elements = children_of(query);
  std::vector<Query> filters;
  Xapian::termcount growth = 0;
  for (Query& element : elements) {
    const std::size_t count_before = placeholder_count_;
    const Query whole = required_node(element);
    if (placeholder_count_ == count_before) continue;
    filters.push_back(whole);
    Xapian::termcount position_count = 1;
    element = anchored(element, position_count);
    const bool is_last_in_order =
        query.get_type() == Query::OP_PHRASE && &element == &elements.back();
    if (!is_last_in_order) growth += position_count - 1;
  }
  if (filters.empty()) return query;
  return {Query::OP_FILTER, combine(Query::OP_AND, filters),
          Query(query.get_type(), elements.begin(), elements.end(), window_of(query) + growth)};
}

Query Rewriter::binary_node(const Query& query) {
  const std::vector<Query> children = children_of(query);
  std::vector<Query> rewritten = {required_node(children[0])};
  const bool was_excluding =
      std::exchange(is_excluding_, is_excluding_ || query.get_type() == Query::OP_AND_NOT);
  for (const Query& child : std::span(children).subspan(1)) {
    if (Query result = node(child, Need::optional); !result.empty()) rewritten.push_back(result);
  }
  is_excluding_ = was_excluding;
  return rewritten.size() == 1 ? rewritten[0]
                               : Query(query.get_type(), rewritten.begin(), rewritten.end());
}

/// The one term that two neighbouring Korean words are where a document has no space: 고속 도로.
Query Rewriter::unspaced(const Query& left, const Query& right) const {
  const std::optional<Leaf> first = leaf_of(left);
  const std::optional<Leaf> second = leaf_of(right);
  if (!first || !second || second->run != first->run + 1 || first->prefix != second->prefix)
    return {};
  const std::string text = first->run->text + second->run->text;
  if (first->run->kind != Run::Kind::word || second->run->kind != Run::Kind::word ||
      text.size() > kMaxTermBytes || !std::ranges::all_of(to_utf32(text), is_hangul)) {
    return {};
  }
  const QueryAnalysis analysis = analyzer_->best(text);
  const std::vector<ContentWord> words = analysis.words();
  std::vector<Query> terms;
  const auto add = [&](const std::string& term) {
    if (Holdings(*settings_, first->prefix, false).may_have({.term = term}))
      terms.emplace_back(make_term(first->prefix, term));
  };
  if (words.size() == 1 && words[0].tokens[0].begin == 0) {
    // It is a noun without its particle, or the base form of a verb: 도와 주었다.
    const std::string& term =
        words[0].tokens.size() == 1 ? words[0].tokens[0].term : words[0].whole;
    if (term != text && term.starts_with(first->run->text) &&
        words[0].tokens.back().end > to_utf32(first->run->text).size()) {
      add(term);
    }
  }
  add(text);
  return combine(Query::OP_OR, terms);
}

Query Rewriter::group_node(const Query& query, Need need) {
  const std::vector<Query> children = children_of(query);
  const bool may_join = query.get_type() == Query::OP_AND;
  std::vector<Query> rewritten;
  Query with_previous;
  for (std::size_t i = 0; i < children.size(); ++i) {
    const Query result = node(children[i], need);
    const Query with_next =
        may_join && i + 1 < children.size() ? unspaced(children[i], children[i + 1]) : Query();
    if (!result.empty()) rewritten.push_back(either_of({result, with_previous, with_next}));
    with_previous = with_next;
  }
  return {query.get_type(), rewritten.begin(), rewritten.end()};
}

}  // namespace hanwa::query
