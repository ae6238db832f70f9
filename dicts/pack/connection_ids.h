// Connection ids: their order in the matrix, and the ones that are typical of a tag.
#pragma once

#include <map>
#include <span>

#include "lexicon/format.h"
#include "mecab/mecab_dictionary.h"

namespace hanwa::dicts {

/// Roughly how often a word occurs in text, with no corpus to count: each further character makes
/// it rarer, and a kanji far more so than a frequent kana or a syllable.
std::uint64_t expected_use(std::u32string_view surface);

/// The same, halved for each thousand of the word's cost.
std::uint64_t expected_use(std::u32string_view surface, int cost);

/// The same for a listed word, which is far commoner than a chance string of its length: only its
/// first two characters count in full.
std::uint64_t expected_word_use(std::u32string_view surface, int cost);

/// The indices of `uses`, from the most used on. Equals keep their order.
std::vector<std::size_t> order_by_use(std::span<const std::uint64_t> uses);

/// The number of each id in order of falling use. Id 0 stays first.
std::vector<std::uint16_t> ranks_by_use(std::vector<std::uint64_t> uses);

/// Numbers the ids by how often analysis will read them, so that the busy corner of the matrix
/// stays in the cache. Id 0, the edge of the text, keeps its number.
void renumber_by_use(MecabDictionary& dictionary);

/// Finds the value that is voted for most often; the least such value, and 0 without votes.
template <class T>
class Poll {
 public:
  void vote(T value) { ++votes_[value]; }
  bool empty() const { return votes_.empty(); }

  T winner() const {
    std::pair<T, std::size_t> best{};
    for (const auto& candidate : votes_) {
      if (candidate.second > best.second) best = candidate;
    }
    return best.first;
  }

 private:
  std::map<T, std::size_t> votes_;
};

/// Finds the `TagIds` of one tag from its words.
class TagIdPoll {
 public:
  void vote(const Row& row, bool ends_in_consonant) {
    left_.vote(row.left_id);
    (ends_in_consonant ? closed_right_ : right_).vote(row.right_id);
  }

  TagIds winner() const {
    return {left_.winner(), (right_.empty() ? closed_right_ : right_).winner(),
            (closed_right_.empty() ? right_ : closed_right_).winner()};
  }

 private:
  Poll<std::uint16_t> left_;
  Poll<std::uint16_t> right_;
  Poll<std::uint16_t> closed_right_;
};

}  // namespace hanwa::dicts
