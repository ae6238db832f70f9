// Turns a user's word into entries, with no costs or ids for the user to work out.
#pragma once

#include <hanwa/options.h>

#include "lattice/word_finder.h"
#include "text/folding.h"
#include "text/normalizer.h"

namespace hanwa {

/// That of a frequent noun.
inline constexpr int kUserWordCost = 2500;

class UserEntryMaker {
 public:
  UserEntryMaker(WordFinder& finder, const Normalization& steps)
      : finder_(&finder), normalizer_(steps), folding_(steps) {}

  /// Throws `ConfigError` for a word that cannot be used.
  std::vector<DraftEntry> entries_of(const UserWord& word);

 private:
  std::u32string normal_form(std::string_view text);
  std::vector<std::u32string> normal_parts(const UserWord& word);
  std::vector<DraftPiece> named_parts(const UserWord& word, std::u32string_view key);
  std::vector<DraftPiece> found_parts(std::u32string_view key);

  WordFinder* finder_;
  Normalizer normalizer_;
  Folding folding_;
};

}  // namespace hanwa
