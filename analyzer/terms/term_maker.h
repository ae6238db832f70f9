// An `AnalyzedBlock` in, terms out, in the order of their positions.
#pragma once

#include <optional>

#include "segment/segmenter.h"
#include "terms/hidden_words.h"
#include "terms/layout_repairer.h"
#include "terms/number_terms.h"
#include "terms/term.h"
#include "terms/word_cache.h"
#include "terms/word_terms.h"

namespace hanwa {

/// Holds one thread's scratch space, and what a text's last block leaves to its next.
class TermMaker {
 public:
  explicit TermMaker(std::shared_ptr<const Model> model)
      : segmenter_(std::move(model)), folding_(segmenter_.options().normalize) {}
  explicit TermMaker(const Options& options) : TermMaker(Model::of(options)) {}
  TermMaker(const TermMaker&) = delete;
  TermMaker& operator=(const TermMaker&) = delete;

  Segmenter& segmenter() { return segmenter_; }
  LayoutRepairer& repairer() { return repairer_; }

  /// As `Segmenter::analyze`, but a block with no Korean or Japanese gets no morphemes. Its terms
  /// need none, and so no dictionary.
  AnalyzedBlock analyze(const Block& block, AnalyzedBlock spent = {});

  /// Forgets the block before, whose last punctuation would else put a break before the next word.
  void start_text() { gap_ = {}; }

  /// Sets every `Term::memo` back to 0.
  void forget_memos() { word_cache_.clear(); }

  /// Gives `sink` the terms of the next block of a text, hidden words and runners-up included.
  void add_block(const AnalyzedBlock& block, const TermSink& sink);

  /// The same, for those who need nothing of the block but its terms.
  void add_block(std::string_view bytes, const TermSink& sink);

  /// Gives `sink` the terms of one analysis of `block`, which need not be its best.
  void add_analysis(const AnalyzedBlock& block, std::span<const Morpheme> morphemes,
                    const TermSink& sink);

 private:
  class Pass;
  class WordPass;

  /// What lies between the last word and the next.
  struct Gap {
    bool follows_word = false;
    Language language_before = Language::automatic;  // Automatic after a foreign word.
    bool has_clause_break = false;
    std::uint32_t line_break_count = 0;
  };

  WordTerms& terms_for(Language language) {
    std::optional<WordTerms>& terms = word_terms_[language];
    return terms ? *terms : terms.emplace(segmenter_, language);
  }
  void add_as_written(const AnalyzedBlock& block, const TermSink& sink);
  void add_repaired(const RepairedPassage& passage, const TermSink& sink);
  void add_runners_up(const AnalyzedBlock& block, const Stretch& stretch, MorphemeRun best,
                      const TermSink& sink);

  Segmenter segmenter_;
  Folding folding_;
  PerLanguage<std::optional<WordTerms>> word_terms_;
  WordCache word_cache_;
  LayoutRepairer repairer_{segmenter_};
  CodeScanner code_scanner_;
  HiddenWords hidden_words_;
  Gap gap_;
  AnalyzedBlock spent_;
  std::vector<Morpheme> parts_;
  std::string scratch_;
};

}  // namespace hanwa
