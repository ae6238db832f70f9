// A word is found however the text around it was cut, and characters that cross its edge are not.
#include <hanwa/highlighter.h>

#include "highlight/occurrences.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

/// Each case is a query and the indices of the texts that it finds.
void expect_found(const std::vector<std::string>& texts, const Cases& cases) {
  Collection collection(texts, {.language = Language::japanese});
  expect_each(cases, [&](const std::string& query) { return collection.find(query); });
}

TEST(Cuts, AJapaneseNounIsFoundInsideALongerOne) {
  expect_found({"姫路城を見た。", "東京都に住む。", "名古屋で働く。", "法務省令で定める。",
                "消防署長が話した。", "歯ブラシを買う。", "神戸大学に通う。", "北千住で降りた。"},
               {{"姫路", "0"},
                {"京都", ""},
                {"古屋", ""},
                {"法務省", "3"},
                {"消防署", "4"},
                {"ブラシ", "5"},
                {"大学", "6"},
                {"千住", "7"}});
}

TEST(Cuts, AQuoteIsFoundThoughItStartsWithGrammarAndHoldsANewerLoanword) {
  expect_found({"便利なカメラアプリで撮る。", "会場ではバックスラッシュを使う。",
                "有名なドッグショーで勝つ。"},
               {{"\"なカメラアプリで\"", "0"},
                {"\"ではバックスラッシュを\"", "1"},
                {"\"なドッグショーで\"", "2"}});
}

TEST(Cuts, ANameIsFoundWhereItWasReadAsANumber) {
  expect_found({"理由は、南千島（北方）", "1000島"}, {{"南千島", "0"}, {"千島", "0"}});
}

TEST(Cuts, AWordInHiraganaIsNoVerbWithStrayEndings) {
  expect_found(
      {"にせの札だ。", "散歩をする。", "家にいる。", "いなりを食べた。", "本をよまない。"},
      {{"にせ", "0"}, {"いなり", "3"}, {"しました", "0 1"}, {"よみます", "4"}, {"しがつ", ""}});
}

TEST(Cuts, AKoreanNounIsFoundInAStringOfNouns) {
  expect_found(
      {"농심 라면", "대출 이자 계산기", "프로틴샴푸 리필", "신라면 봉지", "네가 의사라면 좋겠다.",
       "외국인도 참가 가능", "미국산 대두", "박지원 의원"},
      {{"라면", "0 3"}, {"이자", "1"}, {"샴푸", "2"}, {"인도", ""}, {"국산", ""}, {"지원", ""}});
}

TEST(Cuts, ANounAfterASpaceIsNoCopula) {
  expect_each({{"농심 라면", "농심 라면"},
               {"대출 이자 계산기", "대출 이자 계산기[계산+기]"},
               {"학생 이다", "학생 이다 다"}},
              [](const std::string& text) { return bases_of(text); });
}

TEST(Cuts, AWordKeepsItsEndIfTheDatabaseHasItAsANoun) {
  expect_found(
      {"공모가가 확정됐다.", "디자인 공모에 참가했다.", "학교가 크다.", "학교에서 만나자."},
      {{"공모가", "0"}, {"공모", "0 1"}, {"학교에서", "2 3"}, {"학교가", "2 3"}});
  expect_found({"디자인 공모에 참가했다."}, {{"공모가", "0"}});
}

TEST(Cuts, AWordKeepsAnEndThatClingsToItFarMoreThanChanceWouldHaveIt) {
  std::vector<std::string> texts = {"공모가 늘었다.", "공모가 줄었다.", "공모에 참가했다."};
  expect_found(texts, {{"공모가", "0 1 2"}});
  texts.push_back(repeated("하늘은 맑다. ", 100));
  expect_found(texts, {{"공모가", "0 1"}});
}

TEST(Cuts, QuotedTextMayStartInsideAWord) {
  expect_found({"외국인도 온다.", "大阪城を見る。"},
               {{"\"인도\"", "0"}, {"\"大阪\"", "1"}, {"\"大阪を\"", ""}, {"大阪 NEAR 見る", ""}});
}

TEST(Cuts, AHiddenWordLiesInsideOneEojeolAlsoWhereANumberEndsInADigit) {
  EXPECT_EQ(terms_of("천5 백3"), "1:1005@0-4 2:103@5-9");
  TermMaker maker(Options{});
  Random random(25);
  for (int round = 0; round < 500; ++round) {
    const std::string text = random.text_of("천|백|만|삼|척|千|5|30|로|봉은사|라면| | |\n", 6);
    for_each_occurrence(maker, text, [&](const Occurrence& found) {
      ASSERT_THAT(found.term, ::testing::MatchesRegex("[^ \n]+")) << text;
      ASSERT_LE(found.end, text.size()) << text;
    });
  }
}

TEST(Cuts, SpacingDoesNotMatterInEitherDirection) {
  expect_found({"책을 가져 왔다.", "책을 가져왔다.", "검은 색 외투", "검은색 외투", "SK 힐만 감독",
                "꿈을 가지고 집에 왔다."},
               {{"가져오다", "0 1"},
                {"가져 왔다", "0 1 5"},
                {"검은색", "2 3"},
                {"검은 색", "2 3"},
                {"힐만감독", "4"},
                {"힐만", "4"}});
}

TEST(Cuts, AHiddenWordIsHighlightedAlone) {
  const auto passage_of = [](const std::string& query) {
    Highlighter highlighter;
    highlighter.set_query(QueryParser().parse_query(query));
    return highlighter.best_passage("프로틴샴푸 大阪城へ", 100).to_html();
  };
  expect_each(
      {{"샴푸", "프로틴<mark>샴푸</mark> 大阪城へ"}, {"大阪", "프로틴샴푸 <mark>大阪</mark>城へ"}},
      passage_of);
}

TEST(Cuts, TheTermsOfATextDoNotDependOnTheTextsBeforeIt) {
  const auto terms_by = [](TermGenerator& generator, const std::string& text) {
    const Xapian::Document document;
    generator.set_document(document);
    generator.index_text(text);
    return std::vector<std::string>(document.termlist_begin(), document.termlist_end());
  };
  Random random(21);
  TermGenerator used;
  for (int round = 0; round < 100; ++round) {
    const std::string text =
        random.text_of("농심|라면|샴푸|프로틴|이자|로|3| | |大阪|城|省令|総務|ケース", 6);
    TermGenerator fresh;
    EXPECT_EQ(terms_by(used, text), terms_by(fresh, text)) << text;
  }
}

}  // namespace
}  // namespace hanwa::test
