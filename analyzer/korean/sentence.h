// Cuts a text into eojeols, and chooses among their analyses across the spaces.
#pragma once

#include "korean/eojeol_cache.h"
#include "korean/mach.h"

namespace hanwa::korean {

class SentenceSearch {
 public:
  SentenceSearch(const Lexicon& lexicon, Scanner& scanner)
      : lexicon_(&lexicon), scanner_(&scanner), mach_(lexicon, scanner) {}

  void search(std::u32string_view text, std::vector<Word>& path);

  /// For benchmarks and tests. The results are the same either way.
  void set_caching(bool is_on) { is_caching_ = is_on; }
  const Mach::Counts& counts() const { return mach_.counts(); }

 private:
  struct Eojeol {
    Span span;
    EojeolCache::Key key;
    std::uint32_t first_analysis;
    std::uint32_t first_step;
    /// For each of its analyses, the best one of the eojeol before.
    std::array<std::uint8_t, kMostCandidates> previous;
    std::uint8_t choice;
  };

  void find_eojeols(std::u32string_view text);
  void analyze(Eojeol& eojeol);
  void choose();
  void append_words(const Eojeol& eojeol, std::vector<Word>& path) const;

  const Lexicon* lexicon_;
  Scanner* scanner_;
  Mach mach_;
  EojeolCache cache_;
  bool is_caching_ = true;
  std::vector<Eojeol> eojeols_;
  Candidates candidates_;
};

}  // namespace hanwa::korean
