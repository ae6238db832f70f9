// The fast search of an eojeol: a beam search from right to left.
#include "korean/beam_search.h"

#include <utility>

namespace hanwa::korean {
namespace {

/// A word is not tried if, at best, it trails the cheapest from the same offset by this much.
constexpr int kBeamMargin = 3200;
constexpr int kFirstWordMargin = 6000;

/// Nor if it trails its cheapest homograph by this much more than that.
constexpr int kHomographAllowance = 7000;

/// A whole analysis that trails the best by this much is no candidate.
constexpr int kCandidateMargin = 8000;

/// A strict analysis that costs more than this may owe itself to rare words, where a missing space
/// or an unknown name would explain the eojeol better.
constexpr int kDoubtfulCost = 1000;

/// Longer eojeols mostly need the fallback, so they skip the strict pass.
constexpr std::uint32_t kLongestStrict = 3;

/// The costs were fitted to sentences, where a copula after a space is a slip in spacing. In a
/// string of nouns it is the start of a noun: 농심 라면, 대출 이자.
constexpr int kSpacedCopulaCost = 4000;

}  // namespace

BeamSearch::BeamSearch(const Lexicon& lexicon, const WordLookup& lookup, const BatchLookup& batch)
    : lookup_(&lookup),
      batch_(&batch),
      entries_(lexicon.entries()),
      connections_(lexicon.costs_before(0)),
      run_on_conditions_(lookup.parameters().run_on_conditions) {
  const Dictionary& dictionary = lexicon.dictionary();
  left_sides_ =
      dictionary.table<LeftSide>(Section::left_sides).slice(0, dictionary.left_id_count());
  right_sides_ = dictionary.table<Conditions>(Section::right_sides)
                     .slice(0, dictionary.header().right_id_count);
  if (left_sides_.size() <= kFullStop || entries_.size() < kUnknownKinds ||
      entries_.size() > 1 << PartialPath::kEntryBits)
    throw_inconsistent_dictionary();
  right_context_costs_ = {
      costs_before(kAnyWord), costs_before(kFullStop), costs_before(lookup.left_id_of(U',')),
      costs_before(lookup.left_id_of(U'(')), costs_before(lookup.left_id_of(U')'))};
}

inline std::int64_t BeamSearch::Successors::cheapest_after(std::uint16_t right_id) const {
  std::int64_t least = costs[0] + connection_costs[0][right_id];
  for (std::size_t i = 1; i < kBeamWidth; ++i)
    least = std::min(least, costs[i] + connection_costs[i][right_id]);
  return least;
}

inline BeamSearch::Successors BeamSearch::successors_at(std::uint32_t offset) const {
  Successors successors{};
  for (std::size_t i = 0; i < kBeamWidth; ++i) {
    const PartialPath path = beams_[offset][i];
    const std::uint16_t left_id = left_id_of(path);
    successors.connection_costs[i] = costs_before(left_id);
    successors.costs[i] = path.cost() + static_cast<std::int64_t>(i);
    successors.conditions |= static_cast<Conditions>(path.is_real())
                             << left_sides_[left_id].condition % 64;
  }
  return successors;
}

/// Enters `path` in place of a costlier one with its left id. No word to the left could prefer that
/// one, and such paths would crowd out the auxiliary verb of 해야합니다.
[[gnu::noinline]] Beam BeamSearch::recombined(Beam beam, PartialPath path) const {
  for (std::size_t place = 0; place < kBeamWidth; ++place) {
    if (left_id_of(beam[place]) != left_id_of(path)) continue;
    if (beam[place].bits < path.bits) return beam;
    beam = beam.without(place);
    break;
  }
  beam.insert(path);
  return beam;
}

/// `is_first` says that the match starts the eojeol.
template <BeamSearch::Pass pass, bool is_first>
inline void BeamSearch::add_words(const BatchLookup::Match& match, std::uint32_t end,
                                  const Successors& successors) {
  // A word whose condition nothing to its left can meet would only crowd others out of the beam.
  Conditions offers = is_first ? 0 : batch_->offers_before(match.begin);
  if constexpr (pass == Pass::fallback) offers |= run_on_conditions_;

  // Entries are sorted by cost, and connections seldom take anything off it.
  const std::span<const Entry> entries = entries_.slice(match.first_entry, match.entry_count);
  Beam beam = beams_[match.begin];  // A copy stays in registers.
  std::uint64_t entered = entered_[match.begin];
  const std::int64_t limit = std::min<std::int64_t>(beam[0].cost() - successors.costs[0],
                                                    entries[0].cost + kHomographAllowance) +
                             (is_first ? kFirstWordMargin : kBeamMargin);
  PartialPath word = PartialPath::of(0, end - match.begin, match.first_entry);
  for (const Entry& entry : entries) {
    if (entry.cost > limit) break;
    Conditions passes = is_first ? 1 : offers >> left_sides_[entry.left_id].condition % 64;
    if constexpr (pass == Pass::strict)
      passes &=
          static_cast<Conditions>((right_sides_[entry.right_id] & successors.conditions) != 0);
    if ((passes & 1) != 0) {
      const PartialPath path =
          word.plus_cost(successors.cheapest_after(entry.right_id) + entry.cost +
                         (is_first ? start_cost_of(entry.left_id) : 0));
      const std::uint64_t bit = is_first ? 0 : std::uint64_t{1} << entry.left_id % 64;
      if ((entered & bit) != 0) {
        beam = recombined(beam, path);
      } else {
        beam.insert(path);
      }
      entered |= bit;
    }
    ++word.bits;
  }
  beams_[match.begin] = beam;
  entered_[match.begin] = entered;
}

/// Enters only the cheapest length, as all look the same from the left. From three syllables on,
/// each adds the same to the cost of the length, so the cheapest of those stays the cheapest.
inline void BeamSearch::add_unknown_noun(std::uint32_t begin, const Successors& successors,
                                         OpenNouns& open) {
  const Syllable& syllable = lookup_->syllable_at(begin);
  const auto& length_costs = lookup_->parameters().unknown_noun_costs;
  const auto kind = static_cast<std::uint32_t>(unknown_noun_kind_of(lookup_->text()[begin]));
  const Entry& unknown = entries_.all()[kind];
  const PartialPath of_one = PartialPath::of(
      successors.cheapest_after(unknown.right_id) + unknown.cost + syllable.last_cost, 1, kind);
  const PartialPath of_more =
      cheaper(open.of_one.plus_cost(length_costs[1]), open.longer.plus_cost(length_costs[2]));
  const PartialPath best =
      cheaper(of_one.plus_cost(length_costs[0]), of_more.longer().plus_cost(syllable.first_cost));
  // The three kinds of unknown noun have one left id.
  beams_[begin].insert(best.plus_cost(begin == eojeol_.begin ? start_cost_of(unknown.left_id) : 0));

  const bool may_grow = open.longer.first_word().char_count + 2U <= kLongestUnknownNoun;
  const PartialPath grown = open.longer.plus_cost(may_grow ? length_costs[3] - length_costs[2]
                                                           : PartialPath::kHopelessCost);
  open = {of_one, cheaper(cheaper(open.of_one, grown), PartialPath::none())
                      .longer()
                      .plus_cost(syllable.inner_cost)};
}

template <BeamSearch::Pass pass>
[[gnu::flatten]] void BeamSearch::run() {
  std::fill(&beams_[eojeol_.begin], &beams_[eojeol_.end], Beam());
  std::fill(&entered_[eojeol_.begin], &entered_[eojeol_.end], 0);
  Successors successors{{}, {}, kEndCondition};
  successors.costs.fill(PartialPath::kEndCost);
  successors.connection_costs.fill(end_costs_);
  OpenNouns open;
  for (std::uint32_t end = eojeol_.end; end > eojeol_.begin; --end) {
    if (end < eojeol_.end) {
      if (!beams_[end][0].is_real()) continue;
      successors = successors_at(end);
    }
    for (std::uint32_t i = batch_->first_match_ending_at(end); i != 0; i = batch_->match(i).next) {
      const BatchLookup::Match& match = batch_->match(i);
      if (match.begin == eojeol_.begin) {
        add_words<pass, true>(match, end, successors);
      } else {
        add_words<pass, false>(match, end, successors);
      }
    }
    if constexpr (pass == Pass::strict) continue;
    if (is_syllable(lookup_->text()[end - 1])) {
      add_unknown_noun(end - 1, successors, open);
    } else {
      open = {};
    }
  }
}

/// Writes the words of `path`, which starts at `begin`, and returns their end.
inline Step* BeamSearch::trace(PartialPath path, std::uint32_t begin, Step* steps) const {
  for (;; path = beams_[begin][path.rest()]) {
    const Step step = *steps++ = path.first_word();
    begin = lookup_->end_of(step, begin, eojeol_.end);
    if (begin >= eojeol_.end) return steps;
  }
}

/// The best of the other ways to end `analysis`, from the start of its last word. Its cost is what
/// it adds. The beams hold only the best rest for each word, but which particle or ending is right
/// often shows only in the next eojeol.
inline PartialPath BeamSearch::other_ending(std::span<const Step> analysis) const {
  const Step last = analysis.back();
  if (analysis.size() < 2 || last.char_count == 0) return PartialPath::none();
  const std::uint16_t right_id = entries_.all()[analysis.end()[-2].entry].right_id;
  PartialPath own = PartialPath::none();
  PartialPath best = PartialPath::none();
  for (std::size_t i = 0; i < kBeamWidth; ++i) {
    const PartialPath path = beams_[eojeol_.end - last.char_count][i];
    const Step word = path.first_word();
    PartialPath& kept = word.entry == last.entry && word.char_count == last.char_count ? own : best;
    kept = cheaper(kept, path.plus_cost(costs_before(left_id_of(path))[right_id]));
  }
  return best.plus_cost(-own.cost());
}

inline Step* BeamSearch::write_candidates(Candidates& candidates, Step* steps) const {
  const Beam& wholes = beams_[eojeol_.begin];
  std::size_t count = 0;
  std::int64_t first_cost = 0;
  const auto add = [&](std::int64_t cost, Step* end) {
    const std::uint16_t left_id = entries_.all()[steps->entry].left_id;
    const std::uint16_t right_id = entries_.all()[end[-1].entry].right_id;
    // The real neighbours will take the place of those that stood in for them.
    cost -= start_cost_of(left_id) + end_costs_[right_id];
    if (count == 0) first_cost = cost;
    candidates[count++] = {to_cost(static_cast<int>(cost - first_cost)), left_id, right_id,
                           static_cast<std::uint16_t>(end - steps)};
    return std::span<const Step>(std::exchange(steps, end), end);
  };
  const std::span<const Step> best = add(wholes[0].cost(), trace(wholes[0], eojeol_.begin, steps));

  const PartialPath ending = other_ending(best);
  const std::int64_t limit = wholes[0].cost() + kCandidateMargin;
  if (const std::int64_t cost = wholes[0].cost() + ending.cost();
      cost <= std::min(limit, wholes[kBeamWidth - 1].cost())) {
    Step* const rest = std::copy(best.begin(), best.end() - 1, steps);
    add(cost, trace(ending, eojeol_.end - best.back().char_count, rest));
  }
  for (std::size_t i = 1; count < kCandidateCount && wholes[i].cost() <= limit; ++i)
    add(wholes[i].cost(), trace(wholes[i], eojeol_.begin, steps));
  for (Candidate& spare : std::span(candidates).subspan(count))
    spare = {kBarred, candidates[0].left_id, candidates[0].right_id, 0};
  return steps;
}

/// Where one candidate is a common noun, makes those cost more that start with the copula.
inline void BeamSearch::doubt_copulas(Candidates& candidates, const Step* steps) const {
  std::array<TagId, kCandidateCount> first_tags{};
  bool has_noun = false;
  for (std::size_t i = 0; i < kCandidateCount && candidates[i].step_count > 0; ++i) {
    first_tags[i] = lookup_->shapes()[entries_.all()[steps->entry].shape].first_tag;
    has_noun |= candidates[i].step_count == 1 && first_tags[i] == tag("NNG");
    steps += candidates[i].step_count;
  }
  for (std::size_t i = 0; has_noun && i < kCandidateCount; ++i) {
    if (first_tags[i] == tag("VCP"))
      candidates[i].cost = to_cost(candidates[i].cost + kSpacedCopulaCost);
  }
}

Step* BeamSearch::analyze(const Span& eojeol, Candidates& candidates, Step* steps) {
  if (lookup_->text()[eojeol.begin] == kTextBreak) {
    // No words, and the ids of a text's end and start: no choice before it bears on one after it.
    candidates.fill({.left_id = kEndOfText, .right_id = 0});
    return steps;
  }
  eojeol_ = eojeol;
  start_cost_ = eojeol.follows_space ? &LeftSide::after_space : &LeftSide::after_symbol;
  end_costs_ = right_context_costs_[static_cast<std::size_t>(eojeol.right_context)];
  if (beams_.size() <= eojeol.end) {
    beams_.resize(2 * std::size_t{eojeol.end});
    entered_.resize(beams_.size());
  }
  const Beam& wholes = beams_[eojeol.begin];
  ++eojeol_count_;
  const bool is_short = eojeol.end - eojeol.begin <= kLongestStrict;
  if (is_short) run<Pass::strict>();
  if (!is_short || wholes[0].cost() - PartialPath::kEndCost > kDoubtfulCost) run<Pass::fallback>();
  if (!wholes[0].is_real()) throw_inconsistent_dictionary();
  Step* const end = write_candidates(candidates, steps);
  if (eojeol.follows_space && eojeol.end - eojeol.begin == 2) doubt_copulas(candidates, steps);
  return end;
}

}  // namespace hanwa::korean
