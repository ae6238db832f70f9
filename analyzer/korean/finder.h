// The Korean analyzer, as shared code sees it: a beam search for the best path, and MACH for all
// analyses.
#pragma once

#include <optional>

#include "korean/paradigm.h"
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
  bool visit_analyses(const EojeolInContext& eojeol, const AnalysisVisitor& visit) override;
  int connection_cost(const Word* left, const Word* right) const override;
  Word unknown_word(std::u32string_view text, std::uint32_t begin, std::uint32_t end) override;
  void for_each_key(const KeyVisitor& visit) const override;
  bool is_grammatical(std::span<const Word> path) const override;
  bool is_verb_suffix(std::uint16_t tag_id) const override;
  bool is_gap(char32_t c) override { return is_space(c); }
  std::vector<DraftEntry> entries_for(const std::u32string& word, const DraftPiece& piece,
                                      int cost) const override;
  std::string reading_of(std::u32string_view surface, const Entry* entry) const override;

  SentenceSearch& search() { return search_; }

 private:
  int stored_connection_cost(const Word* left, const Word* right, bool has_space) const;
  const Grammar& grammar() const;
  std::vector<ShapedDraft> inflected_entries(std::u32string_view word, const DraftPiece& piece,
                                             int cost) const;

  Lexicon lexicon_;
  Vocabulary vocabulary_;
  WordLookup lookup_;
  SentenceSearch search_;
  mutable std::optional<Grammar> grammar_;  // Parsed only for user words.
};

}  // namespace hanwa::korean
