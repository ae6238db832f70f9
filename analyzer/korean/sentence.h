// Chooses among the analyses of a text's eojeols, across the spaces.
#pragma once

#include "korean/eojeol_cache.h"
#include "korean/eojeol_splitter.h"
#include "korean/mach.h"

namespace hanwa::korean {

class SentenceSearch {
 public:
  SentenceSearch(const Lexicon& lexicon, Scanner& scanner)
      : lexicon_(&lexicon),
        scanner_(&scanner),
        lookup_(lexicon, scanner),
        mach_(lexicon, scanner, lookup_) {}

  /// Texts with a `kTextBreak` between them get the words that each would get alone. Short ones
  /// are faster so, as more of their waits for memory overlap.
  void search(std::u32string_view text, std::vector<Word>& path);

  /// For benchmarks and tests. The results are the same either way.
  void set_caching(bool is_on) { is_caching_ = is_on; }
  const Mach::Counts& counts() const { return mach_.counts(); }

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
  void analyze(std::span<const Span> spans, std::span<const std::uint32_t> unknown);
  std::size_t choose(std::span<const Span> spans);
  void write_words(std::span<const Span> spans, Word* word) const;

  const Lexicon* lexicon_;
  Scanner* scanner_;
  EojeolSplitter splitter_;
  Lookup lookup_;
  Mach mach_;
  EojeolCache cache_;
  bool is_caching_ = true;
  std::vector<Eojeol> eojeols_;
  std::vector<std::uint32_t> unknown_;
  std::vector<Step> steps_;
};

}  // namespace hanwa::korean
