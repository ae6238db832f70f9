// The Japanese analyzer: Aho-Corasick finds the words, and Viterbi chooses among them.
#pragma once

#include "japanese/viterbi.h"
#include "japanese/word_lookup.h"
#include "lattice/word_finder.h"

namespace hanwa::japanese {

class Finder final : public WordFinder {
 public:
  Finder(std::shared_ptr<const Dictionary> dictionary, const Folding& folding,
         Vocabulary vocabulary);

  const Lexicon& lexicon() const override { return lexicon_; }
  void best_path(std::u32string_view text, std::vector<Word>& path) override;
  void all_words(std::u32string_view text, std::vector<Word>& words) override;
  int connection_cost(const Word* left, const Word* right) const override;
  Word unknown_word(std::u32string_view text, std::uint32_t begin, std::uint32_t end) override;
  void for_each_key(const KeyVisitor& visit) const override;
  bool is_grammatical(std::span<const Word> path) const override;
  bool is_gap(char32_t c) override { return lookup_.is_gap(c); }

 private:
  Lexicon lexicon_;
  WordLookup lookup_;
  Viterbi viterbi_;
};

}  // namespace hanwa::japanese
