// From morphemes to terms, positions and offsets.
#include <hanwa/config.h>

#include <regex>

#include "support/analysis.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

/// The terms alone, under a configuration.
std::string words_under(const std::string& json, const std::string& text) {
  return std::regex_replace(terms_of(text, parse_config(json)), std::regex(R"(\d+:|@\d+-\d+)"), "");
}

TEST(Terms, PositionsGoToTheSmallestPartsWithoutGaps) {
  expect_each({{"밥을 먹었다", "1:밥@0-3 2:-을@3-6 3:먹다@7-10 4:-었@10-13 5:-다@13-16"},
               {"신용카드 번호", "1:신용@0-6 2:카드@6-12 신용카드@0-12 3:번호@13-19"},
               {"勉強した", "1:勉強@0-6 2:する@6-9 勉強する@0-9 3:-た@9-12"},
               {"猫、「犬」。", "1:猫@0-3 2:-.@9-9 3:犬@9-12"},
               {"ＵＳＢ케이블", "1:usb@0-9 2:케이블@9-18"},
               {"三千円🎂", "1:3000@0-6 2:円@6-9 3:🎂@9-13"},
               {"經濟를", "1:経済@0-6 1:경제@0-6 2:-를@6-9"},
               {"Tシャツ", "1:t@0-1 2:シャツ@1-10 tシャツ@0-10"}},
              [](const std::string& text) {
                return terms_of(text, {.language = text.starts_with("經") ? Language::korean
                                                                          : Language::japanese});
              });
}

TEST(Terms, FiltersTakeTagsPrefixesAndCommonNames) {
  const std::string japanese = "東京で未使用の本を読んだ";
  expect_each(
      {{"{}", "東京 -で 未 使用 -の 本 -を 読む -だ"},
       {R"({"ja": {"keep": ["名詞,固有名詞"], "dropped": "omit"}})", "東京"},
       {R"({"ja": {"keep": ["noun", "verb"], "drop": ["名詞-固有名詞"], "dropped": "omit"}})",
        "使用 本 読む"},
       {R"({"ja": {"stop_words": ["読む"], "dropped": "omit"}})", "東京 未 使用 本"},
       {R"({"preset": "nouns"})", "東京 未 使用 本"}},
      [&](const std::string& json) { return words_under(json, japanese); });
  EXPECT_EQ(words_under(R"({"ja": {"drop": ["particle"]}})", "猫と★"), "猫 -と ★");
  expect_each({{R"({"ko": {"drop": ["J*"], "dropped": "omit"}})", "학교 가다 았 다"},
               {R"({"ko": {"keep": ["verb", "JKB"], "dropped": "omit"}})", "에 가다"}},
              [&](const std::string& json) { return words_under(json, "학교에 갔다"); });
}

TEST(Terms, EmitChoosesTheTermsOfAWord) {
  expect_each({{R"(["base_forms", "nouns"])", "博物 館 博物館 書く"},
               {R"(["base_forms"])", "博物館 書く"},
               {R"(["nouns"])", "博物 館 博物館"},
               {R"(["surfaces"])", "博物館 書い"},
               {R"(["base_forms", "surfaces", "readings"])", "博物館 ハクブツカン 書く 書い カイ"}},
              [](const std::string& list) {
                return words_under(R"({"ja": {"dropped": "omit", "emit": )" + list + "}}",
                                   "博物館で書いた");
              });
}

TEST(Terms, RunnersUpAreIndexedOnRequest) {
  EXPECT_THAT(words_under("{}", "나는 간다"), Not(HasSubstr("날다")));
  EXPECT_THAT(words_under(R"({"ko": {"runner_up_margin": 16000}})", "나는 간다"),
              HasSubstr("날다"));
  EXPECT_THAT(words_under(R"({"ja": {"runner_up_margin": 12000}})", "外国人参政権"),
              HasSubstr("参政"));
}

TEST(Terms, EachScriptGoesToItsOwnAnalyzer) {
  for (const std::string language : {"auto", "ko", "ja"}) {
    EXPECT_EQ(words_under(R"({"language": ")" + language + "\"}", "書いた 먹었다"),
              "書く -た 먹다 -었 -다");
  }
  EXPECT_EQ(words_under("{}", "經濟"), "経済 경제");
  EXPECT_EQ(words_under(R"({"language": "ja"})", "經濟"), "経済");
}

TEST(Terms, AnyBytesGiveOrderedTokensInsideTheText) {
  Random random(6);
  for (const Language language : {Language::automatic, Language::korean, Language::japanese}) {
    Options options = load_config("recall");
    options.language = language;
    Analyzer analyzer(options);
    for (int round = 0; round < 300; ++round) {
      const std::string text = random.nasty_text(25);
      std::size_t last_end = 0;
      for (const Token& token : analyzer.analyze(text)) {
        ASSERT_TRUE(token.start < token.end && token.end >= last_end && token.end <= text.size())
            << text;
        ASSERT_EQ(token.surface, text.substr(token.start, token.end - token.start));
        last_end = token.end;
      }
      ASSERT_NO_THROW(analyzer.analyze_all(text, 3)) << text;
      ASSERT_NO_THROW(terms_of(text, options)) << text;
    }
  }
}

TEST(Terms, HugeRunsAreCoveredToTheirEnd) {
  for (const std::string unit :
       {"가", "이", "ア", "の", "漢", "1", "1.", "a", "🎂", "\u0301", "ㅋ", ".", "一", "ア・"}) {
    for (const Language language : {Language::korean, Language::japanese}) {
      const std::string text = repeated(unit, 20000 / unit.size());
      const std::vector<Token> tokens = Analyzer({.language = language}).analyze(text);
      ASSERT_FALSE(tokens.empty());
      EXPECT_EQ(tokens.back().end, text.size()) << unit;
    }
  }
}

}  // namespace
}  // namespace hanwa::test
