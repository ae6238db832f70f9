// The cheapest path through a scanned text, found in one append-only array.
#pragma once

#include <vector>

#include "japanese/scanner.h"

namespace hanwa::japanese {

/// Takes words in the order in which the automaton yields them, by end, so that the words ending at
/// one offset are adjacent and can be pruned together. It finds MeCab's path, ties included.
class Viterbi {
 public:
  struct Counts {
    std::uint64_t candidates = 0;
    std::uint64_t connections = 0;
  };

  explicit Viterbi(const Lexicon& lexicon);

  void search(const Scanner& scanner, std::uint32_t char_count, std::vector<Word>& path);

  /// Of what was checked, over all searches.
  const Counts& counts() const { return counts_; }

 private:
  /// All that the inner loop reads of a word.
  struct Node {
    std::int32_t cost;  // Of the best path up to and including it.
    std::uint32_t right_id;
  };
  static_assert(sizeof(Node) == 8);

  /// The rest, read only along the best path.
  struct Trail {
    std::uint32_t previous;
    std::uint32_t entry;
    std::uint32_t begin;
    std::uint32_t end : 31;
    bool is_guess : 1;
  };
  static_assert(sizeof(Trail) == 16);

  struct Column {
    std::uint32_t first_node;  // The nodes that a word starting here may follow.
    std::uint32_t last_node;
    std::uint32_t latest_guess;  // Of the unknown words that end here; 0 for none.
  };

  struct Guess {
    Match match;
    std::uint32_t earlier;
  };

  struct Choice {
    std::int32_t cost;
    std::uint32_t node;
  };

  void add_words_ending_at(const Scanner& scanner, std::uint32_t end);
  void add_words(const Match& match, std::uint32_t end, Origin origin);
  Choice best_predecessor(const Column& column, std::uint16_t left_id) const;
  void prune(std::uint32_t first_node);
  void schedule_guesses(const Scanner& scanner, std::uint32_t begin);

  const Lexicon* lexicon_;
  Table<std::int16_t> advantages_;
  std::vector<Node> nodes_;
  std::vector<Trail> trails_;
  std::uint32_t node_count_ = 0;
  std::vector<Column> columns_;
  std::vector<Guess> guesses_;
  Counts counts_;
};

}  // namespace hanwa::japanese
