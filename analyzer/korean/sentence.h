// Chooses among the analyses of a text's eojeols, across the spaces.
#pragma once

#include "korean/beam_search.h"
#include "korean/eojeol_cache.h"
#include "korean/eojeol_splitter.h"

namespace hanwa::korean {

class SentenceSearch {
 public:
  SentenceSearch(const Lexicon& lexicon, WordLookup& lookup)
      : lexicon_(&lexicon),
        lookup_(&lookup),
        batch_(lexicon, lookup),
        beam_search_(lexicon, lookup, batch_) {}

  /// Texts with a `kTextBreak` between them get the words that each would get alone. Short ones
  /// are faster so, as more of their waits for memory overlap.
  void search(std::u32string_view text, std::vector<Word>& path);

  /// For benchmarks and tests. The results are the same either way.
  void set_caching(bool is_on) { is_caching_ = is_on; }
  /// How many eojeols were searched, and not found in the cache.
  std::uint64_t searched_count() const { return beam_search_.eojeol_count(); }

 private:
  struct Eojeol {
    EojeolCache::Key key;
    EojeolCache::Place place;
    const EojeolCache::Record* record;
    Candidates candidates;
    const Step* steps;  // Of all its candidates, in order.
    /// For each of its candidates, the best one of the eojeol before, in the low bits.
    std::array<std::uint16_t, kCandidateCount> previous;
    std::uint32_t choice;
  };

  std::span<const std::uint32_t> recall(std::span<const Span> spans);
  void analyze(std::span<const Span> spans, std::span<const std::uint32_t> uncached);
  std::size_t choose(std::span<const Span> spans);
  void write_words(std::span<const Span> spans, Word* word) const;

  const Lexicon* lexicon_;
  WordLookup* lookup_;
  EojeolSplitter splitter_;
  BatchLookup batch_;
  BeamSearch beam_search_;
  EojeolCache cache_;
  bool is_caching_ = true;
  std::vector<Eojeol> eojeols_;
  std::vector<std::uint32_t> uncached_;
  std::vector<Step> steps_;
};

}  // namespace hanwa::korean
