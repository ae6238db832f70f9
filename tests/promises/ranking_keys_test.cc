// The keys "ranking" and "stemmer", and all that follows them.
#include <hanwa/config.h>
#include <hanwa/database.h>
#include <hanwa/query_parser.h>
#include <hanwa/searcher.h>
#include <hanwa/weight.h>

#include "cli/command_fixture.h"

namespace hanwa::test {
namespace {

using RankingKeyPromises = CommandFixture;

TEST_F(RankingKeyPromises, K1AndBChangeTheOrderWithoutAReindex) {
  ok({"index", "db", "-"}, R"({"id": "short", "text": "라면"}
{"id": "long", "text": "라면 라면 국물 김밥 만두 순대 어묵"})");
  EXPECT_EQ(ranked_ids({"라면"}).at(0), "short");
  write("config.json", R"({"ranking": {"k1": 1.2, "b": 0}})");
  ok({"index", "db", "-", "--config", "config.json"}, R"({"id": "new", "text": "우동"})");
  EXPECT_EQ(ranked_ids({"라면"}).at(0), "long");
  EXPECT_EQ(ranked_ids({"라면", "--weight", "text=2"}).at(0), "long");

  const Xapian::Database database = open_database(path("db"));
  const Ranking recorded = recorded_options(database).value_or(Options{}).ranking;
  EXPECT_EQ(recorded, (Ranking{.k1 = 1.2, .b = 0}));
  QueryParser parser;
  parser.set_database(database);
  Xapian::Enquire enquire(database);
  enquire.set_weighting_scheme(Weight(database));
  enquire.set_query(parser.parse_query("라면"));
  EXPECT_NEAR(enquire.get_mset(0, 1).begin().get_weight(),
              Searcher(path("db")).search("라면").hits.at(0).score, 1e-9);
}

TEST_F(RankingKeyPromises, TheStemmerAppliesToIndexingSearchingAndHighlighting) {
  ok({"index", "db", "-"}, R"({"id": "1", "title": "connected", "text": "서버가 running 상태"})");
  EXPECT_EQ(ids("runs"), "");
  write("config.json", R"({"stemmer": "english"})");
  EXPECT_EQ(hanwa({"index", "db", "-", "--config", "config.json"}, R"({"text": "x"})").status, 1);
  ok({"reindex", "db", "--config", "config.json"});
  ok({"index", "db", "-"}, R"({"id": "2", "text": "run を実行"})");
  EXPECT_EQ(ids("runs"), "1 2");
  EXPECT_EQ(ids("title:connections"), "1");
  EXPECT_EQ(ranked_ids({"--any", "어떤 connections"}).at(0), "1");
  const Results results = Searcher(path("db")).search("runs 서버", {.weights = {{"title", 2}}});
  EXPECT_THAT(results.hits.at(0).snippet.to_html(), HasSubstr("<mark>running</mark>"));
}

}  // namespace
}  // namespace hanwa::test
