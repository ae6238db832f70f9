// User dictionaries and synonyms, from their files to their effect on search.
#include <hanwa/config.h>

#include "support/analysis.h"
#include "support/collection.h"
#include "support/scratch.h"

namespace hanwa::test {
namespace {

Options with_user_file(const std::string& language, const std::string& lines) {
  const Scratch scratch;
  scratch.write("user.txt", lines);
  return load_config(scratch.write(
      "config.json", "{\"" + language + R"(": {"user_dictionaries": ["user.txt"]}})"));
}

Options with_synonym_file(const std::string& lines) {
  const Scratch scratch;
  scratch.write("synonyms.txt", lines);
  return parse_config(R"({"synonym_files": ["synonyms.txt"]})", scratch.path());
}

TEST(UserWords, EachPeersFormatLoadsAsItIs) {
  using Words = std::vector<UserWord>;
  EXPECT_EQ(with_user_file("ko",
                           "\xEF\xBB\xBF# Nori\r\nc++\r\n세종시 세종 시  # a "
                           "city\r\n\r\n뮬라온,,,,NNP,*,T,뮬라온,*,*,*,*\r\n")
                .korean.user_words,
            (Words{{"c++"}, {"세종시", "", "", "", {"세종", "시"}}, {"뮬라온", "NNP"}}));
  EXPECT_EQ(with_user_file("ja",
                           "日本経済新聞,日本 経済 新聞,ニホン ケイザイ シンブン,カスタム名詞\n"
                           "ぴえん,1285,1285,3000,名詞,一般,*,*,*,*,ぴえん,ピエン,ピエン\n"
                           "ググっ,,,10,動詞,自立,*,*,五段・ラ行,連用タ接続,ググる,ググッ,ググッ\n"
                           "スマホ pos=名詞,一般 base=スマートフォン reading=スマホ\n"
                           "エモい adjective\n")
                .japanese.user_words,
            (Words{{"日本経済新聞", "", "", "ニホンケイザイシンブン", {"日本", "経済", "新聞"}},
                   {"ぴえん", "名詞,一般", "", "ピエン"},
                   {"ググる", "動詞,自立"},
                   {"スマホ", "名詞,一般", "スマートフォン", "スマホ"},
                   {"エモい", "adjective"}}));
}

TEST(UserWords, EveryFaultIsReportedByFileAndLine) {
  const std::string message = error_of(
      [] { with_user_file("ja", "猫\n犬 pos=nuon\n鳥 verb\n東京,東 都,ア イ,名詞\n魚 bass=x\n"); });
  for (const std::string fault :
       {R"(user.txt:2: unknown part of speech "nuon"; did you mean "noun"?)",
        "user.txt:3: cannot conjugate", "user.txt:4: the segments",
        R"(user.txt:5: unknown field "bass"; did you mean "base"?)"}) {
    EXPECT_THAT(message, HasSubstr(fault));
  }
}

TEST(UserWords, AWordWinsHidesNoPartAndCutsNoLongerWord) {
  const Options japanese = with_user_file("ja", "参政権\n東京タワー\nパン\n京都\n");
  expect_each({{"外国人参政権", "外国 人 参政権[参政+権]"},
               {"東京タワーへ", "東京タワー[東京+タワー] へ"},
               {"パンダとパン", "パンダ と パン"},
               {"東京都と京都", "東京 都 と 京都"}},
              [&](const std::string& text) { return bases_of(text, japanese); });
  const Options korean = with_user_file("ko", "인도\n눈사람축제\n");
  EXPECT_THAT(bases_of("외국인도 눈사람축제에", korean),
              ::testing::MatchesRegex("외국인.* 도 눈사람축제\\[.*축제\\] 에"));
}

TEST(UserWords, AVerbConjugates) {
  Collection japanese({"すぐググった。", "ググらない人", "とてもエモかった", "グラフを見た"},
                      with_user_file("ja", "ググる verb\nエモい adjective\n"));
  expect_each({{"ググる", "0 1"}, {"ググります", "0 1"}, {"エモい", "2"}},
              [&](const std::string& query) { return japanese.find(query); });
  Collection korean({"정말 킹받았다", "킹받는 하루", "너무 뽀짝스러워요", "뽀짝스러운 강아지"},
                    with_user_file("ko", "킹받다 verb\n뽀짝스럽다 adjective\n"));
  expect_each({{"킹받다", "0 1"}, {"뽀짝스럽다", "2 3"}},
              [&](const std::string& query) { return korean.find(query); });
  EXPECT_THAT(bases_of("뽀짝스러운", with_user_file("ko", "뽀짝스럽다 VA\n")), "뽀짝스럽다 ㄴ");
}

TEST(UserWords, ABaseFormJoinsTwoSpellings) {
  Collection collection(
      {"スマホを買った", "스맛폰을 샀다"},
      parse_config(
          R"({"ja": {"user_words": ["スマホ base=携帯"]}, "ko": {"user_words": ["스맛폰 base=전화"]}})"));
  expect_each({{"携帯", "0"}, {"スマホ", "0"}, {"전화", "1"}},
              [&](const std::string& query) { return collection.find(query); });
}

TEST(Synonyms, SolrsRulesApplyToAnyScriptSpacingAndInflection) {
  Collection collection(
      {"텔레비전을 샀다", "TV가 고장났다", "휴대 전화를 바꿨다", "핸드폰이 울린다", "本を買った",
       "本を購入した", "パソコンが遅い", "new york pizza"},
      with_synonym_file("# comment\ntv, 텔레비전\n휴대 전화, 핸드폰\n買う, 購入\npc => "
                        "パソコン\n뉴욕, new york\n"));
  expect_each({{"tv", "0 1"},
               {"텔레비전은", "0 1"},
               {"핸드폰", "2 3"},
               {"휴대 전화", "2 3"},
               {"휴대전화", "2 3"},
               {"本 買いました", "4 5"},
               {"PC", "6"},
               {"뉴욕", "7"},
               {"\"텔레비전\"", "0"},
               {"本 -購入", ""}},
              [&](const std::string& query) { return collection.find(query); });
  EXPECT_EQ(collection.find(collection.parser.parse_prose("핸드폰은 어디에")), "2 3");
  EXPECT_THAT(error_of([] { with_synonym_file("a, b\n=> c\n"); }),
              HasSubstr("synonyms.txt:2: a side of"));
}

}  // namespace
}  // namespace hanwa::test
