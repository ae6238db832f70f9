// Analyses again the passages of a block whose layout has broken their words.
#pragma once

#include <functional>
#include <span>

#include "segment/segmenter.h"
#include "terms/term.h"
#include "text/layout.h"

namespace hanwa {

/// A few words of a block, as they read without the damage.
struct RepairedPassage {
  std::string bytes;
  AnalyzedBlock block;
  /// For each character, the one of the original block that it came from.
  std::vector<std::uint32_t> origins;
  /// What it stands for in the original block.
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  /// `term`, which is one of `block`, with the offsets of the original.
  Term in_original(Term term) const {
    const std::uint32_t first = origins[term.begin];
    term.end = term.end > term.begin ? origins[term.end - 1] + 1 : first;
    term.begin = first;
    return term;
  }
};

/// A repair is a guess, as a line may also end between two words. So it never replaces the text as
/// written, and a wrong one loses nothing. Holds one thread's scratch space.
class LayoutRepairer {
 public:
  explicit LayoutRepairer(Segmenter& segmenter) : segmenter_(&segmenter) {}

  /// Gives `visit` each passage that has words which `block` lacks, in order.
  void repair(const AnalyzedBlock& block, const std::function<void(const RepairedPassage&)>& visit);

  /// The text of `block` with those passages in their places, or "" if there are none.
  std::string repaired_text_of(const AnalyzedBlock& block);

 private:
  enum class Guess : std::uint8_t { first, vowels };

  void add_cute_endings(const AnalyzedBlock& block);
  bool analyze(const AnalyzedBlock& block, std::span<const LayoutEdit> edits, Guess guess,
               RepairedPassage& passage);

  Segmenter* segmenter_;
  std::vector<LayoutEdit> edits_;
  RepairedPassage first_;
  RepairedPassage with_vowels_;
};

}  // namespace hanwa
