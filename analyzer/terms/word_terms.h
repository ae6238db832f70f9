// The terms of one Korean or Japanese morpheme.
#pragma once

#include "segment/segmenter.h"
#include "terms/word_filter.h"

namespace hanwa {

struct SpeltWord {
  bool is_kept;
  std::string_view main_term;  ///< For a dropped word, this has its mark.
  std::span<const std::string> variants;
};

/// Spells morphemes as terms, under one language's options.
class WordTerms {
 public:
  WordTerms(Segmenter& segmenter, Language language);

  const LanguageOptions& options() const { return *options_; }
  Morphology& morphology() const { return *morphology_; }

  bool keeps_tag(const Morpheme& morpheme) const { return filter_->keeps_tag(morpheme.tag); }

  /// Valid until the next call.
  SpeltWord spell(const AnalyzedBlock& block, const Morpheme& morpheme);

  /// The value of a number that has kanji or Hangul in it, or nothing.
  std::optional<std::string> value_of(const AnalyzedBlock& block, const Morpheme& morpheme) const;

 private:
  void add(std::u32string_view word);
  void add(std::string_view word);
  void add_readings(const AnalyzedBlock& block, const Morpheme& morpheme);

  Segmenter* segmenter_;
  Morphology* morphology_;
  const LanguageOptions* options_;
  const WordFilter* filter_;
  Folding folding_;
  std::vector<std::string> terms_;  // Kept between calls, for their capacity.
  std::size_t term_count_ = 0;
  std::u32string scratch_;
};

}  // namespace hanwa
