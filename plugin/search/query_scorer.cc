// Scores one document at a time as Xapian's matcher would with `Weight`, in any order.
#include "search/query_scorer.h"

#include <cmath>

#include "query/parameters.h"

namespace hanwa {

using Xapian::Query;

QueryScorer::QueryScorer(PostingCache& cache, const WeightSettings& settings)
    : cache_(&cache), k1_(settings.k1), flat_norm_(settings.k1 * (1 - settings.b)) {
  const double average_length = cache.database().get_avlength();
  norm_per_length_ = average_length > 0 ? settings.k1 * settings.b / average_length : 0;
}

std::optional<QueryScorer> QueryScorer::of(const Query& query, PostingCache& cache,
                                           const WeightSettings& settings) {
  QueryScorer scorer(cache, settings);
  if (!scorer.add(query, 1, 0)) return std::nullopt;
  return scorer;
}

bool QueryScorer::add(const Query& query, double factor, int depth) {
  constexpr std::size_t kMostNodes = 4096;
  constexpr int kDeepest = 100;
  if (nodes_.size() > kMostNodes || depth > kDeepest) return false;
  Node node{.op = query.get_type()};
  switch (node.op) {
    case Query::LEAF_TERM:
      add_term(query::term_of(query), factor);
      return query.get_length() == 1;
    case Query::OP_SCALE_WEIGHT: {
      const std::optional<double> own = factor == 0 ? 0 : query::factor_of(query);
      return own && add(query.get_subquery(0), factor * *own, depth + 1);
    }
    case Query::OP_PHRASE:
      node.window = query::window_of(query);
      if (!cache_->database().has_positions()) return false;
      break;
    case Query::OP_AND:
    case Query::OP_OR:
    case Query::OP_AND_MAYBE:
    case Query::OP_AND_NOT:
    case Query::OP_FILTER:
      break;
    default:
      return false;
  }
  const bool weighs_only_first = node.op == Query::OP_AND_NOT || node.op == Query::OP_FILTER;
  const std::size_t child_count = query.get_num_subqueries();
  node.children.reserve(child_count);
  for (std::size_t i = 0; i < child_count; ++i) {
    if (!add(query.get_subquery(i), i > 0 && weighs_only_first ? 0 : factor, depth + 1))
      return false;
    if (node.op == Query::OP_PHRASE && !is_choice_of_terms(nodes_.back())) return false;
    node.children.push_back(nodes_.size() - 1);
  }
  nodes_.push_back(std::move(node));
  return true;
}

void QueryScorer::add_term(const std::string& term, double factor) {
  CachedPostings& postings = cache_->postings_of(term);
  const auto [number, is_new] = term_numbers_.try_emplace(&postings, terms_.size());
  if (is_new) {
    const double frequency = postings.frequency();
    const double odds = (cache_->database().get_doccount() - frequency + 0.5) / (frequency + 0.5);
    // Xapian keeps the weight of a very common term above 0 in this way.
    terms_.push_back({&postings, (k1_ + 1) * std::log(odds < 2 ? odds / 2 + 1 : odds)});
  }
  terms_[number->second].total_factor += factor;
  nodes_.push_back({.op = Query::LEAF_TERM, .term = number->second, .factor = factor});
}

bool QueryScorer::is_choice_of_terms(const Node& node) const {
  return node.op == Query::LEAF_TERM ||
         (node.op == Query::OP_OR && std::ranges::all_of(node.children, [&](std::size_t child) {
            return is_choice_of_terms(nodes_[child]);
          }));
}

std::vector<QueryScorer::Cover> QueryScorer::covers() const {
  std::vector<Cover> covers;
  add_covers(nodes_.back(), covers);
  std::ranges::stable_sort(covers, {}, &Cover::posting_count);
  covers[0].is_exact = cover_of(nodes_.back()).is_exact;
  return covers;
}

void QueryScorer::add_covers(const Node& node, std::vector<Cover>& covers) const {
  if (node.op == Query::LEAF_TERM || node.op == Query::OP_OR)
    return covers.push_back(cover_of(node));
  const bool needs_only_first = node.op == Query::OP_AND_MAYBE || node.op == Query::OP_AND_NOT;
  for (const std::size_t child :
       std::span(node.children).first(needs_only_first ? 1 : node.children.size()))
    add_covers(nodes_[child], covers);
}

QueryScorer::Cover QueryScorer::cover_of(const Node& node) const {
  if (node.op == Query::LEAF_TERM) return {{node.term}, terms_[node.term].postings->frequency()};
  Cover cover = cover_of(nodes_[node.children[0]]);
  if (node.op == Query::OP_AND_MAYBE) return cover;
  for (const std::size_t child : std::span(node.children).subspan(1)) {
    if (node.op == Query::OP_AND_NOT) break;
    Cover other = cover_of(nodes_[child]);
    if (node.op == Query::OP_OR) {
      cover.terms.insert(cover.terms.end(), other.terms.begin(), other.terms.end());
      cover.posting_count += other.posting_count;
      cover.is_exact &= other.is_exact;
    } else if (other.posting_count < cover.posting_count) {
      cover = std::move(other);
    }
  }
  if (node.op != Query::OP_OR) cover.is_exact = cover.posting_count == 0;
  return cover;
}

std::optional<double> QueryScorer::score_of(Xapian::docid document, Phrases phrases) {
  document_ = document;
  has_guessed_ = false;
  return score_of(nodes_.back(), phrases);
}

std::optional<double> QueryScorer::score_of(const Node& node, Phrases phrases) {
  if (node.op == Query::LEAF_TERM) return score_of_term(node);
  if (node.op == Query::OP_OR) return score_of_any(node.children, phrases);
  if (node.op != Query::OP_AND_MAYBE && node.op != Query::OP_AND_NOT)
    return score_of_all(node, phrases);

  const std::optional<double> first = score_of(nodes_[node.children[0]], phrases);
  if (!first) return std::nullopt;
  const std::span others = std::span(node.children).subspan(1);
  if (node.op == Query::OP_AND_MAYBE) return *first + score_of_any(others, phrases).value_or(0);
  // What is hoped of a match is feared of what would exclude it.
  if (phrases != Phrases::checked)
    phrases = phrases == Phrases::hoped ? Phrases::feared : Phrases::hoped;
  return score_of_any(others, phrases) ? std::nullopt : first;
}

std::optional<double> QueryScorer::score_of_term(const Node& node) {
  QueryTerm& term = terms_[node.term];
  if (term.scored_document != document_) {
    term.scored_document = document_;
    const TermCount* count = term.postings->find(document_);
    term.score = count != nullptr ? std::optional(term.weight * saturation(*count)) : std::nullopt;
  }
  return term.score ? std::optional(node.factor * *term.score) : std::nullopt;
}

std::optional<double> QueryScorer::score_of_all(const Node& node, Phrases phrases) {
  double sum = 0;
  for (const std::size_t child : node.children) {
    const std::optional<double> score = score_of(nodes_[child], phrases);
    if (!score) return std::nullopt;
    sum += *score;
  }
  if (node.op != Query::OP_PHRASE) return sum;
  has_guessed_ |= phrases != Phrases::checked;
  const bool stands =
      phrases == Phrases::checked ? stands_in_order(node) : phrases == Phrases::hoped;
  return stands ? std::optional(sum) : std::nullopt;
}

std::optional<double> QueryScorer::score_of_any(std::span<const std::size_t> nodes,
                                                Phrases phrases) {
  std::optional<double> sum;
  for (const std::size_t node : nodes) {
    if (const std::optional<double> score = score_of(nodes_[node], phrases))
      sum = sum.value_or(0) + *score;
  }
  return sum;
}

void QueryScorer::add_positions(const Node& node, std::vector<Xapian::termpos>& positions) {
  for (const std::size_t child : node.children) add_positions(nodes_[child], positions);
  if (node.op != Query::LEAF_TERM || !score_of_term(node)) return;
  QueryTerm& term = terms_[node.term];
  if (term.placed_document != document_) {
    term.placed_document = document_;
    cache_->lists().read_positions(term.postings->term(), document_, term.positions);
    ++position_list_count_;
  }
  positions.insert(positions.end(), term.positions.begin(), term.positions.end());
}

bool QueryScorer::stands_in_order(const Node& phrase) {
  const std::size_t count = phrase.children.size();
  slots_.resize(std::max(slots_.size(), count));
  for (std::size_t i = 0; i < count; ++i) {
    slots_[i].clear();
    add_positions(nodes_[phrase.children[i]], slots_[i]);
    std::ranges::sort(slots_[i]);
  }
  return std::ranges::any_of(slots_[0], [&](Xapian::termpos first) {
    Xapian::termpos last = first;
    for (const std::vector<Xapian::termpos>& slot : std::span(slots_).subspan(1, count - 1)) {
      const auto next = std::ranges::upper_bound(slot, last);
      if (next == slot.end() || *next - first >= phrase.window) return false;
      last = *next;
    }
    return true;
  });
}

}  // namespace hanwa
