// Scores one document at a time as Xapian's matcher would with `Weight`, in any order.
#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "search/posting_cache.h"
#include "weight_settings.h"

namespace hanwa {

class QueryScorer {
 public:
  struct QueryTerm {
    CachedPostings* postings;
    double weight;  ///< What BM25 gives it for an endless count.
    /// The sum of its factors. No document scores more than each term's score times this.
    double total_factor = 0;

    // What is known of it in the last document that asked.
    Xapian::docid scored_document = 0;
    std::optional<double> score;
    Xapian::docid placed_document = 0;
    std::vector<std::uint32_t> positions;
  };

  /// Terms of which every match has one.
  struct Cover {
    std::vector<std::size_t> terms;
    std::size_t posting_count = 0;
    bool is_exact = true;  ///< Every document with one of them matches.
  };

  enum class Phrases : std::uint8_t {
    checked,
    hoped,  ///< taken to be there if their words are, which reads no positions
    feared,
  };

  /// Nothing for a query that is huge, or has more than terms, phrases, AND, OR, AND_NOT,
  /// AND_MAYBE, FILTER and factors.
  static std::optional<QueryScorer> of(const Xapian::Query& query, PostingCache& cache,
                                       const WeightSettings& settings);

  std::span<const QueryTerm> terms() const { return terms_; }

  /// One for each part that a match must have, the cheapest to read first.
  std::vector<Cover> covers() const;

  /// The share of its weight that a term has in a document.
  double saturation(const TermCount& count) const {
    if (count.wdf == 0) return 0;
    return count.wdf /
           (count.wdf + flat_norm_ + norm_per_length_ * cache_->length_of(count.document));
  }

  /// Nothing if it does not match. With `Phrases::hoped`, the most that it may score.
  std::optional<double> score_of(Xapian::docid document, Phrases phrases);

  /// False if the last score would be the same with `Phrases::checked`.
  bool has_guessed() const { return has_guessed_; }

  std::size_t position_list_count() const { return position_list_count_; }

 private:
  struct Node {
    Xapian::Query::op op;
    std::vector<std::size_t> children;
    std::size_t term = 0;
    double factor = 0;
    Xapian::termcount window = 0;
  };

  QueryScorer(PostingCache& cache, const WeightSettings& settings);

  bool add(const Xapian::Query& query, double factor, int depth);
  void add_term(const std::string& term, double factor);
  bool is_choice_of_terms(const Node& node) const;
  void add_covers(const Node& node, std::vector<Cover>& covers) const;
  Cover cover_of(const Node& node) const;

  std::optional<double> score_of(const Node& node, Phrases phrases);
  std::optional<double> score_of_term(const Node& node);
  std::optional<double> score_of_all(const Node& node, Phrases phrases);
  std::optional<double> score_of_any(std::span<const std::size_t> nodes, Phrases phrases);
  bool stands_in_order(const Node& phrase);
  void add_positions(const Node& node, std::vector<Xapian::termpos>& positions);

  PostingCache* cache_;
  double k1_;
  double flat_norm_;
  double norm_per_length_;
  std::vector<QueryTerm> terms_;
  std::unordered_map<const CachedPostings*, std::size_t> term_numbers_;
  std::vector<Node> nodes_;  // Each after its children.

  Xapian::docid document_ = 0;
  bool has_guessed_ = false;
  std::size_t position_list_count_ = 0;
  std::vector<std::vector<Xapian::termpos>> slots_;
};

}  // namespace hanwa
