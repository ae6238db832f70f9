// MACH (Shim and Yang, COLING 2002): analysis of an eojeol from right to left, under the adjacency
// conditions of pre-inflected entries.
#pragma once

#include <vector>

#include "korean/candidates.h"
#include "korean/scanner.h"

namespace hanwa::korean {

/// The paper's recursion, memoised by position, in three sweeps. The first looks words up from the
/// right, wherever some word awaits a neighbour, and keeps those that meet its conditions. The
/// second drops those that lead to no start. Only the survivors are priced, by the third.
///
/// The result does not depend on the neighbouring words, so that it can be cached; outlooks stand
/// in for them.
class Mach {
 public:
  struct Counts {
    std::uint64_t eojeols = 0;
    std::uint64_t fallbacks = 0;
    std::uint64_t lookups = 0;  ///< walks down the trie, before any fallback
    std::uint64_t calls =
        0;  ///< of the paper's `analyze_word`: one, and one for each key that passes
  };

  Mach(const Lexicon& lexicon, const Scanner& scanner);

  /// Appends from 1 to `kMostCandidates` analyses.
  void analyze(Span eojeol, Candidates& candidates);

  const Counts& counts() const { return counts_; }

 private:
  enum class Pass : std::uint8_t {
    strict,    ///< listed words that meet each other's conditions
    fallback,  ///< the full lattice: unknown nouns and missing spaces too
  };

  /// A word; once priced, the head of the cheapest analysis from there to the end. Offsets count
  /// from the start of the eojeol.
  struct Node {
    const Entry* entry;
    const Shape* shape;
    std::uint32_t begin;
    std::uint32_t end;
    std::int32_t cost;
    std::int32_t rank;      // The cost, and the outlook to the left.
    std::uint32_t next;     // The word on its right.
    std::uint32_t sibling;  // The node priced before it with the same start; 0 for none.
  };
  static_assert(sizeof(Node) == 40);

  /// The best way to go on from the end of a word.
  struct Link {
    std::int32_t cost = kImpossible;
    std::uint32_t next = 0;
  };

  /// What is known of one offset.
  struct Column {
    TagSet wanted_tags = 0;   // The union of the conditions of the words that start here.
    TagSet offered_tags = 0;  // The union over the words that end here.
    Forms wanted_forms = 0;
    Forms offered_forms = 0;
    std::int32_t bar = kImpossible;  // The best rank of a node that can follow any word.
    std::uint32_t latest_node = 0;
    Link noun_link;  // For an unknown noun that ends here.
  };

  /// What the inner loop reads of a node that is within the beam.
  struct Successor {
    const std::int16_t* connection_costs;
    TagSet left_tags;
    Forms left_forms;
    std::int32_t cost;
    std::uint32_t node;
    TagId first_tag;
  };
  static_assert(sizeof(Successor) == 32);

  template <Pass pass>
  void run();
  template <Pass pass>
  void look_up_words();
  template <Pass pass>
  void drop_dead_ends();
  template <Pass pass>
  void price_words();
  template <Pass pass>
  Link best_link(std::uint32_t end, const Entry& entry, const Shape& shape) const;
  void price_unknown_noun_at(std::uint32_t begin);
  void enter(std::uint32_t index, int word_cost, Link link);
  void gather_successors(std::uint32_t offset);
  void reserve_nodes(std::size_t more);
  void append_candidates(Candidates& candidates);

  const Lexicon* lexicon_;
  const Scanner* scanner_;
  Table<LeftOutlook> left_outlooks_;
  Table<RightOutlook> right_outlooks_;
  Span eojeol_{};
  std::uint32_t size_ = 0;
  std::vector<Node> nodes_;  // From index 1, by falling end.
  std::uint32_t node_count_ = 0;
  std::uint32_t first_node_ = 0;  // Those before it have been dropped.
  std::vector<Column> columns_;
  std::vector<Successor> successors_;
  std::uint32_t successor_count_ = 0;
  Counts counts_;
};

}  // namespace hanwa::korean
