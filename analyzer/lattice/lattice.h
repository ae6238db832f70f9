// A lattice that keeps every candidate word, for the searches that need more than the best path.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "lattice/word_finder.h"

namespace hanwa {

struct Path {
  std::vector<Word> words;
  int cost = 0;
};

/// Null stands for what is beside a path.
using ConnectionCost = std::function<int(const Word* left, const Word* right)>;

/// That of the words and of all their connections, those at the two ends included.
inline int cost_of_path(std::span<const Word> words, const ConnectionCost& connection_cost) {
  int cost = 0;
  const Word* left = nullptr;
  for (const Word& word : words) {
    cost += connection_cost(left, &word) + word.cost;
    left = &word;
  }
  return cost + connection_cost(left, nullptr);
}

class Lattice {
 public:
  /// What stands on either side of the text. Null is the start or the end of a sentence; a
  /// neighbour's offsets are compared with those of the words, to tell whether they touch.
  struct Context {
    const Word* left = nullptr;
    const Word* right = nullptr;
  };

  /// A lattice over the characters from `begin` to `end` of `text`; `words` outside are ignored.
  Lattice(WordFinder& finder, std::u32string_view text, std::uint32_t begin, std::uint32_t end,
          std::span<const Word> words);
  Lattice(WordFinder& finder, std::u32string_view text, std::span<const Word> words)
      : Lattice(finder, text, 0, static_cast<std::uint32_t>(text.size()), words) {}

  const std::vector<Word>& words() const { return words_; }

  /// The indices of the words that may directly precede `word`.
  std::span<const std::uint32_t> predecessors(const Word& word) const {
    return ending_before(word.begin);
  }
  std::span<const std::uint32_t> last_words() const { return ending_before(end_); }
  bool is_first(const Word& word) const { return word.begin == begin_; }

  /// Nothing if the words do not span the text.
  std::optional<Path> best_path(Context context) const;

  /// Gives `visit` the paths in order of rising cost, until it returns false. A forward Viterbi
  /// pass supplies the exact estimates for an A* search from the end.
  void visit_best_paths(Context context, const std::function<bool(const Path&)>& visit) const;

  /// The best path for each choice of a first and a last word, cheapest first and at most `margin`
  /// costlier than the cheapest. Whatever surrounds the text, its best analysis is one of these.
  std::vector<Path> paths_for_any_context(int margin) const;

  /// The words that lie on some path at most `margin` costlier than the best.
  std::vector<Word> words_within(int margin) const;

 private:
  /// The cheapest way to reach a word, its own cost included.
  struct Arrival {
    int cost = kImpossible;
    std::uint32_t previous = kNoWord;
  };
  static constexpr std::uint32_t kNoWord = ~0U;

  std::span<const std::uint32_t> ending_before(std::uint32_t char_offset) const;
  template <class StartCost>
  std::vector<Arrival> forward(StartCost start_cost) const;
  std::vector<Arrival> forward_from(const Word* left) const;
  Path trace(const std::vector<Arrival>& arrivals, std::uint32_t last, int cost) const;

  const WordFinder* finder_;
  std::uint32_t begin_;  // After any leading gap.
  std::uint32_t end_;
  std::vector<Word> words_;  // By start.
  /// Word indices, grouped by the offset where the next word would start.
  std::vector<std::uint32_t> by_end_;
  std::vector<std::uint32_t> group_starts_;
};

}  // namespace hanwa
