// The terms of one Korean or Japanese morpheme.
#pragma once

#include "segment/segmenter.h"
#include "terms/word_filter.h"

namespace hanwa {

/// Spells morphemes as terms, under one language's options.
class WordTerms {
 public:
  WordTerms(Segmenter& segmenter, Language language);

  const LanguageOptions& options() const { return *options_; }
  Morphology& morphology() const { return *morphology_; }

  bool keeps_tag(const Morpheme& morpheme) const { return filter_.keeps_tag(morpheme.tag); }

  /// Spells `morpheme`, for the three calls below.
  void load(const Morpheme& morpheme);

  bool is_kept() const { return is_kept_; }
  /// For a dropped word, this has its mark.
  const std::string& main_term() const { return terms_[0]; }
  std::span<const std::string> variants() const {
    return std::span(terms_).subspan(1, term_count_ - 1);
  }

  /// The value of a number that has kanji or Hangul in it, or nothing.
  std::optional<std::string> value_of(const Morpheme& morpheme) const;

 private:
  void add(std::u32string_view word);
  void add(std::string_view word);
  void add_reading(const Morpheme& morpheme);

  Segmenter* segmenter_;
  Morphology* morphology_;
  const LanguageOptions* options_;
  Folding folding_;
  WordFilter filter_;
  std::vector<std::string> terms_;  // Kept between calls, for their capacity.
  std::size_t term_count_ = 0;
  bool is_kept_ = false;
  std::u32string scratch_;
};

}  // namespace hanwa
