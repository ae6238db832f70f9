// Morphemes in, terms out, in the order of their positions.
#pragma once

#include <optional>

#include "segment/segmenter.h"
#include "terms/term.h"
#include "terms/word_terms.h"

namespace hanwa {

class TermMaker {
 public:
  explicit TermMaker(const Options& options) : segmenter_(options), folding_(options.normalize) {}
  TermMaker(const TermMaker&) = delete;
  TermMaker& operator=(const TermMaker&) = delete;

  Segmenter& segmenter() { return segmenter_; }

  /// Forgets the block before, whose last punctuation would else put a break before the next word.
  void start_text() { seam_ = {}; }

  /// Analyses the next block of a text and gives `sink` its terms.
  void add_block(std::string_view block, const TermSink& sink);

  /// Gives `sink` the terms for one analysis of the block that the segmenter has loaded.
  void add_analysis(std::span<const Morpheme> morphemes, const TermSink& sink);

 private:
  /// What lies between the last word and the next.
  struct Seam {
    bool follows_word = false;
    bool follows_cjk = false;
    bool has_clause_break = false;
    std::uint32_t line_break_count = 0;
  };

  WordTerms& terms_for(Language language);
  void add_morpheme(const Morpheme& morpheme);
  void add_mixed_word(const Morpheme& morpheme);
  void add_word(const Morpheme& morpheme);
  void add_leaf(const Morpheme& morpheme);
  void add_bigrams(const Morpheme& word);
  bool add_light_verb(const Morpheme& noun, const Morpheme& verb);
  void add_dotted_name(std::span<const Morpheme> morphemes, std::size_t last);
  void add_runners_up(const Stretch& stretch, std::span<const Morpheme> best);
  void add_gap_up_to(std::uint32_t end);
  void note_punctuation(std::uint32_t begin, std::uint32_t end);
  void add_positioned(const Term& term, Language language);
  void add_whole(std::u32string_view word, std::uint32_t begin, std::uint32_t end);

  Segmenter segmenter_;
  Folding folding_;
  std::optional<WordTerms> korean_;
  std::optional<WordTerms> japanese_;
  const TermSink* sink_ = nullptr;
  std::u32string_view text_;
  std::uint32_t cursor_ = 0;  // All text before it has had its terms.
  Seam seam_;
  Language last_language_ = Language::automatic;
  std::vector<Morpheme> parts_;
  std::string scratch_;
};

}  // namespace hanwa
