// The fast search of an eojeol: a beam search from right to left over MACH's entries, which finds
// only the few cheapest analyses. mach.h is its plain twin.
#pragma once

#include <vector>

#include "korean/batch_lookup.h"
#include "korean/beam.h"

namespace hanwa::korean {

/// Each offset keeps the few cheapest partial paths from there to the end that look different from
/// the left. The connection costs hold the adjacency conditions, as the cost of a missing space.
///
/// The result does not depend on the neighbouring words, so that it can be cached; the cheapest
/// common ones stand in for them. A sign that touches the eojeol's end does count, by its kind:
/// a noun is likelier than a particle before the bracket of 원자로(VR).
class BeamSearch {
 public:
  BeamSearch(const Lexicon& lexicon, const WordLookup& lookup, const BatchLookup& batch);

  /// Writes the words of the candidates from `steps` on, for which it needs `kCandidateCount` times
  /// the eojeol's length at most. Returns their end.
  Step* analyze(const Span& eojeol, Candidates& candidates, Step* steps);

  std::uint64_t eojeol_count() const { return eojeol_count_; }

 private:
  enum class Pass : std::uint8_t {
    strict,    ///< listed words that meet each other's conditions
    fallback,  ///< unknown nouns and missing spaces too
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
  void doubt_copulas(Candidates& candidates, const Step* steps) const;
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
  std::uint64_t eojeol_count_ = 0;
};

}  // namespace hanwa::korean
