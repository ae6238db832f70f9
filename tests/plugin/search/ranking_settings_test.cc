// The configuration's settings of BM25, and its stemmer.
#include <hanwa/config.h>
#include <hanwa/database.h>
#include <hanwa/indexer.h>
#include <hanwa/searcher.h>
#include <hanwa/term_generator.h>

#include "cli/command_fixture.h"
#include "database/marker.h"
#include "support/texts.h"
#include "weight_settings.h"

namespace hanwa::test {
namespace {

using RankingSettings = CommandFixture;

TEST_F(RankingSettings, OnlyTheStemmerChangesTheMarker) {
  const Options options = parse_config(R"({"ranking": {"k1": 0.7, "b": 0.3}, "stemmer": "none"})");
  EXPECT_EQ(parse_config(to_json(options)), options);
  EXPECT_EQ(marker_term(options), marker_term(Options{}));
  EXPECT_NE(marker_term(parse_config(R"({"stemmer": "english"})")), marker_term(Options{}));
}

TEST_F(RankingSettings, K1GrowsWithTheDocuments) {
  const auto k1_after_adding = [&](const std::string& text) {
    Indexer(path("db")).add(Record::from_json(R"({"id": 1, "text": ")" + text + "\"}"));
    return weight_settings_for(open_database(path("db"))).k1;
  };
  EXPECT_DOUBLE_EQ(k1_after_adding("word"), 0.3);
  EXPECT_DOUBLE_EQ(k1_after_adding(repeated("word ", 700)), 1);
  EXPECT_DOUBLE_EQ(k1_after_adding(repeated("word ", 5000)), 1.5);
}

TEST_F(RankingSettings, AnEndingInsideAVerbIsNoWordOfAQuestion) {
  ok({"index", "db", "-"}, R"({"id": "flower", "text": "예쁜 꽃"}
{"id": "study", "text": "공부하는 중"})");
  EXPECT_EQ(join(ranked_ids({"--any", "공부한 사람"}), " "), "study");
}

TEST_F(RankingSettings, ABadValueIsNamed) {
  EXPECT_THAT(error_of([] { parse_config(R"({"ranking": {"b": 1.5}})"); }),
              HasSubstr("a number from 0 to 1"));
  EXPECT_THAT(error_of([&] { Indexer(path("db"), parse_config(R"({"stemmer": "elvish"})")); }),
              HasSubstr("unknown stemmer \"elvish\""));
}

TEST_F(RankingSettings, TheIndexerMakesTheStemsThatXapianWould) {
  const Options options = parse_config(R"({"stemmer": "english"})");
  const std::string text = "Running 서버의 3cats _dogs C++ U.S.A. cafés ΣΟΦΊΑ it's 猫と cats";
  Indexer(path("db"), options).add(Record::from_json(R"({"id": 1, "title": ")" + text + "\"}"));
  TermGenerator generator(options);
  generator.index_text(text, 1, "S");
  generator.index_text(text, 5);
  const auto stems_of = [](const Xapian::Document& document) {
    std::map<std::string, Xapian::termcount> stems;
    for (auto term = document.termlist_begin(); term != document.termlist_end(); ++term) {
      if ((*term).starts_with('Z')) stems[*term] = term.get_wdf();
    }
    return stems;
  };
  EXPECT_EQ(stems_of(generator.get_document()).at("ZSrun"), 1);
  EXPECT_EQ(stems_of(open_database(path("db")).get_document(1)),
            stems_of(generator.get_document()));
  EXPECT_GT(Searcher(path("db")).search("runs", {.weights = {{"title", 2}}}).hits.at(0).score, 0);
}

}  // namespace
}  // namespace hanwa::test
