// Puts user words into an analysis that was made without them.
#pragma once

#include <optional>

#include "lattice/word_finder.h"
#include "lexicon/user_lexicon.h"
#include "text/folding.h"

namespace hanwa {

/// Working on a finished path leaves the fast path untouched, and shows what a user word would cut:
/// it wins where it covers whole words, competes as a frequent noun where it straddles some, and
/// gives way inside a longer one.
class UserOverlay {
 public:
  UserOverlay(WordFinder& finder, const Folding& folding, const UserLexicon& lexicon)
      : finder_(&finder), folding_(folding), lexicon_(&lexicon) {}

  const UserLexicon& lexicon() const { return *lexicon_; }

  /// Appends every user word in `text`.
  void add_all_words(std::u32string_view text, std::vector<Word>& words) const;

  void apply(std::u32string_view text, std::vector<Word>& path) const;

 private:
  std::optional<int> cost_against(std::u32string_view text, const Word& match,
                                  std::span<const Word> covered) const;
  bool starts_with_function_word(std::u32string_view text) const;
  std::vector<Word> reanalyze(std::u32string_view text, std::span<const Word> path,
                              std::size_t first, std::size_t last,
                              std::span<const Word> matches) const;

  WordFinder* finder_;
  Folding folding_;
  const UserLexicon* lexicon_;
};

}  // namespace hanwa
