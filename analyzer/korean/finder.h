// The Korean analyzer, as shared code sees it: a beam search for the best path, and MACH for all
// analyses.
#pragma once

#include "korean/sentence.h"
#include "lattice/word_finder.h"

namespace hanwa::korean {

class Finder final : public WordFinder {
 public:
  Finder(std::shared_ptr<const Dictionary> dictionary, const Folding& folding,
         Vocabulary vocabulary);

  const Lexicon& lexicon() const override { return lexicon_; }
  void best_path(std::u32string_view text, std::vector<Word>& path) override;
  void all_words(std::u32string_view text, std::vector<Word>& words) override;
  void inner_words(std::u32string_view text, std::vector<Word>& words) override;
  bool visit_analyses(const EojeolInContext& eojeol, const AnalysisVisitor& visit) override;
  int connection_cost(const Word* left, const Word* right) const override;
  Word unknown_word(std::u32string_view text, std::uint32_t begin, std::uint32_t end) override;
  void for_each_key(const KeyVisitor& visit) const override;
  bool is_grammatical(std::span<const Word> path) const override;
  bool is_gap(char32_t c) override { return is_space(c); }

  SentenceSearch& search() { return search_; }

 private:
  int stored_connection_cost(const Word* left, const Word* right, bool has_space) const;

  Lexicon lexicon_;
  Vocabulary vocabulary_;
  WordLookup lookup_;
  SentenceSearch search_;
};

}  // namespace hanwa::korean
