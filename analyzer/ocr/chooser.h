// Chooses among OCR candidates by dictionary cost plus confidence.
#pragma once

#include <hanwa/candidates.h>

#include <map>
#include <optional>

#include "ocr/extraction_machine.h"
#include "segment/segmenter.h"

namespace hanwa::ocr {

class Chooser {
 public:
  explicit Chooser(Segmenter& segmenter)
      : segmenter_(&segmenter), folding_(segmenter.options().normalize) {}

  ChosenText choose(const CandidateText& candidates);

 private:
  struct Choice {
    char32_t c;
    int cost;  // Above the first guess.
  };
  using Position = std::vector<Choice>;

  /// Each word that needs more than first guesses, with the candidates that spell it. Words may
  /// share their entry, so those in one place are told apart by their cost.
  using WordKey = std::tuple<std::uint32_t, std::uint32_t, const Entry*, int>;
  using Spellings = std::map<WordKey, std::u32string>;
  static WordKey key_of(const Word& word) { return {word.begin, word.end, word.entry, word.cost}; }

  void add_positions(const std::vector<CharCandidate>& candidates,
                     std::vector<Position>& positions);
  void choose_in_block(std::span<const Position> positions, ChosenText& chosen);
  void choose_in_stretch(std::span<const Position> positions, std::u32string_view first_guess,
                         Morphology& morphology, ChosenText& chosen);
  void add_mixed_words(std::span<const Position> positions, Morphology& morphology,
                       std::vector<Word>& words, Spellings& spellings);

  Segmenter* segmenter_;
  Folding folding_;
  std::optional<Normalizer> normalizer_;  // Made on first use, as its table is large.
  std::map<Language, ExtractionMachine> machines_;
};

}  // namespace hanwa::ocr
