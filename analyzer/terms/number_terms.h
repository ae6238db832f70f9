// The terms that letters, digits and numbers have besides Xapian's own.
//
// Only what a query cannot spell out is indexed. That RTX3070 is RTX 3070 is left to the query;
// that 3070 is in RTX3070 is not.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "segment/analyzed_block.h"
#include "terms/term.h"

namespace hanwa {

/// Held by each text with a number and with Korean or Japanese. It tells a query that the text has
/// the terms of this file, which a document of an older release lacks: without it, a bare 100 may
/// have been 100%.
inline constexpr std::string_view kNumbersNotedTerm = "~%";

/// Gives `sink` a term such as `100%` for each percentage, and `kNumbersNotedTerm`.
void add_percentages(const AnalyzedBlock& block, const TermSink& sink);

/// True for a numeral such as 七五三, which the analysis may have taken for a number by mistake.
bool is_also_a_word(WordFinder& finder, std::u32string_view numeral);

/// Finds the foreign words that have variants: the pieces of RTX3070, the 3 of Ⅲ, the 5.18 of 5·18
/// and the wifi of Wi-Fi.
class CodeScanner {
 public:
  /// The end of the first such word between two offsets, or else `end`. Xapian's tokenizer gives
  /// the same words whether or not the text is cut there.
  std::uint32_t scan(const AnalyzedBlock& block, std::uint32_t begin, std::uint32_t end);

  /// Those of the word just found. Valid until the next scan.
  std::span<const Term> variants() const { return variants_; }

 private:
  void add_codes(std::u32string_view text, std::uint32_t begin, std::uint32_t end);
  void add_pieces(std::u32string_view text, std::uint32_t begin, std::uint32_t end);
  void add_joined(std::u32string_view text, std::uint32_t first_begin, std::uint32_t begin,
                  std::uint32_t end);

  std::vector<Term> variants_;
  std::uint32_t word_begin_ = 0;
  // What the variants point into.
  std::string word_;
  std::string joined_;
  std::string value_;
};

}  // namespace hanwa
