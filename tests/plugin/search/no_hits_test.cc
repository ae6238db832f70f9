// What a search that finds nothing does next: relaxing the query, and suggesting another.
#include <hanwa/config.h>
#include <hanwa/indexer.h>
#include <hanwa/searcher.h>

#include "cli/command_fixture.h"
#include "japanese/typing.h"
#include "korean/hangul.h"
#include "korean/typing.h"
#include "support/texts.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

class NoHits : public CommandFixture {
 protected:
  void SetUp() override {
    Indexer indexer(path("db"), parse_config(R"({"fields": {"brand": {"type": "filter"}},
        "ja": {"user_words": [{"surface": "凸凹社", "reading": "デコボコシャ"}]}})"),
                    {.shards = 2});
    for (
        const char* json : {
            R"({"id": "a", "text": "東京の明日の天気と週間の予報", "brand": "x"})",
            R"({"id": "b", "text": "大阪の天気は雨で、予報が外れた", "brand": "y"})",
            R"({"id": "c", "title": "세탁기", "text": "드럼 세탁기와 냉장고를 샀다", "brand": "x"})",
            R"({"id": "d", "text": "김밥과 달걀과 닭고기를 먹었다 hello", "brand": "y"})",
            R"({"id": "e", "text": "プログラムで画面の色の設定を変える。東京タワーと凸凹社の案内"})",
        })
      indexer.add(Record::from_json(json));
  }

  /// The ids of the hits, after a ~ if the query was relaxed.
  std::string relaxed_ids(const std::string& query, SearchSettings settings = {}) const {
    settings.relax = true;
    const Results results = Searcher(path("db")).search(query, settings);
    std::set<std::string> found;
    for (const SearchHit& hit : results.hits) found.insert(hit.id);
    return (results.relaxed ? "~" : "") + join(found, " ");
  }

  std::string suggestion(const std::string& query, const SearchSettings& settings = {}) const {
    return Searcher(path("db")).search(query, settings).suggestion.value_or("");
  }
};

using QueryTable = std::vector<std::pair<std::string, std::string>>;

TEST_F(NoHits, WordsAreTriedApartAndThenMostOfThem) {
  for (const auto& [query, expected] : QueryTable{
           {"天気", "a b"},
           {"天気予報", "~a b"},
           {"東京の天気予報", "~a"},
           {"画面を設定する", "~e"},
           {"東京の天気予報は何", "~a"},
           {"札幌の天気予報", "~a b"},
           {"札幌の天気予報 雨", "~b"},
           {"札幌 函館 天気", ""},
           {"札幌 函館 天気 予報", ""},
           {"수박 냉장고", "~c"},
           {"김밥을 먹었다 수박", "~d"},
           {"札幌", ""},
       })
    EXPECT_EQ(relaxed_ids(query), expected) << query;
  EXPECT_EQ(Searcher(path("db")).search("天気予報").total, 0);
}

TEST_F(NoHits, ExclusionsFiltersAndPhrasesAreNeverRelaxed) {
  for (const auto& [query, expected] : QueryTable{
           {"天気予報 -大阪", "~a"},
           {"天気予報 NOT 大阪", "~a"},
           {"天気予報 AND NOT (大阪 OR 札幌)", "~a"},
           {"天気予報 -大阪天気", "~a b"},
           {"天気予報 NOT(大阪天気)", "~a b"},
           {"札幌 天気 予報 -天気", ""},
           {"札幌 天気 予報 brand:y", "~b"},
           {"天気予報 brand:z", ""},
           {"天気予報 id:a", "~a"},
           {"\"天気予報\"", ""},
           {"\"天気予報\" 東京 明日", ""},
           {"+札幌 天気 予報", ""},
           {"+天気予報 札幌 雨", "~b"},
           {"天気予報 OR 札幌", "~a b"},
           {"天気予報 NEAR 東京", ""},
           {"title:냉장고 드럼", ""},
       })
    EXPECT_EQ(relaxed_ids(query), expected) << query;
  EXPECT_EQ(relaxed_ids("札幌 天気 予報", {.filters = {"brand:x"}}), "~a");
}

TEST_F(NoHits, ARelaxedSearchHasItsTotalFacetsPagesAndSnippets) {
  Searcher searcher(path("db"));
  const Results results =
      searcher.search("札幌の天気予報", {.offset = 1, .facets = {"brand"}, .relax = true});
  EXPECT_EQ(results.total, 2);
  EXPECT_EQ(results.facets.at("brand").size(), 2);
  EXPECT_THAT(results.hits.at(0).snippet.to_html(), HasSubstr("<mark>予報</mark>"));
  EXPECT_EQ(relaxed_ids("東京 天気", {.offset = 1}), "");
  EXPECT_EQ(relaxed_ids("東京 天気", {.limit = 0}), "");
}

TEST_F(NoHits, AMistypedWordIsCorrectedFromTheDatabase) {
  for (const auto& [query, expected] : QueryTable{
           {"새탁기", "세탁기"},
           {"냉자고", "냉장고"},
           {"냉장곡", "냉장고"},
           {"새탁기를 냉장구", "세탁기를 냉장고"},
           {"title:새탁기 -김밥 brand:x", "title:세탁기 -김밥 brand:x"},
           {"\"드럼 새탁기\"", "\"드럼 세탁기\""},
           {"プログラヌ", "プログラム"},
           {"プロラグム", "プログラム"},
           {"sodwkdrh", "냉장고"},
           {"Sodwkdrh tpxkrrl", "냉장고 세탁기"},
           {"ekfrif ekfrrhrl", "달걀 닭고기"},
           {"ㅗ디ㅣㅐ", "hello"},
           {"toukyou", "東京"},
           {"とうきょう", "東京"},
           {"oosakanotenki", "大阪の天気"},
           {"toukyoutawa-", "東京タワー"},
           {"annai settei", "案内 設定"},
           {"dekobokosha", "凸凹社"},
       })
    EXPECT_EQ(suggestion(query), expected) << query;
  EXPECT_EQ(suggestion("새탁기 우주선", {.any = true}), "세탁기 우주선");
}

TEST_F(NoHits, ASuggestionAlwaysFindsSomething) {
  for (const char* query : {"세탁기", "우주선", "새탁기 김밥", "새탁기 -드럼", "새탁기 brand:y",
                            "title:냉자고", "kyouto", "xqzv", "김밥 드럼", ""})
    EXPECT_EQ(suggestion(query), "") << query;
  EXPECT_EQ(suggestion("새탁기", {.filters = {"brand:y"}}), "");
  EXPECT_EQ(suggestion("새탁기", {.suggest = false}), "");
}

TEST_F(NoHits, OnlySoManyWordsAreCorrectedOrLeftOut) {
  EXPECT_NE(suggestion(repeated("새탁기 ", 4)), "");
  EXPECT_EQ(suggestion(repeated("새탁기 ", 5)), "");
  EXPECT_NE(suggestion(repeated("드럼 ", 15) + "새탁기"), "");
  EXPECT_EQ(suggestion(repeated("드럼 ", 16) + "새탁기"), "");
  std::string words;
  for (char32_t letter = U'а'; letter < U'а' + 31; ++letter) words += to_utf8({&letter, 1}) + ' ';
  Indexer(path("db")).add(Record::from_json(R"({"id": "f", "text": ")" + words + "\"}"));
  EXPECT_EQ(relaxed_ids(words + "札幌"), "~f");
  EXPECT_EQ(relaxed_ids(words + "札幌 函館"), "");
}

TEST_F(NoHits, AnyQueryThatCanBeReadCanBeRelaxedAndCorrected) {
  Random random(23);
  Searcher searcher(path("db"));
  for (int i = 0; i < 150; ++i) {
    const std::string query = random.text_of(
        "天気予報|札幌|새탁기|김밥|sodwkdrh| | | |(|)|\"|「|+|-|~|*| NOT | OR |title:|brand:|\xFF",
        6);
    std::size_t plain_total = 0;
    try {
      plain_total = searcher.search(query, {.suggest = false}).total;
    } catch (const QueryError&) {
      continue;
    }
    const Results results = searcher.search(query, {.relax = true});
    EXPECT_EQ(results.relaxed, results.total > plain_total) << query;
    if (!results.suggestion) continue;
    EXPECT_EQ(plain_total, 0) << query;
    EXPECT_GT(searcher.search(*results.suggestion).total, 0) << query;
  }
}

TEST_F(NoHits, TheTextFormatTellsOnStandardError) {
  const Outcome outcome = hanwa({"search", "db", "새탁기 드럼 냉장고", "--relax"});
  EXPECT_THAT(outcome.out, HasSubstr("[c]"));
  EXPECT_THAT(outcome.err, HasSubstr("the query was relaxed"));
  EXPECT_THAT(outcome.err, HasSubstr("did you mean: 세탁기 드럼 냉장고"));
  EXPECT_EQ(hanwa({"search", "db", "새탁기", "--format", "trec"}).err, "");
}

TEST(Typing, TheKeysOfAnySyllablesGiveThemBack) {
  Random random(5);
  for (int i = 0; i < 2000; ++i) {
    std::u32string word;
    while (word.size() < 3)
      word += static_cast<char32_t>(U'가' + random.below(korean::kSyllableCount));
    EXPECT_EQ(to_utf8(korean::hangul_of_keys(korean::keys_of_hangul(word))), to_utf8(word));
  }
}

TEST(Typing, RomajiIsReadAsInputMethodsReadIt) {
  for (const auto& [keys, expected] : QueryTable{
           {"shashin", "シャシン"},
           {"syasinn", "シャシン"},
           {"kitte", "キッテ"},
           {"matcha", "マッチャ"},
           {"shimbun", "シンブン"},
           {"kin'youbi", "キンヨウビ"},
           {"annai", "アンアイ アンナイ"},
           {"fairu", "ファイル"},
           {"pa-thi-", "パーティー"},
           {"text", ""},
           {"12a", ""},
       }) {
    std::vector<std::string> readings;
    for (const std::u32string& kana : japanese::katakana_of_keys(to_utf32(keys)))
      readings.push_back(to_utf8(kana));
    EXPECT_EQ(join(readings, " "), expected) << keys;
  }
}

}  // namespace
}  // namespace hanwa::test
