// Chooses among the analyses of a text's eojeols, across the spaces.
#include "korean/sentence.h"

namespace hanwa::korean {

/// Takes from the cache what it has, and returns the indices of the other eojeols. Each loop
/// prefetches what the next one reads, so that the waits overlap.
inline std::span<const std::uint32_t> SentenceSearch::recall(std::span<const Span> spans) {
  const bool is_caching = is_caching_ && splitter_.fits_16_bits();
  for (std::size_t i = 0; i < spans.size(); ++i) {
    Eojeol& eojeol = eojeols_[i];
    eojeol.key = is_caching
                     ? EojeolCache::key_of(splitter_.narrow_text() + spans[i].begin, spans[i])
                     : EojeolCache::kNoKey;
    eojeol.place = cache_.place_of(eojeol.key);
    cache_.prefetch(eojeol.place);
  }
  for (Eojeol& eojeol : std::span(eojeols_).first(spans.size())) {
    eojeol.record = &cache_.record_at(eojeol.place);
    __builtin_prefetch(&eojeol.record->key);
    __builtin_prefetch(&eojeol.record->steps[4]);
  }
  std::size_t count = 0;
  for (std::uint32_t i = 0; i < spans.size(); ++i) {
    Eojeol& eojeol = eojeols_[i];
    const EojeolCache::Record& record = *eojeol.record;
    eojeol.candidates = record.candidates;
    eojeol.steps = record.steps.data();
    unknown_[count] = i;
    count += static_cast<std::size_t>(
        ((record.key[0] ^ eojeol.key[0]) | (record.key[1] ^ eojeol.key[1])) != 0);
  }
  return std::span(unknown_).first(count);
}

inline void SentenceSearch::analyze(std::span<const Span> spans,
                                    std::span<const std::uint32_t> unknown) {
  lookup_.clear();
  for (const std::uint32_t i : unknown) lookup_.add(spans[i]);
  lookup_.run();
  Step* steps = steps_.data();
  for (const std::uint32_t i : unknown) {
    eojeols_[i].steps = steps;
    steps = mach_.analyze(spans[i], eojeols_[i].candidates, steps);
  }
}

static_assert(kCandidateCount == kCostStep, "any two bits must name a candidate");

/// Viterbi over the candidates.
inline void SentenceSearch::choose(std::span<const Span> spans) {
  std::array<std::uint16_t, kCandidateCount> right_ids{};
  std::array<int, kCandidateCount> costs{};
  // With the index in the low bits of the cost, a minimum picks both.
  const auto cheapest_before = [&](std::uint16_t left_id, bool has_space) {
    const std::int16_t* const connection_costs =
        scanner_->unchecked_costs_before(left_id, has_space);
    int least = INT32_MAX;
    for (std::size_t i = 0; i < kCandidateCount; ++i)
      least = std::min(least, costs[i] + connection_costs[right_ids[i]] + static_cast<int>(i));
    return least;
  };
  for (std::size_t at = 0; at < spans.size(); ++at) {
    Eojeol& eojeol = eojeols_[at];
    std::array<int, kCandidateCount> totals{};
    for (std::size_t i = 0; i < kCandidateCount; ++i) {
      const int least = cheapest_before(eojeol.candidates[i].left_id, spans[at].follows_space);
      eojeol.previous[i] = static_cast<std::uint8_t>(least & (kCostStep - 1));
      totals[i] = (least + eojeol.candidates[i].cost) & -kCostStep;
    }
    for (std::size_t i = 0; i < kCandidateCount; ++i) {
      costs[i] = totals[i] - totals[0];
      right_ids[i] = eojeol.candidates[i].right_id;
    }
  }
  auto choice = static_cast<std::uint8_t>(cheapest_before(kEndOfText, true) & (kCostStep - 1));
  for (std::size_t at = spans.size(); at-- > 0; choice = eojeols_[at].previous[choice])
    eojeols_[at].choice = choice;
}

inline void SentenceSearch::write_words(std::span<const Span> spans,
                                        std::vector<Word>& path) const {
  path.clear();
  for (std::size_t at = 0; at < spans.size(); ++at) {
    const Eojeol& eojeol = eojeols_[at];
    const Step* steps = eojeol.steps;
    for (std::size_t i = 0; i + 1 < kCandidateCount; ++i)
      steps += i < eojeol.choice ? eojeol.candidates[i].step_count : 0;
    std::uint32_t begin = spans[at].begin;
    for (const Step step : std::span(steps, eojeol.candidates[eojeol.choice].step_count)) {
      const Entry& entry = lexicon_->entries()[step.entry];
      const std::uint32_t end = scanner_->end_of(step, begin, spans[at].end);
      path.emplace_back() = {begin, end, &entry, entry.cost,
                             step.entry < kGuessKinds ? Origin::guess : Origin::dictionary};
      if (step.entry <= static_cast<std::uint32_t>(Guess::closed_noun))
        path.back() = scanner_->guessed_word(static_cast<Guess>(step.entry), begin, end);
      begin = end;
    }
  }
}

void SentenceSearch::search(std::u32string_view text, std::vector<Word>& path) {
  scanner_->load(text);
  const std::span<const Span> spans = splitter_.split(*scanner_);
  if (eojeols_.size() <= text.size()) {
    eojeols_.resize(text.size() + 1);
    unknown_.resize(text.size() + 1);
    steps_.resize(text.size() * kCandidateCount + EojeolCache::kMostSteps);
  }
  const std::span<const std::uint32_t> unknown = recall(spans);
  analyze(spans, unknown);
  choose(spans);
  write_words(spans, path);
  // Only now, as the recalled eojeols point into the cache.
  for (const std::uint32_t i : unknown)
    cache_.store(eojeols_[i].key, eojeols_[i].candidates, eojeols_[i].steps);
}

}  // namespace hanwa::korean
