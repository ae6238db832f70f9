// Decides which words are kept, by part of speech and by stop word.
#pragma once

#include <hanwa/options.h>

#include <set>
#include <span>

#include "lexicon/dictionary.h"

namespace hanwa {

class WordFilter {
 public:
  /// Throws `ConfigError` for a part of speech that `tags` lack.
  WordFilter(const LanguageOptions& options, const Normalization& steps, std::span<const Tag> tags);

  bool keeps_tag(std::uint16_t tag) const { return keeps_tag_[tag]; }

  /// `term` is a base form, spelt as a term.
  bool is_stop_word(std::string_view term) const { return stop_words_.contains(term); }

 private:
  std::vector<bool> keeps_tag_;
  std::set<std::string, std::less<>> stop_words_;
};

}  // namespace hanwa
