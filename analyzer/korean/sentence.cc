// Chooses among the analyses of a text's eojeols, across the spaces.
#include "korean/sentence.h"

namespace hanwa::korean {

/// Takes from the cache what it has, and returns the indices of the other eojeols. Each loop
/// prefetches what the next one reads, so that the waits overlap.
inline std::span<const std::uint32_t> SentenceSearch::recall(std::span<const Span> spans) {
  const std::span<Eojeol> eojeols = std::span(eojeols_).first(spans.size());
  for (std::size_t i = 0; i < spans.size(); ++i) {
    Eojeol& eojeol = eojeols[i];
    eojeol.key = is_caching_ && splitter_.fits_16_bits(spans[i])
                     ? EojeolCache::key_of(splitter_.narrow_text() + spans[i].begin, spans[i])
                     : EojeolCache::kNoKey;
    eojeol.place = cache_.place_of(eojeol.key);
    cache_.prefetch(eojeol.place);
  }
  for (Eojeol& eojeol : eojeols) {
    eojeol.record = &cache_.record_at(eojeol.place);
    __builtin_prefetch(&eojeol.record->key);
    __builtin_prefetch(&eojeol.record->steps[3]);
  }
  const std::span<const Entry> entries = lexicon_->entries().all();
  std::size_t count = 0;
  std::uint32_t index = 0;
  for (Eojeol& eojeol : eojeols) {
    const EojeolCache::Record& record = *eojeol.record;
    eojeol.candidates = record.candidates;
    eojeol.steps = record.steps.data();
    __builtin_prefetch(&entries[record.steps[0].entry]);
    uncached_[count] = index++;
    count += static_cast<std::size_t>(
        ((record.key[0] ^ eojeol.key[0]) | (record.key[1] ^ eojeol.key[1])) != 0);
  }
  return std::span(uncached_).first(count);
}

inline void SentenceSearch::analyze(std::span<const Span> spans,
                                    std::span<const std::uint32_t> uncached) {
  batch_.clear();
  for (const std::uint32_t i : uncached) batch_.add(spans[i]);
  batch_.run();
  Step* steps = steps_.data();
  for (const std::uint32_t i : uncached) {
    eojeols_[i].steps = steps;
    steps = beam_search_.analyze(spans[i], eojeols_[i].candidates, steps);
  }
}

static_assert(kCandidateCount == kCostStep, "any two bits must name a candidate");

/// Viterbi over the candidates. Returns the number of words in those that it chooses.
[[gnu::noinline]] std::size_t SentenceSearch::choose(std::span<const Span> spans) {
  const std::span<Eojeol> eojeols = std::span(eojeols_).first(spans.size());
  constexpr std::size_t kPrefetchDistance = 4;  // In eojeols.
  const std::size_t right_id_count = lexicon_->dictionary().header().right_id_count;
  std::array<std::size_t, kCandidateCount> right_ids{};
  // With the index in the low bits of the cost, a minimum picks both.
  std::array<int, kCandidateCount> costs = {0, 1, 2, 3};
  // The left ids are those of listed entries, which `WordLookup` has had checked.
  const auto cheapest_before = [&](const std::int16_t* connections, std::uint16_t left_id) {
    const std::int16_t* const row = connections + left_id * right_id_count;
    int least = INT32_MAX;
    for (std::size_t i = 0; i < kCandidateCount; ++i)
      least = std::min(least, costs[i] + row[right_ids[i]]);
    return least;
  };
  for (std::size_t at = 0; at < spans.size(); ++at) {
    if (const std::size_t ahead = at + kPrefetchDistance; ahead < spans.size()) {
      const std::int16_t* const column = lookup_->connections(spans[ahead].follows_space) +
                                         eojeols[ahead - 1].candidates[0].right_id;
      for (const Candidate& candidate : eojeols[ahead].candidates)
        __builtin_prefetch(column + candidate.left_id * right_id_count);
    }
    Eojeol& eojeol = eojeols[at];
    const std::int16_t* const connections = lookup_->connections(spans[at].follows_space);
    std::array<int, kCandidateCount> totals{};
    for (std::size_t i = 0; i < kCandidateCount; ++i) {
      const int least = cheapest_before(connections, eojeol.candidates[i].left_id);
      eojeol.previous[i] = static_cast<std::uint16_t>(least);
      totals[i] = (least + eojeol.candidates[i].cost) & -kCostStep;
    }
    for (std::size_t i = 0; i < kCandidateCount; ++i) {
      costs[i] = totals[i] - totals[0] + static_cast<int>(i);
      right_ids[i] = eojeol.candidates[i].right_id;
    }
  }
  std::size_t word_count = 0;
  auto choice = static_cast<std::uint32_t>(cheapest_before(lookup_->connections(true), kEndOfText));
  for (std::size_t at = eojeols.size(); at-- > 0;) {
    Eojeol& eojeol = eojeols[at];
    eojeol.choice = choice % kCandidateCount;
    word_count += eojeol.candidates[eojeol.choice].step_count;
    choice = eojeol.previous[eojeol.choice];
  }
  return word_count;
}

[[gnu::noinline]] void SentenceSearch::write_words(std::span<const Span> spans, Word* word) const {
  const Entry* const entries = lexicon_->entries().all().data();
  const std::span<const Piece> pieces = lexicon_->expansions().pieces.all();
  const Eojeol* eojeol = eojeols_.data();
  for (const Span& span : spans) {
    const Step* steps = eojeol->steps;
    for (std::size_t i = 0; i < eojeol->choice; ++i) steps += eojeol->candidates[i].step_count;
    std::uint32_t begin = span.begin;
    for (const Step step : std::span(steps, eojeol->candidates[eojeol->choice].step_count)) {
      const Entry& entry = entries[step.entry];
      prefetch_item(pieces, entry.expansion);  // For whoever takes the word apart.
      *word = {begin, begin + step.char_count, &entry, entry.cost, Origin::dictionary};
      if (step.entry < kUnknownKinds) [[unlikely]] {
        *word = lookup_->unknown_word(static_cast<UnknownKind>(step.entry), begin,
                                      lookup_->end_of(step, begin, span.end));
      }
      begin = word++->end;
    }
    ++eojeol;
  }
}

void SentenceSearch::search(std::u32string_view text, std::vector<Word>& path) {
  lookup_->load(text);
  const std::span<const Span> spans = splitter_.split(*lookup_);
  if (eojeols_.size() <= text.size()) {
    eojeols_.resize(text.size() + 1);
    uncached_.resize(text.size() + 1);
    steps_.resize(text.size() * kCandidateCount + EojeolCache::kMostSteps);
  }
  const std::span<const std::uint32_t> uncached = recall(spans);
  analyze(spans, uncached);
  path.resize(choose(spans));
  write_words(spans, path.data());
  // Only now, as the recalled eojeols point into the cache.
  for (const std::uint32_t i : uncached)
    cache_.store(eojeols_[i].key, eojeols_[i].candidates, eojeols_[i].steps);
}

}  // namespace hanwa::korean
