// The terms of words that stand in a text, though its best analysis has no cut for them.
#pragma once

#include <unordered_map>

#include "terms/term.h"
#include "terms/word_terms.h"

namespace hanwa {

/// Finds the 샴푸 of 프로틴샴푸 and the 大阪 of 大阪城. A language's rules say where to look, and
/// which of the dictionary's nouns there are more than chance. Holds one thread's scratch space.
class HiddenWords {
 public:
  /// `morphemes` are those of one stretch of `block`. The terms have no positions, so that every
  /// other term keeps the one that it has in older documents.
  void add(const AnalyzedBlock& block, MorphemeRun morphemes, WordTerms& terms,
           const TermSink& sink);

 private:
  struct HiddenTerm {
    std::string text;
    CharRange range;  // From the start of its run.
    WordClass word_class;
  };

  static std::vector<HiddenTerm> terms_of(const AnalyzedBlock& block, MorphemeRun run,
                                          WordTerms& terms);
  void set_key(const AnalyzedBlock& block, MorphemeRun run);

  std::vector<MorphemeRun> runs_;
  std::u32string key_;
  std::unordered_map<std::u32string, std::vector<HiddenTerm>> terms_by_key_;
};

}  // namespace hanwa
