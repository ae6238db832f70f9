// Turns a user's word into entries, with no costs or ids for the user to work out.
#pragma once

#include <hanwa/options.h>

#include <map>

#include "language/language_rules.h"
#include "text/folding.h"
#include "text/normalizer.h"

namespace hanwa {

/// That of a frequent noun.
inline constexpr int kUserWordCost = 2500;

class UserEntryMaker {
 public:
  UserEntryMaker(const std::shared_ptr<const Dictionary>& dictionary, const Normalization& steps);

  /// Throws `ConfigError` for a word that cannot be used.
  std::vector<DraftEntry> entries_of(const UserWord& word);

 private:
  std::uint16_t tag_for(const std::string& pattern);
  std::u32string normal_form(std::string_view text);
  std::vector<std::u32string> normal_parts(const UserWord& word);
  std::vector<DraftPiece> named_parts(const UserWord& word, std::u32string_view key);
  std::vector<DraftPiece> found_parts(std::u32string_view key);

  const LanguageRules* rules_;
  std::unique_ptr<WordFinder> finder_;
  std::unique_ptr<EntryDrafter> drafter_;
  Normalizer normalizer_;
  Folding folding_;
  std::map<std::string, std::uint16_t> tag_by_pattern_;
  std::vector<Word> path_;
};

}  // namespace hanwa
