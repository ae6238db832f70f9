// Hits and passages in the original text.
#include <hanwa/highlighter.h>

#include "support/analysis.h"
#include "support/collection.h"
#include "support/texts.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

Passage passage_of(const std::string& query, const std::string& text, std::size_t max_chars = 100) {
  QueryParser parser;
  parser.set_stemmer(Xapian::Stem("english"));
  Highlighter highlighter;
  highlighter.set_stemmer(Xapian::Stem("english"));
  highlighter.set_query(parser.parse_query(query, kAllSyntax));
  return highlighter.best_passage(text, max_chars);
}

TEST(Highlighter, MarksTheOriginalBytesOfEachHit) {
  expect_each(
      {{"먹다", "밥을 <mark>먹</mark>었다. ｺｰﾋｰと猫が猫を見る。Running dogs"},
       {"コーヒー", "밥을 먹었다. <mark>ｺｰﾋｰ</mark>と猫が猫を見る。Running dogs"},
       {"\"猫を\"", "밥을 먹었다. ｺｰﾋｰと猫が<mark>猫を</mark>見る。Running dogs"},
       {"밥을 -猫", "<mark>밥</mark>을 먹었다. ｺｰﾋｰと猫が猫を見る。Running dogs"},
       {"run do*", "밥을 먹었다. ｺｰﾋｰと猫が猫を見る。<mark>Running</mark> <mark>dogs</mark>"}},
      [](const std::string& query) {
        return passage_of(query, "밥을 먹었다. ｺｰﾋｰと猫が猫を見る。Running dogs").to_html();
      });
  EXPECT_EQ(passage_of("학교", "우리 학교에").hits, (std::vector<Hit>{{7, 13}}));
}

TEST(Highlighter, ThePassageHasTheMostDistinctWords) {
  const std::string filler = repeated("今日は晴れた。", 3000);
  const Passage passage =
      passage_of("猫 魚", "猫と猫と猫。" + filler + "猫が魚を食べた。" + filler, 20);
  EXPECT_THAT(passage.to_html(),
              ::testing::MatchesRegex("….*<mark>猫</mark>が<mark>魚</mark>を.*…"));
  EXPECT_EQ(to_utf32(passage.text).size(), 20);
  EXPECT_EQ(passage_of("犬", filler, 3).to_html(), "今日は…");
}

TEST(Highlighter, TheTextStaysText) {
  const Passage passage = passage_of("猫", "<b a=\"&'\">猫\x1b[2J\n\xFF");
  EXPECT_EQ(passage.to_html(),
            "&lt;b a=&quot;&amp;&#39;&quot;&gt;<mark>猫</mark>\uFFFD[2J\n\uFFFD");
  EXPECT_EQ(passage.to_terminal(), "<b a=\"&'\">\x1b[1;31m猫\x1b[0m\uFFFD[2J \uFFFD");
}

TEST(Highlighter, HitsLieInOrderInsideThePassage) {
  Random random(14);
  for (int round = 0; round < 300; ++round) {
    const std::string text = random.nasty_text(60);
    const Passage passage = passage_of("학교 東京 a 🎂 3", text, random.below(30));
    ASSERT_EQ(passage.text, text.substr(passage.start, passage.text.size()));
    std::size_t at = passage.start;
    for (const Hit& hit : passage.hits) {
      ASSERT_TRUE(at <= hit.start && hit.start < hit.end &&
                  hit.end <= passage.start + passage.text.size())
          << text;
      at = hit.end;
    }
  }
}

}  // namespace
}  // namespace hanwa::test
