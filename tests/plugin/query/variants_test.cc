// A word finds its other spellings, in documents of any release.
#include <hanwa/config.h>
#include <hanwa/highlighter.h>

#include "cli/command_fixture.h"
#include "database/marker.h"
#include "pack/file_writer.h"
#include "segment/languages.h"
#include "support/collection.h"

namespace hanwa::test {
namespace {

struct Respelt {
  std::string query;
  std::string found;
  std::string not_found;
};

void expect_variants(const std::vector<Respelt>& cases) {
  for (const auto& [query, found, not_found] : cases)
    EXPECT_EQ(Collection({found, not_found}).find(query), "0") << query << " in " << found;
}

TEST(Variants, AJapaneseWordFindsTheSpellingsThatTheDictionaryLists) {
  expect_variants({{"組み立て", "棚の組立を頼んだ。", "組み合わせを変えた。"},
                   {"締切", "締め切りは明日だ。", "締め付けが強い。"},
                   {"葡萄", "ぶどうを洗った。", "武道を習った。"},
                   {"うさぎ", "ウサギが跳ねた。", "詐欺に遭った。"},
                   {"泳ぐ", "川でも泳げます。", "川でも遊べます。"},
                   {"ウイスキー", "ウィスキーを注ぐ。", "スキーに行く。"},
                   {"ギリシャ", "ギリシアの神話。", "ペルシャの神話。"},
                   {"菓子", "お菓子を配った。", "歌詞を配った。"}});
}

TEST(Variants, CharactersAndGrammarGiveSpellingsThatNoDictionaryLists) {
  expect_variants({{"市ヶ谷", "市ケ谷で降りた。", "渋谷で降りた。"},
                   {"3ヶ国", "3か国を回った。", "13か国を回った。"},
                   {"リベット", "リヴェットを打つ。", "ベットを打つ。"},
                   {"すまほ", "スマホを落とした。", "財布を落とした。"},
                   {"浜崎", "濵崎さんが来た。", "浜口さんが来た。"},
                   {"西口", "⻄口で待つ。", "東口で待つ。"},
                   {"予約する", "電話で予約できます。", "電話で注文できます。"},
                   {"ご案内", "案内を読んだ。", "提案を読んだ。"}});
}

TEST(Variants, AKoreanWordFindsItsOtherSpellings) {
  expect_variants({{"곤란", "困難을 겪었다.", "混亂을 겪었다."},
                   {"부족", "예산 不足 문제", "예산 充足 문제"},
                   {"부동산", "不動産을 샀다.", "動産을 샀다."},
                   {"나뭇잎", "나무잎이 진다.", "꽃잎이 진다."},
                   {"바닷가", "바닷가를 걸었다.", "바다가 푸르다."},
                   {"횟수", "횟수를 셌다.", "제품을 회수했다."},
                   {"디지털", "디지탈 시계를 샀다.", "벽시계를 샀다."},
                   {"마스크", "마스크를 썼다.", "머스크 향이 난다."},
                   {"차트", "매출 챠트를 그렸다.", "카트를 밀었다."},
                   {"캡처", "화면 캡쳐를 보냈다.", "화면 사진을 보냈다."},
                   {"머무르다", "집에 머물고 있다.", "집에 살고 있다."},
                   {"마르다", "빨래가 말랐다.", "김밥을 말고 있다."},
                   {"모음", "모음을 배운다.", "몸을 씻는다."}});
}

TEST(Variants, AWordInHanjaIsReadAsAWhole) {
  Collection collection({"金浦 不足 困難"}, {.language = Language::korean});
  for (const std::string reading : {"김포", "부족", "곤란"})
    EXPECT_TRUE(collection.database.term_exists(reading)) << reading;
}

TEST(Synonyms, ReachIntoCompounds) {
  Collection collection(
      {"게이밍노트북 판매", "게이밍 의자와 노트북", "중고랩톱 판매", "中古自動車の店"},
      parse_config(R"({"synonyms": ["노트북, 랩톱", "クルマ, 自動車"]})"));
  EXPECT_EQ(collection.find("게이밍랩톱"), "0");
  EXPECT_EQ(collection.find("중고노트북"), "2");
  EXPECT_EQ(collection.find("中古クルマ"), "3");
}

TEST(Variants, EachPartOfACompoundMayBeRespelt) {
  expect_variants({{"引越し業者", "引っ越し業者を呼ぶ。", "引っ越しの日に業者を呼ぶ。"},
                   {"申込受付", "申し込み受け付けを始めた。", "申し込み方法を示す。"},
                   {"子供の写真", "子どもの写真を撮る。", "子どもの絵を見る。"}});
}

TEST(Variants, WordsThatOnlySoundAlikeStayApart) {
  expect_variants({{"私立", "私立の学校。", "市立の学校。"},
                   {"測る", "長さを測る。", "時間を計る。"},
                   {"切る", "紙を切る。", "電池が切れる。"},
                   {"カエル", "蛙が鳴く。", "家にかえる。"},
                   {"蟹", "カニを食べた。", "何かに使う。"},
                   {"話", "話を聞く。", "英語を話した。"}});
}

TEST(Variants, TheExactSpellingRanksFirstHoweverRareTheOtherIs) {
  std::vector<std::string> texts = {"子どもが遊ぶ。"};
  texts.resize(20, "子供が公園の砂場で遊ぶ。");
  texts.resize(30, "大人が働く。");
  Collection collection(texts);
  EXPECT_NE(collection.best(collection.parser.parse_query("子供")), 0);
  EXPECT_NE(collection.best(collection.parser.parse_prose("子供")), 0);
  EXPECT_EQ(collection.best(collection.parser.parse_query("子ども")), 0);
  EXPECT_THAT(collection.find(collection.parser.parse_prose("子ども")), HasSubstr("19"));
}

TEST(Variants, QuotesAskForTheExactSpellingAndAMinusExcludesAll) {
  Collection collection({"猫の絵。", "ネコの絵。", "犬の絵。"});
  EXPECT_EQ(collection.find("猫"), "0 1");
  EXPECT_EQ(collection.find("\"猫\""), "0");
  EXPECT_EQ(collection.find("絵 -猫"), "2");
}

TEST(Variants, ThoseThatTheDatabaseLacksAreLeftOut) {
  const std::string query = Collection({"ネコの絵。"}).parser.parse_query("猫").get_description();
  EXPECT_THAT(query, HasSubstr("ネコ"));
  EXPECT_THAT(query, ::testing::Not(HasSubstr("ねこ")));
}

TEST(Variants, AVariantIsHighlighted) {
  Highlighter highlighter;
  highlighter.set_query(QueryParser().parse_query("子供"));
  EXPECT_EQ(highlighter.find_hits("あの子どもだ"), (std::vector<Hit>{{6, 15}}));
}

TEST(Variants, AKeyTurnsThemOffWithoutChangingTheMarker) {
  const Options off = parse_config(R"({"variants": false})");
  EXPECT_EQ(Collection({"猫の絵。", "ネコの絵。"}, off).find("猫"), "0");
  EXPECT_EQ(marker_term(off), marker_term(Options{}));
  EXPECT_EQ(parse_config(to_json(off)), off);
}

TEST(Loanwords, TodaysWordsSplitCompoundsAndMendCuts) {
  expect_variants({{"ブログ", "ペットブログを読む。", "アナログの時計。"},
                   {"ラッシュ", "朝のラッシュを避ける。", "バックスラッシュを打つ。"},
                   {"スラッシュ", "バックスラッシュを打つ。", "朝のラッシュを避ける。"},
                   {"ルーターモード", "ルータモードにする。", "マナーモードにする。"}});
}

class VariantsInCommands : public CommandFixture {
 protected:
  /// The installed Japanese dictionary as release 0.1.0 compiled it.
  std::string dictionary_without_unidic() const {
    const auto whole = require_dictionary({}, Language::japanese);
    Header header = whole->header();
    std::string bytes = read_file(whole->path());
    for (const Section section : {Section::spellings, Section::loanwords})
      header.sections[static_cast<std::size_t>(section)].byte_count = 0;
    dicts::seal(bytes, header);
    return write("bare.dict", bytes);
  }
};

TEST_F(VariantsInCommands, ExplainNamesAVariant) {
  ok({"index", "db", "-", "--format", "jsonl"}, R"({"id": "1", "text": "ネコが眠る。"})");
  EXPECT_THAT(ok({"explain", "db", "猫", "1"}), HasSubstr("✓ in another spelling"));
}

TEST_F(VariantsInCommands, ADatabaseOfBothReleasesFindsThemInAllDocuments) {
  std::filesystem::copy(source_path("tests/promises/v1/database.tar.gz"), path());
  ASSERT_EQ(shell("tar xzf database.tar.gz").status, 0);
  ok({"index", "db", "-", "--format", "jsonl"}, R"({"id": "new", "text": "手紙が書けた。"})");
  EXPECT_EQ(ids("手紙"), "j1 new");
  EXPECT_EQ(ids("てがみ"), "j1 new");
  EXPECT_EQ(ids("書く"), "j1 new");
}

TEST_F(VariantsInCommands, DocumentsThatWereCutWithoutTheLoanwordsAreStillFound) {
  Options bare;
  bare.japanese.dictionary = dictionary_without_unidic();
  EXPECT_EQ(require_dictionary(bare, Language::japanese)->fingerprint(),
            require_dictionary({}, Language::japanese)->fingerprint());
  for (const std::string word : {"バックスラッシュ", "特製キーマカレー", "レジストリエントリ"}) {
    Collection mixed({"その" + word + "を見る。"}, bare);
    mixed.generator = TermGenerator();
    mixed.add("その" + word + "を見る。");
    for (const std::string& query : {word, "\"その" + word + "を\""})
      EXPECT_EQ(mixed.find(QueryParser().parse_query(query)), "0 1") << query;
  }
}

}  // namespace
}  // namespace hanwa::test
