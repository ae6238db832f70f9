// Files and settings written for Kuromoji, Nori, MeCab and Solr, and those that come through pipes.
#include <hanwa/config.h>

#include "cli/command_fixture.h"
#include "support/collection.h"
#include "support/tiny_dictionary.h"

namespace hanwa::test {
namespace {

class PeerFiles : public CommandFixture {
 protected:
  Options with_words(const std::string& language, const std::string& lines) const {
    write("user.txt", lines);
    return parse_config("{\"" + language + R"(": {"user_dictionaries": ["user.txt"]}})", path());
  }

  /// `surface|pos|base|reading|parts`
  std::string word_in(const std::string& language, const std::string& line) const {
    const Options options = with_words(language, line);
    const UserWord word =
        (language == "ko" ? options.korean.user_words : options.japanese.user_words).at(0);
    return join(std::vector{word.surface, word.pos, word.base, word.reading, join(word.parts, " ")},
                "|");
  }
};

TEST_F(PeerFiles, KuromojisAndMecabsRowsAreReadAsTheyReadThem) {
  expect_each(
      {{"朝青龍,朝青龍,アサショウリュウ,名詞,固有名詞",
        "朝青龍|名詞,固有名詞||アサショウリュウ|朝青龍"},
       {"朝青龍,朝青龍,アサショウリュウ,", "朝青龍|||アサショウリュウ|朝青龍"},
       {"朝青龍,朝青龍,アサショウリュウ,名詞 # 力士, 横綱", "朝青龍|名詞||アサショウリュウ|朝青龍"},
       {"C#入門,C # 入門,シー シャープ ニュウモン,カスタム名詞",
        "C#入門|||シーシャープニュウモン|C # 入門"},
       {R"("1,000円札","1,000 円 札",セン エン サツ,カスタム名詞)",
        "1,000円札|||センエンサツ|1,000 円 札"},
       {"ぴえん,,,10,カスタム名詞,*,*,*,*,*,ぴえん,ピエン,ピエン", "ぴえん|||ピエン|"},
       {"ぴえん,-1,-1,10,名詞,固有名詞,若者語,*,*,*,*,*,*", "ぴえん|名詞,固有名詞|||"},
       {"令和,1,1,10,名詞,固有名詞,一般,*,*,*,レイワ,令和,令和,レーワ,令和,レーワ,固,*,*,*,*",
        "令和|名詞,固有名詞,一般||レイワ|"}},
      [&](const std::string& line) { return word_in("ja", line); });
}

TEST_F(PeerFiles, NorisLinesAreReadAsItReadsThem) {
  expect_each({{"1,000원", "1,000원||||"},
               {"1,000,000,000,000원", "1,000,000,000,000원||||"},
               {"1,000원샵 1,000 원 샵", "1,000원샵||||1,000 원 샵"},
               {"네,아니오", "네,아니오||||"},
               {"\"1,000원\",,,", "1,000원||||"},
               {"바닷가 바다", "바닷가||||바다"},
               {"세종시 세종 시#도시, 충청", "세종시||||세종 시"},
               {"C#", "C#||||"},
               {"싶은,,,,VX+ETM,*,T,싶은,Inflect,VX,ETM,싶/VX/*+은/ETM/*", "싶다|VX|||"},
               {"E=mc2 E = mc2", "E=mc2||||E = mc2"},
               {"뮬라온,,,,사용자,*,T,뮬라온,*,*,*,*", "뮬라온||||"}},
              [&](const std::string& line) { return word_in("ko", line); });
  for (const std::string line : {"세종시,NNP", "세종시,세종,시", "킹받다 동사", "바다 바닷가"}) {
    EXPECT_THAT(error_of([&] { with_words("ko", line); }), HasSubstr("user.txt:1: ")) << line;
  }
}

TEST_F(PeerFiles, RowsMayBeAsASpreadsheetSavesThem) {
  expect_each(
      {{"sep=;\n関西空港;関西 空港;カンサイ クウコウ;名詞",
        "関西空港|名詞||カンサイクウコウ|関西 空港"},
       {"```csv\n関西空港\t関西 空港\tカンサイ クウコウ\tカスタム\n```",
        "関西空港|||カンサイクウコウ|関西 空港"},
       {"ぴえん;1.285E+03;1285.0;10;名詞;一般;*;*;*;*;*;ピエン", "ぴえん|名詞,一般||ピエン|"}},
      [&](const std::string& line) { return word_in("ja", line); });
  EXPECT_THAT(error_of([&] { with_words("ja", "\"ぴ\nえん\",,,1,名詞"); }),
              HasSubstr("user.txt:1: a quote is not closed"));

  write("synonyms.txt", "휴대\u00A0전화,\u00A0핸드폰\n\"노트북\",\"랩톱\",,\n猫,\u3000ネコ\n");
  Collection collection({"휴대 전화를 샀다", "노트북을 샀다", "ネコがいる", "핸드폰이다"},
                        parse_config(R"({"synonym_files": ["synonyms.txt"]})", path()));
  expect_each({{"핸드폰", "0 3"}, {"휴대 전화", "0 3"}, {"랩톱", "1"}, {"猫", "2"}},
              [&](const std::string& query) { return collection.find(query); });
}

TEST_F(PeerFiles, AWordIsFoundByEachOfItsParts) {
  Collection japanese(
      {"ハリー・ポッターを読む", "ハリーポッターの本", "C#入門を買う", "佐々木商店へ行く"},
      with_words("ja",
                 "ハリー・ポッター,ハリー ・ ポッター,ハリー ・ ポッター,カスタム名詞\n"
                 "C#入門,C # 入門,シー シャープ ニュウモン,カスタム名詞\n"
                 "佐々木商店,佐 々木 商店,サ サキ ショウテン,カスタム名詞\n"));
  expect_each({{"ハリー・ポッター", "0 1"},
               {"ポッター", "0 1"},
               {"C#入門", "2"},
               {"入門", "2"},
               {"商店", "3"}},
              [&](const std::string& query) { return japanese.find(query); });
  Collection korean({"바닷가에 갔다", "1,000원을 냈다", "나뭇잎이 진다"},
                    with_words("ko", "바닷가 바다\n1,000원\n나뭇잎 나무 잎\n"));
  expect_each({{"바다", "0"}, {"바닷가", "0"}, {"1,000원", "1"}, {"1000원", "1"}, {"나무", "2"}},
              [&](const std::string& query) { return korean.find(query); });
}

TEST_F(PeerFiles, TheirStopTagsAreAccepted) {
  const Options options = parse_config(R"({
    "ja": {"drop": ["接続詞", "助詞", "助詞-格助詞-一般", "助詞-間投助詞", "助詞-副助詞／並立助詞／終助詞",
                    "助動詞", "記号-空白", "その他-間投", "フィラー", "非言語音", "語断片"],
           "dropped": "omit"},
    "ko": {"drop": ["E", "J", "IC", "mag", "SP", "SSC", "XSV", "UNA", "NA", "VSV"],
           "dropped": "omit"}})");
  EXPECT_EQ(terms_of("テレビが", options), terms_of("テレビ", options));
  EXPECT_THAT(terms_of("밥을 빨리 먹고", options),
              ::testing::AllOf(HasSubstr("먹다"), Not(HasSubstr("을")), Not(HasSubstr("빨리"))));
  EXPECT_THAT(error_of([] { parse_config(R"({"ja": {"drop": ["助詞-格助司"]}})"); }),
              HasSubstr("unknown part of speech"));
}

TEST_F(PeerFiles, SolrsEscapesAndEmptyItemsAreRead) {
  write("synonyms.txt", "1\\,000원, 천원\na\\=>b,, c =>d ,e,\n\\#태그, 해시태그\n");
  EXPECT_EQ(parse_config(R"({"synonym_files": ["synonyms.txt"]})", path()).synonyms,
            (std::vector<SynonymRule>{{{"1,000원", "천원"}, {"1,000원", "천원"}},
                                      {{"a=>b", "c"}, {"d", "e"}},
                                      {{"#태그", "해시태그"}, {"#태그", "해시태그"}}}));
}

TEST_F(PeerFiles, ADictionaryWithOtherFeaturesIsRefused) {
  for (const std::string row :
       {"書い,1,1,100,動詞,一般,*,*,五段-カ行,連用形-イ音便,カク,書く,書い,カイ,書く,カク,和,*,*,*,"
        "*\n",
        "書いた,1,1,100,動詞,*,子音動詞カ行,タ形,書く,かいた,代表表記:書く/かく\n"}) {
    const Outcome outcome = hanwa({"dict", "build", write_tiny_source(*this, "other", row), "out"});
    EXPECT_NE(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("UniDic"));
    EXPECT_FALSE(std::filesystem::exists(path("out")));
  }
}

TEST_F(PeerFiles, AnyOfThemMayBeAPipe) {
  write("words.txt", "뮬라온캔 뮬라온 캔\n");
  write("a.txt", "뮬라온캔과 노트북");
  write("b.txt", "뮬라온캔");
  const Outcome outcome = shell(R"(set -e
    config='{"ko": {"user_dictionaries": ["words.txt"]}, "synonym_files": ["/dev/fd/7"]}'
    for file in a.txt b.txt; do
      $H index db $file --config <(echo "$config") 7< <(echo '노트북, 랩톱')
    done
    $H dict check <(cat words.txt) <(echo '{"synonyms": ["a, b"]}')
    echo 'a, b' | $H dict check --synonyms /dev/stdin)");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr(": 1 user word\n"));
  EXPECT_THAT(outcome.out, HasSubstr(": 0 user words and 1 synonym rule\n"));
  EXPECT_THAT(outcome.out, HasSubstr("/dev/stdin: 1 synonym rule\n"));
  EXPECT_THAT(ranked_ids({"랩톱"}), ::testing::SizeIs(1));
  EXPECT_THAT(ranked_ids({"뮬라온"}), ::testing::SizeIs(2));
  EXPECT_THAT(shell("$H dict info <(echo)").err, HasSubstr("a pipe cannot be mapped"));
}

}  // namespace
}  // namespace hanwa::test
