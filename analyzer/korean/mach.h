// MACH (Shim and Yang, COLING 2002), as the paper has it: every analysis of an eojeol whose words
// meet each other's adjacency conditions.
#pragma once

#include <map>
#include <tuple>

#include "korean/word_lookup.h"

namespace hanwa::korean {

/// The number of analyses grows exponentially with an eojeol's length. So the paper's product of a
/// word with the analyses to its left is not multiplied out: the word refers to them.
class Mach {
 public:
  /// A set of analyses that end at one offset, as the range of `nodes()` with their last words.
  struct Analyses {
    std::size_t first_node = 0;
    std::size_t end_node = 0;

    bool empty() const { return first_node == end_node; }
  };

  struct Node {
    Word word;
    Analyses left;  ///< Earlier nodes; empty if the word starts the eojeol.
  };

  /// Analyses the eojeol from `begin` to `end` of the text that `lookup` has loaded and encoded.
  /// `user_words` are those found in that text.
  Mach(const WordLookup& lookup, std::uint32_t begin, std::uint32_t end,
       std::span<const Word> user_words = {});

  /// Empty for an eojeol with an unknown noun or a missing space.
  Analyses analyses() const { return analyses_; }
  const std::vector<Node>& nodes() const { return nodes_; }

  /// The counts in the paper's Table 3. What is answered from memory does not count.
  std::size_t lookup_count() const { return words_by_end_.size(); }
  std::size_t call_count() const { return results_.size(); }

 private:
  Analyses analyze_word(std::uint32_t end, TagSet tags, Forms forms);
  const std::vector<Word>& lookup_dictionary(std::uint32_t end);

  const WordLookup* lookup_;
  std::uint32_t begin_;
  std::multimap<std::uint32_t, Word> user_words_by_end_;
  std::map<std::uint32_t, std::vector<Word>> words_by_end_;
  std::map<std::tuple<std::uint32_t, TagSet, Forms>, Analyses> results_;  // Of `analyze_word`.
  std::vector<Node> nodes_;
  Analyses analyses_;
};

}  // namespace hanwa::korean
