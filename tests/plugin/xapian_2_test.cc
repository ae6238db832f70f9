// The flags and methods that Xapian 2 adds. `./bootstrap.sh test-xapian-2` runs these.
#include <hanwa/highlighter.h>

#include "support/analysis.h"
#include "support/collection.h"

#if XAPIAN_AT_LEAST(2, 0, 0)
namespace hanwa::test {
namespace {

TEST(Xapian2, NgramsApplyToThaiAndNotToJapanese) {
  Collection collection({});
  collection.generator.set_flags(TermGenerator::FLAG_NGRAMS);
  collection.add("ภาษาไทย 東京都");
  const unsigned flags = kAllSyntax | QueryParser::FLAG_NGRAMS;
  expect_each({{"ไทย", "0"}, {"東京", "0"}, {"京都", ""}, {"東京 ไทย", "0"}},
              [&](const std::string& query) { return collection.find(query, flags); });
}

TEST(Xapian2, AGlobFindsAndHighlightsOnlyWhatItMatches) {
  const std::string text = "kale kibbutz kéz 학교";
  Collection collection({text, "kale"});
  Highlighter highlighter;
  const auto marked = [&](const std::string& glob) {
    highlighter.set_query(collection.parser.parse_query(glob, QueryParser::FLAG_WILDCARD_GLOB));
    return highlighter.best_passage(text).to_html();
  };
  EXPECT_EQ(collection.find("k*z 학교", QueryParser::FLAG_WILDCARD_GLOB), "0");
  expect_each({{"k*z", "kale <mark>kibbutz</mark> <mark>kéz</mark> 학교"},
               {"k?z", "kale kibbutz <mark>kéz</mark> 학교"},
               {"*ale*", "<mark>kale</mark> kibbutz kéz 학교"}},
              marked);
}

TEST(Xapian2, ThePositionLimitHoldsForEveryScript) {
  for (const char* text : {"one two three", "학교에 갔다"}) {
    TermGenerator generator;
    generator.set_termpos_limit(2);
    EXPECT_THROW(generator.index_text(text), Xapian::RangeError) << text;
  }
}

TEST(Xapian2, AWildcardMayNeedALongerStart) {
  Collection collection({"kale", "학교"});
  collection.parser.set_min_wildcard_prefix(3);
  EXPECT_THROW(collection.find("k*"), Xapian::QueryParserError);
  EXPECT_EQ(collection.find("kal*"), "0");
  EXPECT_EQ(collection.find("학*"), "1");
}

TEST(Xapian2, TheParsersStopperCanBeTurnedOff) {
  Xapian::SimpleStopper stopper;
  stopper.add("手紙");
  Collection collection({"京都の手紙", "京都"});
  collection.parser.set_stopper(&stopper);
  EXPECT_EQ(collection.find("京都の手紙"), "0 1");
  collection.parser.set_stopper_strategy(QueryParser::STOP_NONE);
  EXPECT_EQ(collection.find("京都の手紙"), "0");
}

}  // namespace
}  // namespace hanwa::test
#endif
