// The Japanese analyzer, and its agreement with MeCab.
#include "support/analysis.h"
#include "support/scratch.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

TEST(Japanese, ANewKanjiFormNeverGetsAnOldOneAsItsBase) {
  EXPECT_EQ(Analyzer().analyze("与えた").at(0).base, "与える");
}

TEST(Japanese, TokensCarryPartOfSpeechBaseFormAndReading) {
  const std::vector<Token> expected = {{"手紙", "手紙", "名詞,一般", "テガミ", 0, 6},
                                       {"を", "を", "助詞,格助詞,一般", "ヲ", 6, 9},
                                       {"書い", "書く", "動詞,自立", "カイ", 9, 15},
                                       {"た", "た", "助動詞", "タ", 15, 18}};
  EXPECT_EQ(Analyzer().analyze("手紙を書いた"), expected);
}

TEST(Japanese, LongNounsAreSplitAgain) {
  expect_each({{"博物館", "博物館[博物+館]"},
               {"関西国際空港", "関西国際空港[関西+国際+空港]"},
               {"アイスコーヒー", "アイス コーヒー"},
               {"ミュラオンシステム", "ミュラオンシステム[ミュラオン+システム]"},
               {"三月に", "三月[三+月] に"},
               {"パンフレット", "パンフレット"},
               {"名古屋", "名古屋"},
               {"東京都", "東京 都"}},
              [](const std::string& text) { return bases_of(text); });
}

TEST(Japanese, NumbersAndLatinWordsStayWhole) {
  expect_each({{"三千五百円", "三千五百 円"},
               {"2.5kgの米", "2.5kg の 米"},
               {"(C++)で", "( C++ ) で"},
               {"ZR-500X型", "ZR - 500X 型"}},
              [](const std::string& text) { return bases_of(text); });
}

TEST(Japanese, RawOutputIsThatOfMecab) {
  Random random(3);
  std::string text = "aaaaaaaaaaaaaaaaaaaaaaaaaaa 😀😀𠮷\n\n 一二三四 \n";
  for (int line = 0; line < 400; ++line)
    text += random.scraps("ja", 8) + random.text_of("|ｶﾞ|ＡＢ|12|・|々|　|ヴ|학|α", 3) +
            random.scraps("ja", 2) + '\n';
  const Scratch scratch;
  const Outcome theirs = scratch.run({"mecab", "-d", "/var/lib/mecab/dic/ipadic-utf8"}, text);
  ASSERT_EQ(theirs.status, 0) << theirs.err;
  EXPECT_TRUE(scratch.hanwa({"analyze", "--lang", "ja", "--raw", "--format", "mecab"}, text).out ==
              theirs.out);
}

}  // namespace
}  // namespace hanwa::test
