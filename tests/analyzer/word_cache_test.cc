// A term maker that remembers words gives the terms of one that has seen none.
#include <gtest/gtest.h>
#include <hanwa/config.h>

#include <map>

#include "support/texts.h"
#include "terms/term_maker.h"

namespace hanwa::test {
namespace {

std::string terms_by(TermMaker& maker, const std::string& text) {
  std::string listed;
  maker.start_text();
  maker.add_block(text, [&](const Term& term) {
    listed.append(term.text);
    for (const unsigned number : {term.begin, term.end, static_cast<unsigned>(term.kind),
                                  static_cast<unsigned>(term.word_class)}) {
      listed += ' ' + std::to_string(number);
    }
    listed += '\n';
  });
  return listed;
}

TEST(WordCache, AWordsTermsDoNotDependOnWhereItWasFirstSeen) {
  for (const char* preset : {"default", "nouns", "recall"}) {
    const Options options = load_config(preset);
    TermMaker seasoned(options);
    Random random(1);
    for (int i = 0; i < 100; ++i) {
      const std::string text =
          random.scraps("", 3) + random.text_of("經濟|を|를| |三千|Tシャツ|東京都|。", 4);
      for (const std::string& piece : {text, random.text_of("經濟|三千|東京都", 2)}) {
        TermMaker fresh(options);
        ASSERT_EQ(terms_by(seasoned, piece), terms_by(fresh, piece)) << preset << ": " << piece;
      }
    }
  }
}

TEST(WordCache, AMemoComesBackWithItsTermUntilItIsForgotten) {
  TermMaker maker(Options{});
  std::map<std::string, std::uint32_t, std::less<>> numbers;
  const auto count_memos = [&] {
    int count = 0;
    maker.add_block("신용카드 번호", [&](const Term& term) {
      if (term.memo == nullptr) return;
      const std::uint32_t number = numbers.emplace(term.text, numbers.size() + 1).first->second;
      count += *term.memo != 0 ? 1 : 0;
      EXPECT_TRUE(*term.memo == 0 || *term.memo == number);
      *term.memo = number;
    });
    return count;
  };
  EXPECT_EQ(count_memos(), 0);
  EXPECT_GE(count_memos(), 3);
  maker.forget_memos();
  EXPECT_EQ(count_memos(), 0);
}

}  // namespace
}  // namespace hanwa::test
