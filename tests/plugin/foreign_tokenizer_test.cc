// The quick way through Latin text gives the words of Xapian's own generator.
#include "words/foreign_tokenizer.h"

#include <gtest/gtest.h>

#include <map>

#include "support/texts.h"

namespace hanwa::test {
namespace {

std::vector<std::string> stock_words_of(const std::string& text, unsigned most_word_bytes) {
  Xapian::TermGenerator stock;
  stock.set_max_word_length(most_word_bytes);
  stock.index_text(text);
  std::map<Xapian::termpos, std::string> by_position;
  const Xapian::Document& document = stock.get_document();
  for (auto term = document.termlist_begin(); term != document.termlist_end(); ++term) {
    for (auto at = term.positionlist_begin(); at != term.positionlist_end(); ++at)
      by_position[*at] = *term;
  }
  std::vector<std::string> words;
  for (const auto& [position, word] : by_position) {
    words.resize(position);
    words.back() = word;
  }
  return words;
}

TEST(ForeignTokenizer, GivesTheStockGeneratorsWordsAndPositions) {
  ForeignTokenizer tokenizer;
  const auto expect_stock_words = [&](const std::string& text) {
    const std::span<const std::string> words = tokenizer.words_of(text, 8);
    EXPECT_EQ(std::vector(words.begin(), words.end()), stock_words_of(text, 8)) << text;
  };
  for (int c = 0; c < 0x80; ++c) {
    for (const char* word : {"ab", "A", "1"}) {
      const std::string joined = word + std::string(1, static_cast<char>(c));
      for (const std::string& text : {joined, joined + word, joined + " " + word})
        expect_stock_words(text);
    }
  }
  Random random(1);
  for (int i = 0; i < 3000; ++i) {
    expect_stock_words(
        random.text_of("a|U|S|Word|1|20|_|.|.|,|;|'|&|+|#|-|/| | "
                       "|\n|、|。|〈|〉|《|》|「|」|『|』|【|】|・|é|’|\u200B",
                       1 + random.below(7)));
  }
}

}  // namespace
}  // namespace hanwa::test
