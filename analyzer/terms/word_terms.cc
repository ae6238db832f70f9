// The terms of one Korean or Japanese morpheme.
#include "terms/word_terms.h"

#include "terms/number_terms.h"
#include "terms/term.h"
#include "text/numerals.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {

WordTerms::WordTerms(Segmenter& segmenter, Language language)
    : segmenter_(&segmenter),
      morphology_(&segmenter.morphology(language)),
      options_(&options_for(segmenter.options(), language)),
      filter_(&segmenter.model().compiled(language,
                                          [&] {
                                            return WordFilter(*options_,
                                                              segmenter.options().normalize,
                                                              morphology_->lexicon().tags().all());
                                          })),
      folding_(segmenter.options().normalize) {}

void WordTerms::add(std::u32string_view word) {
  if (term_count_ == terms_.size()) terms_.emplace_back();
  std::string& term = terms_[term_count_];
  term.clear();
  folding_.append_term(term, word);
  const auto earlier = std::span(terms_).first(term_count_);
  if (!term.empty() && std::ranges::find(earlier, term) == earlier.end()) ++term_count_;
}

void WordTerms::add(std::string_view word) {
  if (word.empty()) return;
  scratch_.clear();
  append_utf32(scratch_, word);
  add(scratch_);
}

std::optional<std::string> WordTerms::value_of(const AnalyzedBlock& block,
                                               const Morpheme& morpheme) const {
  if (morpheme.word_class != WordClass::number || !segmenter_->options().normalize.numbers)
    return std::nullopt;
  const std::u32string_view surface = morpheme.surface_in(block.text());
  return std::ranges::any_of(surface, is_cjk) ? numeral_value(surface) : std::nullopt;
}

void WordTerms::add_readings(const AnalyzedBlock& block, const Morpheme& morpheme) {
  if (options_->emit.readings) add(morphology_->reading_of(block.text(), morpheme));
  if (block.stretches[0].language != Language::automatic) return;
  // Text in Han characters alone is analysed in one language, but may be in the other.
  for (const Language other : kLanguages) {
    if (other == morpheme.language || !options_for(segmenter_->options(), other).emit.readings ||
        !segmenter_->is_installed(other)) {
      continue;
    }
    const Morphology& reader = segmenter_->morphology(other);
    add(reader.rules().reading_of(reader.lexicon(), morpheme.surface_in(block.text()), nullptr));
  }
}

SpeltWord WordTerms::spell(const AnalyzedBlock& block, const Morpheme& morpheme) {
  const Emit& emit = options_->emit;
  const std::u32string_view surface = morpheme.surface_in(block.text());
  term_count_ = 0;
  const std::optional<std::string> value = value_of(block, morpheme);
  if (value) add(*value);
  add(morphology_->base_of(morpheme));
  if (term_count_ == 0) add(surface);

  if (!keeps_tag(morpheme) || filter_->is_stop_word(terms_[0])) {
    // The 始める of 読み始める goes unmarked, so that a search for 始める finds it.
    if (morpheme.word_class != WordClass::auxiliary_verb) terms_[0].insert(0, 1, kDroppedMark);
    return {false, terms_[0], {}};
  }
  const bool wants_base = emit.base_forms || (emit.nouns && is_noun(morpheme.word_class));
  if (!wants_base) term_count_ = 0;
  if (emit.surfaces || (value && is_also_a_word(morphology_->finder(), surface))) add(surface);
  add_readings(block, morpheme);
  if (term_count_ == 0) add(surface);
  if (emit.base_forms) add(morphology_->variant_of(morpheme));
  return {true, terms_[0], std::span(terms_).subspan(1, term_count_ - 1)};
}

}  // namespace hanwa
