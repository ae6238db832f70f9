// Words that layout or playful spelling has broken are found, and the text as written still is.
#include <set>

#include "highlight/occurrences.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

struct LayoutCase {
  std::string query;
  std::string broken;
  std::string other;
};

TEST(Layout, BrokenWordsAreFound) {
  for (const LayoutCase& one : std::vector<LayoutCase>{
           {"자전거", "주말에 자전\n거를 탔다.", "지구의 자전\n\n거리를 잰다."},
           {"\"새 세탁기를 샀다\"", "어제 새 세\r\n  탁기를 샀다.", "세탁기를 새로 샀다."},
           {"무겁다", "가방이 무\n거웠다.", "밭에서 무 \n거두기"},
           {"図書館", "駅前の図 \n  書館に行く。", "駅前の図\n\n書類を見る。"},
           {"住民登録", "住 民 登 録 の 手 続 き", "住 民 の 登 山"},
           {"위임장", "위  임  장", "산 위 임 장군"},
           {"주소", "주 소 : 서울", "장 소 : 서울"},
           {"小学校", "小（しょう）学（がっ）校（こう）へ行く。", "小（しょう）説（せつ）を読む。"},
           {"走る", "道を走《はし》った。", "道を歩《ある》いた。"},
           {"はし", "橋（はし）を渡る。", "川（かわ）を渡る。"},
           {"長い", "話が長〜い。", "社長〜部長"},
           {"おいしい", "これおいしーい！", "これおかしーい！"},
           {"おめでとう", "合格おめでとー", "みんなありがとー"},
           {"スーパー", "スーーーパーに行く", "スパに行く"},
           {"すごーい", "すごい景色だ。", "せまい道だ。"},
           {"너무", "너~무 좋다", "너와 무"},
           {"친구", "내 친궄ㅋㅋ", "내 친척ㅋㅋ"},
           {"고맙다", "정말 고마웡", "정말 반가웡"},
       }) {
    EXPECT_EQ(Collection({one.broken, one.other}).find(one.query), "0") << one.query;
  }
}

TEST(Layout, AmongOtherWordsItTakesSeveralSpacedLetters) {
  const Collection collection(
      {"これは 申 告 です", "これは 図 書 館 です", "오늘 계 약 서 작성", "오늘 주 민 등 록 신청"});
  expect_each({{"申告", "no"}, {"図書館", "yes"}, {"계약서", "no"}, {"주민", "yes"}},
              [&](const std::string& term) {
                return collection.database.term_exists(term) ? "yes" : "no";
              });
}

TEST(Layout, ALineThatEndsBetweenWordsAddsNothing) {
  TermMaker maker(Options{});
  const auto terms_of = [&](std::string_view text) {
    std::vector<std::string> terms;
    for_each_occurrence(maker, text, [&](const Occurrence& found) { terms.push_back(found.term); });
    return terms;
  };
  EXPECT_EQ(terms_of("밥을 먹는\n사람이 많다"), terms_of("밥을 먹는 사람이 많다"));
}

TEST(Layout, ARepairedWordPointsIntoTheOriginalBytes) {
  TermMaker maker(Options{});
  const std::string text = "①어제 세\r\n탁기를 샀다. 漢（かん）字（じ）と 会 議 室";
  std::set<std::string> places;
  for_each_occurrence(maker, text, [&](const Occurrence& found) {
    places.insert(found.term + '=' + text.substr(found.start, found.end - found.start));
  });
  EXPECT_THAT(places,
              ::testing::IsSupersetOf({"세탁기=세\r\n탁기", "漢字=漢（かん）字", "会議=会 議"}));
}

TEST(Layout, AnyTextKeepsItsOffsetsInOrderAndInRange) {
  TermMaker maker(Options{});
  Random random(22);
  for (int round = 0; round < 1500; ++round) {
    const std::string text = random.text_of(
        "가|봌|팡|햏|먹었|ㅋ|ㅎ|ᆨ|漢|字|々|〇|一|か|お|ぉ|ア|ー|〜|~|(|)|《|》|゛| | | "
        "|\n|\r\n|a|1|%",
        14);
    for_each_occurrence(maker, text, [&](const Occurrence& found) {
      ASSERT_LE(found.start, found.end) << text;
      ASSERT_LE(found.end, text.size()) << text;
    });
  }
}

}  // namespace
}  // namespace hanwa::test
