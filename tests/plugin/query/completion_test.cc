// Prefix search works on words as they are written, and at each key of a Korean keyboard.
#include "korean/hangul.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

TEST(Completion, AWildcardFindsTheFormsOfAPredicate) {
  Collection collection({"무거운 가방", "길을 몰랐다", "밥을 먹었습니다", "열심히 공부했다",
                         "외국인도 온다", "手紙を書いた", "더운 날"});
  expect_each({{"무거*", "0"},
               {"무거우*", "0"},
               {"무거운*", "0"},
               {"무게*", ""},
               {"몰*", "1"},
               {"몰랐*", "1"},
               {"먹었*", "2"},
               {"먹었습*", "2"},
               {"공부했*", "3"},
               {"한*", ""},
               {"인도*", ""},
               {"書い*", "5"},
               {"더*", "6"}},
              [&](const std::string& query) { return collection.find(query); });
}

/// What a keyboard shows after each letter of `word`.
std::vector<std::string> stages_of(std::string_view word) {
  const std::u32string letters = korean::to_letters(to_utf32(word));
  std::vector<std::string> stages;
  for (std::size_t count = 1; count <= letters.size(); ++count)
    stages.push_back(to_utf8(korean::to_syllables(letters.substr(0, count))));
  return stages;
}

TEST(Completion, HitsStayWhileAWordIsTyped) {
  const std::vector<std::string> texts = {
      "서울에서 어려운 시험을 보았습니다", "무선이어폰을 학교에 두었다",
      "삼성전자가 신제품을 발표했다", "닭고기를 몰라서 물었어요"};
  Collection collection(texts);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    for (const std::string_view word : split_words(texts[index])) {
      for (const std::string& typed : stages_of(word)) {
        const std::string found = collection.find(typed, QueryParser::FLAG_PARTIAL);
        EXPECT_THAT(split_words(found), ::testing::Contains(std::to_string(index))) << typed;
      }
    }
  }
}

TEST(Completion, AHalfTypedSyllableStillNarrowsTheHits) {
  Collection collection({"서울 여행", "서점 나들이", "성공 비결", "부산 여행"});
  expect_each(
      {{"ㅅ", "0 1 2"}, {"성", "0 2"}, {"서우", "0"}, {"섲", "1"}, {"여행 붓", "3"}, {"ㅅㅇ", ""}},
      [&](const std::string& query) { return collection.find(query, QueryParser::FLAG_PARTIAL); });
}

TEST(Completion, APartialWordStandsForAHundredWordsAndAWildcardForAll) {
  Collection collection({});
  for (char32_t second = U'丁'; second < U'丁' + 120; ++second) {
    Xapian::Document document;
    document.add_term("猫" + to_utf8({&second, 1}));
    collection.add("犬", document);
  }
  EXPECT_EQ(split_words(collection.find("猫", QueryParser::FLAG_PARTIAL)).size(), 100);
  EXPECT_EQ(split_words(collection.find("猫*")).size(), 120);
}

}  // namespace
}  // namespace hanwa::test
