// MACH (Shim and Yang, COLING 2002): analysis of an eojeol from right to left, under the adjacency
// conditions of pre-inflected entries.
#pragma once

#include <vector>

#include "korean/batch_lookup.h"
#include "korean/beam.h"

namespace hanwa::korean {

/// The paper's recursion, memoised by offset. Each offset keeps the few cheapest analyses from
/// there to the end, and a word that ends there counts only if it meets the condition of one of
/// them.
///
/// The result does not depend on the neighbouring words, so that it can be cached; the cheapest
/// common ones stand in for them. A sign that touches the eojeol's end does count, by its kind.
class BeamSearch {
 public:
  struct Counts {
    std::uint64_t eojeols = 0;
    std::uint64_t fallbacks = 0;
    std::uint64_t strict_passes = 0;  ///< which the next two are of
    std::uint64_t lookups = 0;        ///< offsets at which the words that end there are asked for
    std::uint64_t calls = 0;  ///< of the paper's `analyze_word`: one, and one for each key inside
  };

  BeamSearch(const Lexicon& lexicon, const WordLookup& lookup, const BatchLookup& batch);

  /// Writes the words of the candidates from `steps` on, for which it needs `kCandidateCount` times
  /// the eojeol's length at most. Returns their end.
  Step* analyze(const Span& eojeol, Candidates& candidates, Step* steps);

  const Counts& counts() const { return counts_; }

 private:
  enum class Pass : std::uint8_t {
    strict,    ///< listed words that meet each other's conditions
    fallback,  ///< the full lattice: unknown nouns and missing spaces too
  };

  /// A beam, as the words to its left need it.
  struct Successors {
    std::array<const std::int16_t*, kBeamWidth> connection_costs;
    std::array<std::int64_t, kBeamWidth> costs;  // Each with its index in the low bits.
    Conditions conditions;

    std::int64_t cheapest_after(std::uint16_t right_id) const;
  };

  /// The unknown nouns that the syllables further left may lengthen.
  struct OpenNouns {
    PartialPath of_one = PartialPath::none();  // That of the last syllable alone.
    PartialPath longer = PartialPath::none();  // The cheapest of the others.
  };

  template <Pass pass>
  void run();
  Successors successors_at(std::uint32_t offset) const;
  template <Pass pass, bool is_first>
  void add_words(const BatchLookup::Match& match, std::uint32_t end, const Successors& successors);
  Beam recombined(Beam beam, PartialPath path) const;
  void add_unknown_noun(std::uint32_t begin, const Successors& successors, OpenNouns& open);
  Step* trace(PartialPath path, std::uint32_t begin, Step* steps) const;
  PartialPath other_ending(std::span<const Step> analysis) const;
  Step* write_candidates(Candidates& candidates, Step* steps) const;

  const std::int16_t* costs_before(std::uint16_t left_id) const {
    return connections_ + left_id * right_sides_.size();
  }
  std::uint16_t left_id_of(PartialPath path) const {
    return entries_.all()[path.first_word().entry].left_id;
  }
  int start_cost_of(std::uint16_t left_id) const { return left_sides_[left_id].*start_cost_; }

  const WordLookup* lookup_;
  const BatchLookup* batch_;
  // `WordLookup` has had each entry's ids checked against these tables.
  Table<Entry> entries_;
  const std::int16_t* connections_;
  Conditions run_on_conditions_;
  std::span<const LeftSide> left_sides_;
  std::span<const Conditions> right_sides_;
  std::array<const std::int16_t*, kRightContextKinds>
      right_context_costs_{};  // By `RightContext`, then by right id.

  Span eojeol_{};
  std::int16_t LeftSide::*start_cost_ = nullptr;
  const std::int16_t* end_costs_ = nullptr;
  std::vector<Beam> beams_;             // By offset in the text.
  std::vector<std::uint64_t> entered_;  // For each beam, its words' left ids modulo 64, as bits.
  Counts counts_;
};

}  // namespace hanwa::korean
