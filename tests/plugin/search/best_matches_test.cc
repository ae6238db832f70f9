// The quick ranking against its plain twin, which is Xapian's matcher.
#include "search/best_matches.h"

#include <hanwa/indexer.h>

#include "cli/command_fixture.h"
#include "search/matches.h"
#include "search/search_context.h"
#include "support/texts.h"

namespace hanwa::test {
namespace {

using Xapian::Query;

constexpr std::string_view kWords =
    "東京|天気|予報|の|を|書いた|コンピュータ|。| 김밥을 | 먹었다 | 건강보험 | 학교에 | x | y ";

class BestMatches : public CommandFixture {
 protected:
  /// Some words are in most documents, some in few, and some documents are gone.
  void fill(const std::string& name, unsigned shards, int count) const {
    Random random(7);
    Indexer indexer(path(name), {.shards = shards});
    for (int i = 0; i < count; ++i) {
      const std::string rare = random.below(10) == 0 ? random.text_of("京都の寺|서울 버스", 1) : "";
      const std::string text = random.text_of(kWords, 1 + random.below(9));
      indexer.add(Record::from_json(join(
          std::array<std::string, 8>{R"({"id": )", std::to_string(i), R"(, "text": ")", rare, text,
                                     R"(", "keywords": "k)", std::to_string(i % 3), "\"}"},
          "")));
    }
    indexer.commit();
    for (int i = 0; i < count; i += 50) indexer.remove(std::to_string(i));
  }

  static std::pair<std::string, SearchSettings> random_search(Random& random) {
    SearchSettings settings{.limit = 1 + random.below(20), .any = random.below(2) == 0};
    if (random.below(4) == 0) settings.filters = {"keywords:k1"};
    const std::string text = random.text_of(
        "京都の寺 |天気予報 |東京 |書く |서울 버스 |김밥을 먹다 |보험 |x |없는말 |-y |-東京天気 |"
        "\"学校の天気\" |\"予報を\" |(東京 OR 학교) |コンピ* ",
        1 + random.below(3));
    return {text, settings};
  }
};

/// Documents whose scores differ only by rounding may change places.
void expect_same_ranking(const std::vector<RankedDocument>& quick, const Xapian::MSet& all,
                         std::size_t count) {
  std::map<Xapian::docid, double> scores;
  for (auto hit = all.begin(); hit != all.end(); ++hit) scores[*hit] = hit.get_weight();
  ASSERT_EQ(quick.size(), std::min<std::size_t>(count, all.size()));
  for (Xapian::doccount i = 0; i < quick.size(); ++i) {
    EXPECT_NEAR(quick[i].score, all[i].get_weight(), 1e-9);
    ASSERT_TRUE(scores.contains(quick[i].number));
    EXPECT_NEAR(quick[i].score, scores[quick[i].number], 1e-9);
    const bool is_tie = i > 0 && quick[i].score == quick[i - 1].score;
    EXPECT_TRUE(!is_tie || quick[i].number > quick[i - 1].number);
  }
}

TEST_F(BestMatches, EqualXapiansInOneShardAndInSeveral) {
  for (const unsigned shards : {1, 3}) {
    fill("db" + std::to_string(shards), shards, shards == 1 ? 2500 : 300);
    SearchContext context(path("db" + std::to_string(shards)));
    Random random(shards);
    for (int i = 0; i < 80; ++i) {
      const auto [text, settings] = random_search(random);
      SCOPED_TRACE(text + (settings.any ? " as prose" : ""));
      const Query query = context.parse(text, settings);
      // Half of the searches find the lists that earlier ones have read.
      PostingCache fresh(LiveDatabase(path("db" + std::to_string(shards))));
      const std::optional<RankedMatches> best =
          best_matches(query, settings.limit, i % 2 == 0 ? fresh : *context.posting_cache(),
                       context.weight_settings());
      ASSERT_TRUE(best || text.find('-') != std::string::npos);  // A lone NOT is left to Xapian.
      if (!best) continue;
      const Xapian::MSet all = context.enquire(query).get_mset(0, 9999);
      expect_same_ranking(best->documents, all, settings.limit);
      EXPECT_EQ(best->total.value_or(all.size()), all.size());
    }
  }
}

TEST_F(BestMatches, PagesTotalsAndScoresAreTheSameFromARemoteShard) {
  fill("db", 1, 200);
  write("remote", "remote :xapian-progsrv " + path("db") + "\n");
  Searcher local(path("db"));
  Searcher remote(path("remote"));
  Random random(11);
  for (int i = 0; i < 30; ++i) {
    auto [text, settings] = random_search(random);
    SCOPED_TRACE(text);
    settings.offset = random.below(5);
    settings.snippets = settings.suggest = false;
    const Results quick = local.search(text, settings);
    const Results plain = remote.search(text, settings);
    EXPECT_EQ(quick.total, plain.total);
    ASSERT_EQ(quick.hits.size(), plain.hits.size());
    for (std::size_t hit = 0; hit < quick.hits.size(); ++hit)
      EXPECT_NEAR(quick.hits[hit].score, plain.hits[hit].score, 1e-9);
  }
}

TEST_F(BestMatches, APairScoresOnlyWhereItsWordsStandTogether) {
  ok({"index", "db", "-"}, R"({"id": "apart", "text": "予報と大阪の天気"}
{"id": "together", "text": "大阪の天気と予報"})");
  for (const std::vector<std::string>& flags :
       {std::vector<std::string>{"天気 予報"}, {"天気 予報", "--filter", "NOT date:2000..2001"}})
    EXPECT_EQ(join(ranked_ids(flags), " "), "together apart");
}

TEST_F(BestMatches, WhatItCannotScoreIsLeftToXapian) {
  fill("db", 1, 20);
  PostingCache cache(LiveDatabase(path("db")));
  for (const Query& query :
       {Query(), Query(std::string()), Query("x", 2), Query(Query::OP_NEAR, Query("x"), Query("y")),
        Query("x") & Query(Query::OP_VALUE_GE, 0, "a"), Query(Query::OP_WILDCARD, "x")})
    EXPECT_FALSE(best_matches(query, 10, cache, {})) << query.get_description();
}

}  // namespace
}  // namespace hanwa::test
