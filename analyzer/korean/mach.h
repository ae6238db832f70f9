// MACH (Shim and Yang, COLING 2002): analysis of each eojeol from right to left, under the
// adjacency conditions of pre-inflected entries.
#pragma once

#include <vector>

#include "korean/scanner.h"

namespace hanwa::korean {

/// The paper's recursion, memoised by position: a column holds the cheapest analyses of all that
/// follows one offset, and a word is looked up only where a column has survivors. The survivors at
/// the start of an eojeol are the context of the one before it, so costs choose across spaces.
class Mach {
 public:
  struct Counts {
    std::uint64_t eojeols = 0;
    std::uint64_t fallbacks = 0;
    std::uint64_t lookups = 0;  ///< walks down the trie, outside the fallback
    std::uint64_t calls = 0;    ///< of the paper's `analyze_word`: one for each set of conditions
  };

  explicit Mach(const Lexicon& lexicon) : lexicon_(&lexicon) {}

  void search(const Scanner& scanner, std::vector<Word>& path);

  const Counts& counts() const { return counts_; }

 private:
  enum class Pass : std::uint8_t {
    strict,    ///< listed words that meet each other's conditions
    fallback,  ///< the full lattice: unknown nouns and missing spaces too
  };

  /// A word, as the head of the cheapest analysis from there to the end of the text.
  struct Node {
    const Entry* entry;
    std::int32_t cost;
    std::int32_t word_cost;
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t next;     // The word on its right.
    std::uint32_t sibling;  // The previous node with the same start; 0 for none.
    Origin origin;
  };

  /// The nodes that start at one offset.
  struct Column {
    std::uint32_t latest_node;
    std::int32_t best_cost;
  };

  /// What the inner loop reads of a surviving node.
  struct Survivor {
    const std::int16_t* connection_costs;
    TagSet left_tags;
    Forms left_forms;
    std::int32_t cost;
    std::uint32_t node;
    TagId first_tag;
  };
  static_assert(sizeof(Survivor) == 32);

  struct Choice {
    std::int32_t cost;
    std::uint32_t node;
  };

  void analyze_eojeol(const Scanner& scanner, std::uint32_t begin, std::uint32_t end);
  template <Pass pass>
  void run(const Scanner& scanner, std::uint32_t begin, std::uint32_t end);
  template <Joint loosest>
  void extend(const Scanner& scanner, Pass pass, std::uint32_t limit, std::uint32_t end);
  template <Joint loosest>
  Choice best_successor(const Model& model, const Shape& shape, std::uint16_t right_id) const;
  void add_node(const Word& word, const Shape& shape, Choice successor);
  void gather_survivors(const Scanner& scanner, std::uint32_t char_offset);

  const Lexicon* lexicon_;
  std::vector<Node> nodes_;
  std::vector<Column> columns_;
  std::vector<Survivor> survivors_;
  std::vector<Survivor> context_;  // The survivors of the eojeol on the right.
  Counts counts_;
};

}  // namespace hanwa::korean
