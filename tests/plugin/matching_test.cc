// What a query must and must not find.
#include <rapidjson/document.h>

#include "segment/languages.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "support/scratch.h"
#include "support/texts.h"
#include "text/fields.h"

namespace hanwa::test {
namespace {

struct MatchCase {
  std::string query;
  std::vector<std::string> match;
  std::vector<std::string> no_match;
};

void expect_matches(const MatchCase& one, Language language = Language::automatic) {
  Collection collection(one.match, {.language = language});
  const std::string all = collection.find(Xapian::Query(std::string()));
  for (const std::string& text : one.no_match) collection.add(text);
  EXPECT_EQ(collection.find(one.query), all) << one.query;
}

TEST(Matching, TheCasesOfEachKindHold) {
  const std::string lines = read_file(source_path("tests/plugin/cases.jsonl"));
  for (const std::string_view line : split_lines(lines)) {
    rapidjson::Document row;
    row.Parse(line.data(), line.size());
    MatchCase one{row["query"].GetString()};
    for (const auto& text : row["match"].GetArray()) one.match.emplace_back(text.GetString());
    for (const auto& text : row["no_match"].GetArray()) one.no_match.emplace_back(text.GetString());
    expect_matches(one, row["lang"] == "ko" ? Language::korean : Language::japanese);
    expect_matches(one);
  }
}

TEST(Matching, Korean) {
  for (const MatchCase& one : std::vector<MatchCase>{
           {"듣다",
            {"음악을 들었다.", "수업을 듣는다.", "소문을 들으니 놀랍다."},
            {"가방을 들고 갔다."}},
           {"걷다", {"공원을 걸었다.", "걸어서 출근한다."}, {"전화를 걸고 있다."}},
           {"짓다", {"집을 지었다.", "밥을 지어 먹었다."}, {"경기에서 졌다."}},
           {"살다", {"서울에 산다.", "행복하게 삽니다.", "여기 사는 사람"}, {"책을 샀다."}},
           {"깨끗하다", {"방이 깨끗했다.", "깨끗한 물"}, {"청소했다."}},
           {"먹는 게", {"먹는 게 좋다.", "먹는게 좋다."}, {"먹는 사람"}},
           {"그런 건", {"그런 건 아니다."}, {"그런 사람"}},
           {"것", {"먹는 게 좋다.", "먹는 것이 좋다."}, {"먹는 사람"}},
           {"말", {"천천히 말했다."}, {"정말 좋다."}},
           {"학생들", {"학생이 많다.", "학생들은 떠났다."}, {"학교 생활"}},
           {"고속 도로", {"고속도로가 막힌다.", "고속 도로를 달렸다."}, {"도로가 좁다."}},
           {"인공지능", {"인공 지능의 시대", "인공지능을 연구한다."}, {"인공 호수와 지능 검사"}},
           {"비공개", {"비공개로 진행했다."}, {"자료를 공개했다."}},
           {"인도", {"인도에 갔다."}, {"외국인도 온다."}},
           {"\"명이\"", {"다섯 명이 왔다."}, {"다섯 명을 보았다."}},
           {"30000원",
            {"3만 원을 냈다.", "30,000원이다.", "삼만원짜리"},
            {"3000원이다.", "3만 명이 1원씩"}},
           {"대한민국", {"大韓民國 헌법", "大韓民國"}, {"中華民國 헌법"}},
           {"C++", {"C++로 짰다."}, {"C로 짰다.", "C#으로 짰다."}},
           {"🎂", {"생일🎂축하", "🎂"}, {"🎉"}},
           {"🇰🇷", {"한국🇰🇷"}, {"🇯🇵"}},
       }) {
    expect_matches(one);
  }
}

TEST(Matching, Japanese) {
  for (const MatchCase& one : std::vector<MatchCase>{
           {"京都", {"京都に行く。", "京都府の北部"}, {"東京都に住む。"}},
           {"来る", {"友達が来た。", "明日は来ない。"}, {"未来の話"}},
           {"食べられる", {"寿司を食べた。"}, {"食堂に入る。"}},
           {"始める", {"本を読み始めた。", "仕事を始める。"}, {"始発に乗る。"}},
           {"愛", {"家族を愛する。"}, {"愛知県"}},
           {"学校", {"小学校に通う。"}, {"科学と校閲"}},
           {"空港", {"関西国際空港に着いた。"}, {"空と港"}},
           {"東京の天気", {"天気は東京で崩れる。"}, {"大阪の天気"}},
           {"電気自動車", {"電気自動車"}, {"電気。自動車"}},
           {"コンピューターシステム",
            {"コンピュータシステムの障害", "コンピューター・システム"},
            {"システムとコンピューター"}},
           {"ミュラ・オンデル",
            {"ミュラオンデルが来た。", "ミュラ・オンデルの本"},
            {"ミュラが来た。"}},
           {"3月", {"三月に会う。", "３月の雪"}, {"13月", "3日と5月"}},
           {"1万2000人", {"一万二千人が来た。", "12,000人"}, {"1200人"}},
           {"tシャツ", {"Ｔシャツを着る。"}, {"Yシャツ"}},
           {"非公開", {"非公開の資料"}, {"資料を公開する。"}},
           {"こころ", {"こゝろを読む。"}, {"ところで"}},
       }) {
    expect_matches(one);
  }
}

TEST(Matching, ASpanCopiedFromADocumentFindsItAndSoDoesEachNoun) {
  const std::vector<std::string> texts = sample_texts();
  Collection collection(texts);
  Analyzer analyzer;
  Random random(13);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    const auto expect_found = [&](const std::string& query) {
      const std::string found = collection.find(query);
      EXPECT_THAT(split_words(found), ::testing::Contains(std::to_string(index))) << query;
    };
    std::vector<Token> words = analyzer.analyze(texts[index]);
    std::erase_if(
        words, [](const Token& word) { return word_class_of(word.pos) == WordClass::punctuation; });
    for (const Token& word : words) {
      if (is_noun(word_class_of(word.pos))) expect_found(word.surface);
      for (const Token& part : word.parts) expect_found(part.surface);
    }
    for (int round = 0; round < 40; ++round) {
      const std::size_t first = random.below(words.size());
      const std::size_t last = std::min(first + random.below(6), words.size() - 1);
      // A Korean stem that has swallowed the first letter of its ending is not a whole word.
      if (last + 1 < words.size() && words[last + 1].pos.starts_with('E')) continue;
      if (words[first].pos.starts_with('E')) continue;
      expect_found('"' +
                   texts[index].substr(words[first].start, words[last].end - words[first].start) +
                   '"');
    }
  }
}

TEST(Matching, AFormThatTwoCommonStemsShareIsFoundByBoth) {
  const std::vector<std::pair<std::string, std::vector<std::string>>> cases = {
      {"사다 살다", {"여기 사는 사람", "옷을 사는 사람", "어디 사세요?", "하나 삽니다."}},
      {"걷다 걸다", {"길을 걸었다.", "전화를 걸었다.", "걸어서 간다.", "목숨을 걸어야 한다."}},
      {"듣다 들다", {"소문을 들었다.", "가방을 들었다.", "들어서 안다."}}};
  for (const auto& [both, texts] : cases) expect_matches({both, texts});
}

TEST(Matching, AKoreanWordIsAlsoReadBesideItsNeighboursInTheQuery) {
  for (const MatchCase& one : std::vector<MatchCase>{
           {"환경에 대한 연구",
            {"환경에 대한 연구를 했다.", "환경에 대해 연구했다."},
            {"환경 연구"}},
           {"배 등의 과일", {"사과와 배 등의 과일"}, {"배와 과일"}},
           {"먹어 보다", {"한번 먹어 봤다.", "먹어 보니 맛있다."}, {"먹었다."}},
           {"대한", {"대한항공의 노선"}, {"환경에 대한 연구"}},
           {"환경에 OR 대한", {"환경 연구"}, {"역사에 대한 연구"}},
           {"연구 -대한 환경에", {"환경에 대한 연구"}, {"대한항공의 환경 연구"}},
       }) {
    expect_matches(one);
  }
}

TEST(Matching, AUserWordThatSpansTwoQueryWordsIsStillRequired) {
  Options options;
  options.korean.user_words = {{.surface = "뮬라온 타임스"}};
  Collection collection({"뮬라온 타임스 기사를 읽었다.", "다른 기사를 읽었다."}, options);
  EXPECT_EQ(collection.find("뮬라온 타임스 기사"), "0");
}

TEST(Matching, AKoreanTextTypedWithoutQuotesFindsItself) {
  const std::vector<std::string> texts = sample_texts("ko");
  for (const Dropped dropped : {Dropped::keep_position, Dropped::omit}) {
    Options options;
    options.korean.dropped = dropped;
    Collection collection(texts, options);
    for (std::size_t index = 0; index < texts.size(); ++index) {
      const std::string found = collection.find(texts[index]);
      EXPECT_THAT(split_words(found), ::testing::Contains(std::to_string(index))) << texts[index];
    }
  }
}

TEST(Ranking, WordsThatStandTogetherRankFirstAndHintsNeverMatch) {
  Collection collection(
      {"天気は良いが東京駅は混む", "混む駅は東京の天気が良い", "京の都", "ミュラオンヌ"});
  EXPECT_EQ(collection.best(collection.parser.parse_query("東京 天気")), 1);
  EXPECT_EQ(collection.best(collection.parser.parse_prose("東京の天気は？")), 1);
  EXPECT_EQ(collection.find("ミュラオン"), "");
  EXPECT_EQ(collection.find(collection.parser.parse_prose("京 AND -ミュラオン")), "2");
}

}  // namespace
}  // namespace hanwa::test
