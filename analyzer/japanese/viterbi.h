// The cheapest path through a scanned text, found in one append-only array.
#pragma once

#include <vector>

#include "japanese/pricer.h"

namespace hanwa::japanese {

/// Takes words in the order in which the automaton yields them, by end, so that the words ending at
/// one offset are adjacent and can be pruned together. It finds MeCab's path, ties included.
class Viterbi {
 public:
  explicit Viterbi(const Lexicon& lexicon) : pricer_(lexicon), nodes_(1) {}

  void search(Scanner& scanner, std::uint32_t char_count, std::vector<Word>& path);

  /// The words that one starting at `char_offset` could follow, in the last search.
  std::span<const Node> nodes_before(std::uint32_t char_offset) const {
    return columns_[char_offset].nodes();
  }

 private:
  struct Column {
    std::span<const Node> nodes() const { return {first_node, node_count}; }

    Node* first_node;
    std::uint32_t node_count;
    std::uint32_t latest_guess;  // Of the unknown words that end here; 0 for none.
  };

  /// Unknown words with one start and one end, as a range of `guess_nodes_`.
  struct Guess {
    Cheapest cheapest;
    std::uint32_t first_node;
    std::uint32_t node_count;
    std::uint32_t rank;
    std::uint32_t earlier;  // Another with the same end; 0 for none.
  };

  bool fill_columns(Scanner& scanner, std::uint32_t char_count);
  Node* add_column(const Scanner& scanner, std::uint32_t end, Node* first);
  Node* add_guesses(std::uint32_t latest, Cheapest cheapest, Node* first, Node* end);
  void schedule_guesses(Scanner& scanner, std::uint32_t begin);
  void trace(std::uint32_t char_count, std::vector<Word>& path) const;

  Pricer pricer_;
  std::vector<Node> nodes_;
  std::vector<Column> columns_;
  std::vector<Node> guess_nodes_;
  std::uint32_t guess_node_count_ = 0;
  std::vector<Guess> guesses_;
};

}  // namespace hanwa::japanese
